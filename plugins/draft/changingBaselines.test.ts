import { batch } from '@preact/signals-core';
import { renameKey } from 'fieldtree/plugins';
import { beforeEach, expect, test } from 'vitest';
import { flush, remote } from '../../testing/deferred.js';
import { loadPage } from './testing/page.js';
import { memoryStorage, type MemoryStorage } from './testing/storage.js';

let storage: MemoryStorage;

beforeEach(() => void (storage = memoryStorage()));

function leaveDraft(initial: object, key: string, value: unknown): void {
  const { form, draft } = loadPage(storage, initial);

  form.at(key).setValue(value);
  draft.stop();
}

test('an edit that the server has too overrides no later change without a conflict', () => {
  leaveDraft({ plan: 'a' }, 'plan', 'b');
  const { form } = loadPage(storage, { plan: 'b' });

  expect(form.rebase({ plan: 'c' }).map((field: any) => field.path)).toEqual([['plan']]);
  expect(form.value).toEqual({ plan: 'b' });
});

test('an edit that equals the placeholder outlasts any number of rebases, and is no conflict', () => {
  leaveDraft({ name: 'Ada', isGift: true }, 'isGift', false);
  const { form, errors } = loadPage(storage, { name: '', isGift: false });

  form.rebase({ name: '', isGift: false });
  form.rebase({ name: 'Loading', isGift: false });

  expect(form.rebase({ name: 'Ada', isGift: true })).toEqual([]);
  expect([form.value, errors]).toEqual([{ name: 'Ada', isGift: false }, []]);
});

test.each(['Paris', 'York'])('an idle tab that is rebased to %s leaves the newer draft of another', city => {
  const initial = { name: '', city: 'Paris' };

  leaveDraft(initial, 'name', 'A');
  const idle = loadPage(storage, initial);

  leaveDraft(initial, 'name', 'Ada');
  idle.form.rebase({ name: '', city });
  idle.draft.stop();

  expect(loadPage(storage, initial).form.value.name).toBe('Ada');
});

test('a reset removes the draft that another tab has saved', () => {
  const { form } = loadPage(storage, { name: '' });

  leaveDraft({ name: '' }, 'name', 'Ada');
  form.reset();

  expect(storage.items.size).toBe(0);
});

test.each([
  ['before it began', ''],
  ['while its handler ran', 'Grace'],
])('after a submit, a draft that another tab saved %s gives the name "%s"', async (_when, name) => {
  const save = remote();
  const { form, draft } = loadPage(storage, { name: '' });

  form.at('name').setValue('Ada');
  draft.flush();
  leaveDraft({ name: '' }, 'name', 'Alan');

  const submitted = form.submit(save);

  await flush();

  if (name) {
    leaveDraft({ name: '' }, 'name', name);
  }
  save.calls[0].resolve();
  await submitted;
  draft.stop();

  expect(loadPage(storage, { name: '' }).form.value.name).toBe(name);
});

test('a box that is unticked while the handler runs is unticked after a reload', async () => {
  const save = remote();
  const { form, draft } = loadPage(storage, { isGift: false });

  form.at('isGift').setValue(true);
  const submitted = form.submit(save);

  await flush();
  form.at('isGift').setValue(false);
  save.calls[0].resolve();
  await submitted;
  draft.stop();

  expect(loadPage(storage, { isGift: true }).form.value).toEqual({ isGift: false });
});

test('a submit that a reset has disowned does not clear what was typed since', async () => {
  const save = remote();
  const { form, draft } = loadPage(storage, { name: '' });
  const submitted = form.submit(save);

  await flush();
  form.reset();
  form.at('name').setValue('Ada');
  save.calls[0].resolve();
  await submitted;
  draft.stop();

  expect(loadPage(storage, { name: '' }).form.value).toEqual({ name: 'Ada' });
});

test('a deleted key is missing after a reload and a rebase', () => {
  const first = loadPage(storage, { tea: 1, jam: 2 });

  first.form.setValue({ jam: 2 });
  first.draft.stop();
  const { form } = loadPage(storage, { tea: 1, jam: 2 });

  form.rebase({ tea: 1, jam: 3 });
  expect(form.value).toStrictEqual({ jam: 3 });
});

test('a renamed key has its place after a reload', () => {
  const first = loadPage(storage, { tea: 1, jam: 2, oat: 3, rye: 4 });

  renameKey(first.form, 'tea', 'mint');
  renameKey(first.form, 'oat', 'spelt');
  first.draft.stop();

  expect(Object.keys(loadPage(storage, first.form.initialValue).form.value)).toEqual(['mint', 'jam', 'spelt', 'rye']);
});

test('a draft that is stopped in the batch of a rebase holds none of what that brought', () => {
  const { form, draft } = loadPage(storage, { name: '', city: 'Paris' });

  batch(() => {
    form.at('name').setValue('Ada');
    form.rebase({ name: '', city: 'York' });
    draft.stop();
  });

  expect(loadPage(storage, { name: '', city: 'Rome' }).form.value).toEqual({ name: 'Ada', city: 'Rome' });
});

test('an edit whose row was missing is reported again when it is made in a row that may be another', () => {
  const storage = memoryStorage();
  const before = loadPage(storage, [{ name: 'Ann' }, { name: 'Bob' }]);

  before.form.at(1).at('pay').setValue(200);
  before.draft.stop();

  const { form, errors } = loadPage(storage, [{ name: 'Anne' }]);

  form.rebase([{ name: 'Anne' }, { name: 'Bobby' }]);

  expect(form.value[1]).toEqual({ name: 'Bobby', pay: 200 });
  expect(errors.map(error => error.message)).toEqual([
    expect.stringContaining('restored in part'),
    expect.stringContaining('has a conflict'),
  ]);
});
