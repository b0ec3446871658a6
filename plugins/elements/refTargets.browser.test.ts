import { expect, test } from 'vitest';
import { servePages } from './testing/pages.ts';

const open = servePages('form');

const html = `<section><input id=first></section>
  <div><input tabindex=-1 aria-hidden=true><button id=step>+</button><input id=control></div><input id=last>`;

const targets = {
  'a wrapper': `$('div')`,
  'a Vue component': `({ $el: $('div') })`,
  'a Vue component with several roots': `({ $el: $('div').previousSibling })`,
  'an object that holds its element': `({ box: $('div'), focus: () => $('#control').focus() })`,
  'an object that holds a hidden input': `({ node: $('[aria-hidden]'), focus: () => $('#control').focus() })`,
};

test.each(Object.entries(targets))('ref takes %s', async (_title, target) => {
  const page = await open({ html });
  const focusedId = () => page.evaluate(() => document.activeElement!.id);

  await page.evaluate(`form.at('last').ref($('#last')); form.at('count').ref(${target})`);
  await page.evaluate(() => {
    form.at('last').addError('Required');
    form.at('count').addError('Required');
    return form.submit(() => {});
  });
  expect([await focusedId(), await page.evaluate(() => form.at('count').isFocused)]).toEqual(['control', true]);

  await page.evaluate(() => (form.reset(), form.at('count').blur()));
  expect([await focusedId(), await page.evaluate(() => form.at('count').isFocused)]).toEqual(['', false]);

  await page.evaluate(() => form.at('count').focus());
  await page.keyboard.press('Tab');
  expect([await focusedId(), await page.evaluate(() => form.at('count').isTouched)]).toEqual(['last', true]);
});

test('element stays what was given, and an object with no element takes the focus last', async () => {
  const page = await open({ html });

  const result = await page.evaluate(async () => {
    const handle = { focus: () => $('#control').focus() };
    const focusedIds = [];

    form.at('count').ref(handle);
    form.at('first').ref($('section'));

    for (const key of ['count', 'first']) {
      form.at(key).addError('Required');
      await form.submit(() => {});
      focusedIds.push(document.activeElement!.id);
    }
    return [form.at('count').element === handle, form.at('first').element.localName, focusedIds];
  });
  expect(result).toEqual([true, 'section', ['control', 'first']]);
});

test('an invalid control takes the focus before the invalid wrapper around it', async () => {
  const page = await open({ html });

  await page.evaluate(() => {
    form.ref(document.body);
    form.at('last').ref($('#last'));
    form.addError('Incomplete');
    form.at('last').addError('Required');
    return form.submit(() => {});
  });
  expect(await page.evaluate(() => document.activeElement!.id)).toBe('last');
});

test('a wrapper of radios gives the focus to the chosen one', async () => {
  const page = await open({ html: '<div><input type=radio id=tea><input type=radio id=jam checked></div>' });

  await page.evaluate(() => (form.ref($('div')), form.focus()));

  expect(await page.evaluate(() => document.activeElement!.id)).toBe('jam');
});
