// A request that is on its way may be saved, though the page never hears of it.

import { describe, expect, test, vi } from 'vitest';
import { loadPage } from './testing/page.ts';
import { memoryStorage } from './testing/storage.ts';

test('a move that is taken back meanwhile takes no edit to another row', async () => {
  const storage = memoryStorage();
  const staff = [{ name: 'Ann' }, { name: 'Bob' }];
  const { form, draft } = loadPage(storage, staff);

  form.swap(0, 1);
  await new Promise(isSent => form.submit(() => new Promise(isSent)));
  form.swap(0, 1);
  form.at(0).at('pay').setValue(100);
  form.at(1).at('pay').setValue(200);
  draft.flush();

  expect(loadPage(storage, staff).form.value).toEqual([
    { name: 'Ann', pay: 100 },
    { name: 'Bob', pay: 200 },
  ]);
});

describe('an edit that is taken back while it is being sent', () => {
  async function takeBack() {
    const storage = memoryStorage();
    const { form, draft } = loadPage(storage, { isGift: false, status: 'open' });
    let fail: ((error: Error) => void) | undefined;

    form.at('isGift').setValue(true);

    const result = form.submit(() => new Promise((_, reject) => (fail = reject)));

    await vi.waitUntil(() => fail, { interval: 1 });
    form.at('isGift').setValue(false);
    draft.flush();
    return { storage, form, draft, fail: fail!, result };
  }

  test('stays taken back after a reload, whether or not the server has saved it', async () => {
    const { storage } = await takeBack();

    for (const isGift of [true, false]) {
      const { form, errors } = loadPage(memoryStorage(Object.fromEntries(storage.items)), { isGift });

      expect([form.value, errors]).toEqual([{ isGift: false }, []]);
    }
  });

  test('does so after a refetch too, whose news are no edits', async () => {
    const { storage, form, draft } = await takeBack();

    form.rebase({ isGift: false, status: 'paid' });
    draft.flush();

    expect(loadPage(storage, { isGift: true, status: 'shipped' }).form.value).toEqual({
      isGift: false,
      status: 'shipped',
    });
  });

  test('leaves no draft if the request fails', async () => {
    const { storage, draft, fail, result } = await takeBack();

    fail(new Error('Offline'));
    await expect(result).rejects.toThrow('Offline');
    draft.flush();

    expect(storage.items.size).toBe(0);
  });
});
