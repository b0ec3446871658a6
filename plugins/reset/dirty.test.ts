import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { createField } from 'fieldtree';
import { listPlugin, resetPlugin } from 'fieldtree/plugins';
import { expect, test } from 'vitest';
import { watch } from '../../testing/watch.ts';

const { value } = fc.letrec(tie => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, 2, null, undefined, NaN),
    fc.record({ a: tie('value'), b: tie('value') }, { requiredKeys: ['a'], noNullPrototype: true }),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('value').map(entry => new Map([['a', entry]])),
    fc.constantFrom(0, 1).map(time => new Date(time)),
    fc.subarray([1, 2]).map(elements => new Set(elements))
  ),
}));

const step = fc.record({
  method: fc.constantFrom(
    ...['setValue', 'setValue', 'retype', 'retype', 'setTransientValue', 'propagate'],
    ...['reset', 'setInitialValue', 'rebase', 'push', 'swap', 'remove', 'read']
  ),
  path: fc.array(fc.constantFrom('a', 'b', 0, 1), { maxLength: 3 }),
  value,
});

/** Drops the keys that hold `undefined`, and fills holes: neither counts as a difference. */
function normalize(data) {
  const defined = entries =>
    entries.filter(([, part]) => part !== undefined).map(([key, part]) => [key, normalize(part)]);

  if (Array.isArray(data)) {
    return Array.from(data, normalize);
  }
  if (data instanceof Map) {
    return new Map(defined([...data]));
  }
  if (data instanceof Set) {
    return new Set([...data].map(normalize));
  }
  return data?.constructor === Object ? Object.fromEntries(defined(Object.entries(data))) : data;
}

const fieldsOf = field => [field, ...(field.children ?? []).flatMap(fieldsOf)];

function apply(form, { method, path, value }) {
  const field = path.reduce((parent, key) => parent.at(key), form);
  const rowCount = field.items.length;

  if (method === 'retype') {
    field.setValue(structuredClone(field.initialValue));
  } else if (method === 'read') {
    fieldsOf(field).forEach(other => other.isDirty);
  } else if (!['push', 'swap', 'remove'].includes(method)) {
    field[method](value);
  } else if (rowCount > 0) {
    field[method](method === 'push' ? value : 0, ...(method === 'swap' ? [rowCount - 1] : []));
  }
}

const differs = field => !isDeepStrictEqual(normalize(field.value), normalize(field.initialValue));

test('isDirty equals a plain deep comparison through any writes, resets and new baselines', () => {
  fc.assert(
    fc.property(value, fc.array(step, { maxLength: 25, size: 'max' }), (initial, steps) => {
      // Only the twin's values are read, so that the form under test stays stale.
      const [form, twin] = [0, 1].map(() => createField(initial, [resetPlugin(), listPlugin()]));
      const seen = watch(() => form.isDirty);

      for (const next of steps) {
        apply(form, next);
        apply(twin, next);
        expect(seen.at(-1)).toBe(differs(twin));
      }
      expect(fieldsOf(form).map(field => field.isDirty)).toEqual(fieldsOf(form).map(differs));

      form.reset();
      expect(fieldsOf(form).filter(field => field.isDirty || field.isTransient)).toHaveLength(0);
    }),
    { seed: 31, numRuns: 1500 }
  );
});
