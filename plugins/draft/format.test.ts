import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { createField } from 'fieldtree';
import { formPlugin, persistDraft } from 'fieldtree/plugins';
import { expect, test, vi } from 'vitest';
import { loadPage } from './testing/page.js';
import { memoryStorage } from './testing/storage.js';

function roundTrip(initial: unknown, value: unknown): any {
  const storage = memoryStorage();
  const first = loadPage(storage, initial);

  first.form.setValue(value);
  first.draft.stop();

  const second = loadPage(storage, initial);
  expect([...first.errors, ...second.errors]).toEqual([]);
  return second.form.value;
}

// Users' browsers hold drafts like this one. Every release must open it, so the sample is never edited.
test('a stored draft in format 1 opens', () => {
  const text = readFileSync(new URL('testing/format-1.txt', import.meta.url), 'utf8');
  const initial = { customer: { name: '', city: 'Paris' }, coupon: 'SPRING', note: 'Ring', lines: [], slots: [9, 12] };

  const { form, errors } = loadPage(memoryStorage({ order: text }), initial, { version: 2 });

  expect(errors).toEqual([]);
  expect(form.value).toStrictEqual({
    customer: { name: 'Ada', city: 'Paris' },
    note: undefined,
    lines: [{ product: 'Tea', cents: 450n, weight: NaN, due: new Date('2026-03-01T00:00:00Z') }],
    slots: [9, 14],
    tags: new Set(['gift']),
    stock: new Map([[7, null]]),
    labels: { ['__proto__']: 'data' },
  });
});

// This one too. Since it was saved, the server has moved, changed and added rows.
test('a stored draft in format 2 opens, and each edit finds its row', () => {
  const text = readFileSync(new URL('testing/format-2.txt', import.meta.url), 'utf8');
  const york = { city: 'York', due: new Date('2026-03-01T00:00:00Z'), nights: 1 };
  const bath = { city: 'Bath', due: null, nights: 1 };
  const line = (sku: string, count = 1, tags: string[] = []) => ({ sku, count, iban: `DE ${sku}`, tags });

  const loaded = {
    name: '',
    isGift: true,
    stock: { tea: 1, jam: 2 },
    slots: [9, 12],
    stops: [bath, york],
    guests: [
      { id: 2, name: 'Bob' },
      { id: 1, name: 'Ann' },
    ],
    lines: [line('fig'), line('tea', 1, ['loose']), line('jam'), line('oat', 7)],
  };
  const form = createField({ ...loaded, isGift: false }, formPlugin({ rowKey: row => row.sku }));
  const onError = vi.fn();
  const exclude = (path: readonly unknown[]) => path.at(-1) === 'iban';

  persistDraft(form, { key: 'order', version: 2, storage: memoryStorage({ order: text }), exclude, onError });

  expect(form.rebase(loaded)).toHaveLength(0);
  expect(onError).not.toHaveBeenCalled();
  expect(Object.keys(form.value.stock)).toEqual(['mint', 'jam']);
  expect(form.value).toStrictEqual({
    name: 'Ada',
    isGift: false,
    stock: { mint: 1, jam: 2 },
    slots: [9, 14],
    stops: [bath, { ...york, nights: 3 }],
    guests: [
      { id: 2, name: 'Bob' },
      { id: 1, name: 'Anne' },
    ],
    lines: [
      line('fig'),
      line('tea', 5, ['loose', 'green']),
      line('oat', 7),
      { sku: 'rye', count: 2n, iban: '', tags: [] },
    ],
  });
});

const supported = fc.anything({
  key: fc.constantFrom('name', 'city', '0', 'a.b', '', '__proto__', 'toString'),
  maxDepth: 3,
  maxKeys: 4,
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withUnicodeString: true,
});

test('any supported value survives a save and a restore', () => {
  fc.assert(
    fc.property(supported, value => {
      expect(roundTrip({ answer: Symbol.for('unset') }, { answer: value })).toStrictEqual({ answer: value });
    }),
    { seed: 20262, numRuns: 300 }
  );
});

test('the edits between any two values lead from one to the other', () => {
  const { value } = fc.letrec(tie => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('Ada', 'York', 1, null, new Date(0), new Set(['gift'])),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('name', 'city', '0'), tie('value'), { noNullPrototype: true }),
      fc.array(fc.tuple(fc.constantFrom(0, '0', 'Tea'), tie('value')), { maxLength: 3 }).map(pairs => new Map(pairs))
    ),
  }));

  fc.assert(
    fc.property(value, value, (initial, edited) => void expect(roundTrip(initial, edited)).toStrictEqual(edited)),
    { seed: 20263, numRuns: 300 }
  );
});

test('a cyclic value survives', () => {
  const ada: Record<string, unknown> = { name: 'Ada' };
  ada.manager = ada;

  const { owner } = roundTrip({ owner: null }, { owner: ada });

  expect(owner.name).toBe('Ada');
  expect(owner.manager).toBe(owner);
});
