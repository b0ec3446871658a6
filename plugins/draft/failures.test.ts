import { createField } from 'fieldtree';
import { type DraftOptions, persistDraft } from 'fieldtree/plugins';
import { afterEach, expect, test, vi } from 'vitest';
import { loadPage } from './testing/page.js';
import { memoryStorage } from './testing/storage.js';

afterEach(() => void vi.restoreAllMocks());

const ORDER = { name: 'Ada', tags: ['gift'] };
const NAME_EDIT = [[1, 3], [2], 'name', 'Grace'];

const draftOf = (edit: unknown, version = 0, format = 1) => JSON.stringify({ format, version, edits: [edit] });

function fail(): never {
  throw new Error('Out of order');
}

// Forty arrays that each hold the next one twice.
const DOUBLING = [[1, 3], [2], 'tags', ...Array.from({ length: 40 }, (_, index) => [index + 4, index + 4]), 'gift'];

test.each<[string, string, RegExp, Partial<DraftOptions>?]>([
  ['is truncated', draftOf(NAME_EDIT).slice(0, -9), /JSON/],
  ['is something else', '{"theme":"dark"}', /not a draft/],
  ['lacks what format 2 adds', draftOf(NAME_EDIT, 0, 2), /malformed edit/],
  [
    'names a list that it lacks',
    draftOf(NAME_EDIT, 0, 2).replace(/}$/, ',"bases":[{"through":[0]}],"lists":[]}'),
    /malformed edit/,
  ],
  ['has a newer format', draftOf(NAME_EDIT, 0, 3), /format 3/],
  ['has a newer version', draftOf(NAME_EDIT, 3), /version 3, which is newer/],
  ['is older, with no migrate', draftOf(NAME_EDIT), /no migrate/, { version: 1 }],
  ['makes migrate throw', draftOf(NAME_EDIT), /Out of order/, { version: 1, migrate: fail }],
  ['makes migrate return nothing', draftOf(NAME_EDIT), /must return/, { version: 1, migrate: (() => {}) as never }],
  ['has a path that is no array', draftOf([[1, 1], 'name']), /malformed/],
  ['holds a sparse array', draftOf([[1, 3], [2], 'tags', [-7, 1e9]]), /sparse/],
  ['unfolds into a huge value', draftOf(DOUBLING), /limit is 500000 values/],
  ['is too long', ' '.repeat(5_000_001), /limit is 5000000/],
])('a draft that %s is reported and kept, and later edits are saved beside it', (_, text, reason, options) => {
  const storage = memoryStorage({ order: text });
  const { form, draft, errors } = loadPage(storage, ORDER, options);

  expect(form.value).toBe(ORDER);
  expect(errors).toHaveLength(1);
  expect(errors[0]!.message).toMatch(/^persistDraft\(\): the draft "order" cannot be read/);
  expect((errors[0]!.cause as Error).message).toMatch(reason);

  form.reset();
  form.at('name').setValue('Joan');
  draft.stop();

  expect(storage.items.get('order')).toBe(text);
  expect(loadPage(storage, ORDER, options).form.value.name).toBe('Joan');
});

test('a release that can read both drafts joins them', () => {
  const storage = memoryStorage({ order: draftOf(NAME_EDIT, 1) });
  const older = loadPage(storage, ORDER);
  older.form.at('tags').push('rush');
  older.draft.stop();

  const { form, draft } = loadPage(storage, ORDER, { version: 1, migrate: edits => edits });
  expect(form.value).toEqual({ name: 'Grace', tags: ['gift', 'rush'] });

  form.at('name').setValue('Joan');
  draft.stop();
  expect([...storage.items.keys()]).toEqual(['order']);
});

test('clear() also removes a draft that cannot be read', () => {
  const storage = memoryStorage({ order: '{"form' });

  loadPage(storage, ORDER).draft.clear();

  expect(storage.items.size).toBe(0);
});

test('migrate turns the edits of an older version into current ones', () => {
  const migrate = vi.fn<NonNullable<DraftOptions['migrate']>>(([edit]) => [{ ...edit, path: ['fullName'] }]);

  const { form } = loadPage(memoryStorage({ order: draftOf(NAME_EDIT, 1) }), { fullName: '' }, { version: 2, migrate });

  expect(migrate).toHaveBeenCalledWith([{ path: ['name'], value: 'Grace' }], 1);
  expect(form.value).toEqual({ fullName: 'Grace' });
});

test.each([
  ['tags', 1e9],
  ['tags', 'length'],
  ['name', 'first'],
  ['__proto__', 'isAdmin'],
  ['constructor', 'prototype', 'isAdmin'],
])('the path %s, %s is reported, and the other edits are restored', (...path) => {
  const edit = [[1, 2], path.map((_, index) => index + 3), 1e9, ...path];
  const text = JSON.stringify({ format: 1, version: 0, edits: [edit, NAME_EDIT] });

  const { form, errors } = loadPage(memoryStorage({ order: text }), ORDER);

  expect(form.value).toStrictEqual({ name: 'Grace', tags: ['gift'] });
  expect(errors.map(error => error.message)).toEqual([expect.stringContaining('does not fit')]);
  expect('isAdmin' in {}).toBe(false);
});

test('a full storage keeps the last draft, and the next flush tries again', () => {
  const storage = memoryStorage({ order: draftOf(NAME_EDIT) });
  const { form, draft, errors } = loadPage(storage, ORDER);
  const full = new DOMException('The quota has been exceeded', 'QuotaExceededError');
  vi.spyOn(storage, 'setItem').mockImplementationOnce(() => {
    throw full;
  });

  form.at('name').setValue('Joan');
  draft.flush();
  expect(errors.map(error => error.cause)).toEqual([full]);
  expect(storage.dump()).toContain('Grace');

  draft.stop();
  expect(storage.dump()).toContain('Joan');
});

test('a draft that was out of reach at first is not overwritten', () => {
  const storage = memoryStorage({ order: draftOf(NAME_EDIT) });
  vi.spyOn(storage, 'getItem').mockImplementationOnce(fail);
  const { form, draft, errors } = loadPage(storage, ORDER);

  form.at('tags').push('rush');
  draft.stop();

  expect(errors).toHaveLength(1);
  expect(loadPage(storage, ORDER).form.value).toEqual({ name: 'Grace', tags: ['gift', 'rush'] });
});

test('a reset does not bring back a draft that was out of reach at first', () => {
  const storage = memoryStorage({ order: draftOf(NAME_EDIT) });
  vi.spyOn(storage, 'getItem').mockImplementationOnce(fail);
  const { form } = loadPage(storage, ORDER);

  form.reset();

  expect(form.value).toBe(ORDER);
  expect(storage.items.size).toBe(0);
});

test('a value that cannot be stored costs no other edit', () => {
  const storage = memoryStorage();
  const { form, draft, errors } = loadPage(storage, ORDER);

  form.setValue({ ...ORDER, name: 'Joan', format: new Intl.NumberFormat() });
  draft.stop();

  expect(errors.map(error => error.message)).toEqual([expect.stringContaining('is saved without ["format"]')]);
  expect(loadPage(storage, ORDER).form.value).toEqual({ ...ORDER, name: 'Joan' });
});

test('a draft past the size limit is not written', () => {
  const storage = memoryStorage({ order: draftOf(NAME_EDIT) });
  const { form, draft, errors } = loadPage(storage, ORDER);

  form.at('name').setValue('A'.repeat(5_000_000));
  draft.stop();

  expect(errors[0]!.message).toContain('the limit is 5000000');
  expect(storage.dump()).toBe(draftOf(NAME_EDIT));
});

test.each([undefined, fail])('with no onError, or one that throws, the console is told', onError => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});

  persistDraft(createField(ORDER), { key: 'order', storage: memoryStorage({ order: '{"form' }), onError });

  expect(log).toHaveBeenCalledExactlyOnceWith(expect.any(Error));
});
