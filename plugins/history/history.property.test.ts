import fc from 'fast-check';
import { batch, createField, naturalValueAccessor } from 'fieldtree';
import { formPlugin, historyPlugin } from 'fieldtree/plugins';
import { expect, test } from 'vitest';

const order = () => ({
  customer: { name: 'Ada' },
  lines: [{ product: 'Tea', notes: ['loose'] }, { product: 'Jam' }],
  tags: new Set(['gift', 'rush']),
  prices: new Map([['Tea', { net: 4 }]]),
});

const LISTS = [['lines'], ['lines', 0, 'notes'], ['extras'], ['delivery', 'stops']];

const PATHS = [
  ...LISTS,
  ['customer'],
  ['customer', 'name'],
  ['customer', 'phone'],
  ['delivery', 'city'],
  ['lines', 0, 'product'],
  ['lines', 1, 'quantity'],
  ['lines', 4],
  ['tags', 0],
  ['tags', 2],
  ['prices', 'Tea', 'net'],
  ['prices', 'Jam'],
];

const value = fc.constantFrom<unknown>('rush', 'York', 3, null, undefined, { product: 'Oat' }, ['boxed', 'cold']);

const operation = fc.oneof(
  fc.record({
    path: fc.constantFrom(...PATHS),
    method: fc.constantFrom('setValue', 'setValue', 'setValue', 'setTransientValue', 'propagate', 'reset'),
    value,
  }),
  fc.record({
    path: fc.constantFrom(...LISTS),
    method: fc.constantFrom('push', 'insert', 'remove', 'move', 'swap'),
    value,
    indexes: fc.tuple(fc.nat(), fc.nat()),
  }),
  fc.record({ path: fc.constant([]), method: fc.constantFrom('undo', 'redo') })
);

interface Operation {
  path: readonly unknown[];
  method: string;
  value?: unknown;
  indexes?: [number, number];
}

function perform(form: any, { path, method, value, indexes }: Operation): void {
  const field = path.reduce((parent: any, key) => parent.at(key), form);

  if (!indexes || method === 'push') {
    if (!indexes || Array.isArray(field.value ?? [])) {
      field[method](value);
    }
  } else if (Array.isArray(field.value) && field.value.length) {
    const [a, b] = indexes.map(index => index % field.value.length);
    field[method](a, method === 'insert' ? value : b);
  }
}

test.each([
  ['the natural accessor', naturalValueAccessor],
  ['a custom accessor', { ...naturalValueAccessor }],
])('with %s, undoing everything gives the first value and redoing everything gives the last', (_, accessor) => {
  const turns = fc.array(fc.array(operation, { minLength: 1, maxLength: 3 }), { maxLength: 15, size: 'max' });

  fc.assert(
    fc.property(turns, fc.constantFrom(0, Infinity), (turns, mergeWithin) => {
      const form = createField(order(), [formPlugin(), historyPlugin({ mergeWithin })], accessor);
      let undone = 0;

      turns.forEach(operations => batch(() => operations.forEach(operation => perform(form, operation))));
      const last = form.value;

      for (; form.canUndo; undone++) {
        form.undo();
      }
      expect(form.value).toStrictEqual(order());

      for (; undone > 0; undone--) {
        form.redo();
      }
      expect(form.value).toStrictEqual(last);
    }),
    { seed: 20261, numRuns: 300 }
  );
});
