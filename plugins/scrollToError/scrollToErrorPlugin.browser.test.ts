import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { servePages } from '../elements/testing/pages.ts';

const open = servePages('constraintValidation', 'scrollToError');

// The order of the markup is not the order on the screen, and the two names differ in height.
const html = `<div style="display: flex; flex-direction: column-reverse; gap: 2000px; padding: 2000px 0">
  <input name=city required>
  <input name=note>
  <div style="display: flex; align-items: center">
    <input name=first required><input name=last required style="height: 40px">
  </div>
  <input name=folded required hidden><input name=unseen required style="visibility: hidden">
</div>`;

function keysAt(page: Page, indexes: number[], direction?: string): Promise<unknown[]> {
  return page.evaluate(
    ({ indexes, direction }) => indexes.map(index => form.scrollToError(index, { direction })?.key ?? null),
    { indexes, direction }
  );
}

test('invalid fields are counted in on-screen order, without hidden ones', async () => {
  const page = await open({ html });

  expect(await keysAt(page, [0, 1, 2, 3, -1, -3, -4])).toEqual(['first', 'last', 'city', null, 'city', 'first', null]);
  expect(await keysAt(page, [0, 1, 2], 'rtl')).toEqual(['last', 'first', 'city']);
});

test('the default direction is that of the page', async () => {
  const page = await open({ html: `<div dir=rtl>${html}</div>` });

  expect(await keysAt(page, [0, 1])).toEqual(['first', 'last']);
  expect(await keysAt(page, [0, 1], 'ltr')).toEqual(['last', 'first']);
});

test('the page scrolls down and up, with the alignment that was asked for', async () => {
  const page = await open({ html });

  const gaps = await page.evaluate(() => {
    const boxAfter = (...args: unknown[]) => form.scrollToError(...args).element.getBoundingClientRect();

    return [
      boxAfter(-1).top,
      boxAfter(0, false).bottom - innerHeight,
      boxAfter(2, { block: 'end' }).bottom - innerHeight,
    ];
  });
  expect(gaps.map(gap => Math.abs(gap) < 1)).toEqual([true, true, true]);
});

test('errors count, detached elements do not, and a field looks only under itself', async () => {
  const page = await open({
    html: '<p><input name=name><p><input name=address.street><p><input name=address.city>',
    plugins: ['scrollToError', 'errors'],
  });

  const keys = await page.evaluate(() => {
    const address = form.at('address');
    const before = form.scrollToError();

    [form.at('name'), address.at('street'), address.at('city')].forEach(field => field.addError('Required'));
    address.at('street').element.remove();
    return [before, form.scrollToError().key, address.scrollToError().key];
  });
  expect(keys).toEqual([null, 'name', 'city']);
});
