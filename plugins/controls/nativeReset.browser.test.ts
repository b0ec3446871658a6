import { expect, test } from 'vitest';
import { chosen, servePages, valueOf } from '../elements/testing/pages.ts';

const open = servePages('uncontrolled');

const html = `<form id=order onsubmit="return false"><input name=name><input name=city><input name=count type=number>
  <input type=checkbox name=isGift value=gift><button>Send</button><button type=reset id=inside>Reset</button></form>
  <button type=reset form=order id=outside>Reset</button>`;
const value = { name: 'Ada', city: 'Oslo', count: null, isGift: true };

test.each(['#inside', '#outside'])('the reset button %s shows and restores the baseline', async button => {
  const page = await open({ html, value });

  await page.fill('[name=name]', 'Grace');
  await page.click('[name=isGift]');
  await page.click('text=Send');
  await page.click(button);

  await expect.poll(() => valueOf(page)).toEqual(value);
  expect([await page.inputValue('[name=name]'), await page.inputValue('[name=city]')]).toEqual(['Ada', 'Oslo']);
  expect(await chosen(page)).toEqual(['gift']);
});

test('a native reset also resets touched state and rows', async () => {
  const page = await open({ html, value: { ...value, tags: [] }, plugins: ['form', 'uncontrolled'] });

  await page.focus('[name=name]');
  await page.evaluate(() => form.at('tags').push('urgent'));
  await page.click('#inside');

  await expect.poll(() => page.evaluate(() => [form.isTouched, form.isDirty])).toEqual([false, false]);
});

test('a reset by a script counts, unless it is prevented', async () => {
  const page = await open({ html, value });

  await page.fill('[name=name]', 'Grace');
  await page.evaluate(() => {
    document.addEventListener('reset', event => event.preventDefault(), { once: true });
    document.forms[0]!.reset();
  });
  expect((await valueOf(page)).name).toBe('Grace');

  await page.evaluate(() => document.forms[0]!.reset());
  expect(await valueOf(page)).toEqual(value);
});

test('fields that another form element shows are not reset', async () => {
  const page = await open({
    html: '<form><input name=name><input type=reset></form><form><input name=city></form>',
    value,
  });

  await page.fill('[name=name]', 'Grace');
  await page.fill('[name=city]', 'Porto');
  await page.click('[type=reset]');
  await expect.poll(() => valueOf(page)).toEqual({ ...value, city: 'Porto' });
});

test('an element that joins its form after it was bound is reset', async () => {
  const page = await open({ html: '<form><input type=reset></form>', value });

  await page.evaluate(() => {
    const input = document.createElement('input');

    form.at('name').ref(input);
    $('form').append(input);
    form.at('name').setValue('Grace');
  });
  await page.click('[type=reset]');
  await expect.poll(() => valueOf(page)).toEqual(value);
});

test("React's reset after a form action does not wipe a rejected submission", async () => {
  const page = await open({ html: '<main></main>', value });

  await page.evaluate(() => {
    const { createElement: h } = lib;
    const onReset = () => setTimeout(() => (document.title = 'Was reset'), 20);

    $('main').addEventListener('reset', onReset);
    lib
      .createRoot($('main'))
      .render(h('form', { action: async () => {} }, h('input', { ref: form.at('name').ref }), h('button', {}, 'Send')));
  });
  await page.fill('input', 'Grace');
  await page.click('button');

  await expect.poll(() => page.title()).toBe('Was reset');
  expect([await page.inputValue('input'), (await valueOf(page)).name]).toEqual(['Grace', 'Grace']);
});

test('reset() clears half-typed text, although the value stays empty', async () => {
  const page = await open({ html, value, plugins: ['reset', 'uncontrolled'] });

  await page.locator('[name=count]').pressSequentially('-');
  expect(await page.evaluate(() => $('[name=count]').validity.badInput)).toBe(true);
  expect(await page.evaluate(() => (form.reset(), $('[name=count]').validity.badInput))).toBe(false);
});
