// A field is touched when the person leaves it, and at no other time.

import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { servePages } from '../elements/testing/pages.ts';

const open = servePages('form', 'uncontrolled');

/** After the timers that a blur starts. */
const isTouched = (page: Page, key: string) =>
  page.evaluate(key => new Promise(resolve => setTimeout(() => resolve(form.at(key).isTouched), 20)), key);

test('switching to another tab does not leave the field', async () => {
  const page = await open({ html: '<input name=email><input name=note>' });
  const session = await page.context().newCDPSession(page);

  // Playwright makes every page believe that it has the focus.
  await session.send('Emulation.setFocusEmulationEnabled', { enabled: true });
  await page.locator('[name=email]').pressSequentially('ada@');
  await page.evaluate(() => $('[name=email]').addEventListener('blur', () => (document.title = 'Blurred')));
  await session.send('Emulation.setFocusEmulationEnabled', { enabled: false });
  await (await page.context().newPage()).bringToFront();

  await expect.poll(() => page.title()).toBe('Blurred');
  expect(await isTouched(page, 'email')).toBe(false);

  await page.bringToFront();
  await page.keyboard.press('Tab');
  expect(await isTouched(page, 'email')).toBe(true);
});

test('clicking into a frame leaves the field', async () => {
  const page = await open({ html: '<input name=email><iframe srcdoc="<input>"></iframe>' });

  await page.click('[name=email]');
  await page.frameLocator('iframe').locator('input').click();

  expect(await isTouched(page, 'email')).toBe(true);
});

test.each(['click', 'tap'] as const)('a %s on the next label of a group does not leave it', async action => {
  const page = await open({
    html: `<label><input type=checkbox name=extras value=egg> <b>Egg</b></label>
      <input type=checkbox name=extras value=ham id=ham><label for=ham>Ham</label><p>Elsewhere</p>`,
    value: { extras: [] },
    context: { hasTouch: true },
  });

  for (const text of ['Egg', 'Ham', 'Egg']) {
    await page.getByText(text)[action]();
  }
  expect([await isTouched(page, 'extras'), await page.evaluate(() => form.value.extras)]).toEqual([false, ['ham']]);

  await page.getByText('Elsewhere')[action]();
  expect(await isTouched(page, 'extras')).toBe(true);
});

test.each(['click', 'tap'] as const)('an error waits until a %s has found its button, and no longer', async action => {
  const page = await open({
    html: '<input name=email><div></div><button type=button>Cancel</button>',
    context: { viewport: { width: 360, height: 640 }, hasTouch: true },
  });

  await page.evaluate(() => {
    lib.effect(() => void ($('div').style.height = form.at('email').isTouched ? '80px' : '0'));
    $('button').addEventListener('click', () => (document.title = `Touched: ${form.at('email').isTouched}`));
  });
  await page.focus('[name=email]');
  await page.locator('button')[action]();

  expect(await page.title()).toBe('Touched: true');
});

test('pressing into another input leaves the field at once', async () => {
  const page = await open({ html: '<input name=email><input name=note>' });

  await page.focus('[name=email]');
  await page.hover('[name=note]');
  await page.mouse.down();

  expect(await isTouched(page, 'email')).toBe(true);
});

test("a control's own popup is part of the field", async () => {
  const page = await open({
    html: '<div><button aria-haspopup=listbox>City</button></div><input id=next><ul role=listbox tabindex=-1 hidden><li>Oslo</ul>',
    plugins: ['form'],
  });

  await page.evaluate(() => {
    function toggle(isOpen: boolean) {
      $('button').ariaExpanded = String(isOpen);
      $('ul').hidden = !isOpen;
      $(isOpen ? 'ul' : 'button').focus();
    }
    form.at('city').ref($('div'));
    $('button').addEventListener('click', () => toggle(true));
    $('ul').addEventListener('click', () => toggle(false));
  });
  await page.click('button');
  expect(await isTouched(page, 'city')).toBe(false);

  await page.click('li');
  expect(await isTouched(page, 'city')).toBe(false);

  await page.keyboard.press('Tab');
  expect(await isTouched(page, 'city')).toBe(true);
});

test('a popup that its own button closes has not been left while the focus is on its way back', async () => {
  const page = await open({
    html: '<div><button aria-haspopup=listbox>City</button></div><h1>Trip</h1><ul role=listbox tabindex=-1 hidden><li>Oslo</ul>',
    plugins: ['form'],
  });

  await page.evaluate(() => {
    form.at('city').ref($('div'));
    $('button').focus();
    $('button').addEventListener('mousedown', event => {
      event.preventDefault();
      $('button').ariaExpanded = String($('ul').hidden);
      $('ul').blur();
      $('ul').hidden = !$('ul').hidden;
      $('ul').focus();
    });
  });
  await page.click('button');
  expect(await isTouched(page, 'city')).toBe(false);

  await page.click('button');
  expect(await isTouched(page, 'city')).toBe(false);

  await page.click('h1');
  expect(await isTouched(page, 'city')).toBe(true);
});

test.each([
  ['resets and closes its dialog', `form.reset(); $('dialog').close()`],
  ['closes its dialog and resets', `$('dialog').close(); form.reset()`],
  ['resets, and later hides the form', `form.reset(); setTimeout(() => ($('form').hidden = true))`],
  ['resets, and moves the focus', `form.reset(); $('#done').focus()`],
])('a handler that %s leaves a fresh form', async (_title, handler) => {
  const page = await open({
    html: '<button id=opener>Add</button><dialog><form><input name=title></form><button id=done>Done</button></dialog>',
    value: { title: '' },
  });

  await page.focus('#opener');
  await page.evaluate(`$('form').onsubmit = form.handleSubmit(() => { ${handler} }); $('dialog').showModal()`);
  await page.keyboard.type('Tea\n');

  await expect.poll(() => page.evaluate(() => document.activeElement === $('input'))).toBe(false);
  expect([await isTouched(page, 'title'), await page.evaluate(() => form.value.title)]).toEqual([false, '']);
});

test('after a reset, the person can still leave the field', async () => {
  const page = await open({ html: '<input name=title><input name=note>' });

  await page.focus('[name=title]');
  await page.evaluate(() => form.reset());
  await page.keyboard.press('Tab');

  expect(await isTouched(page, 'title')).toBe(true);
});

test("the control's own handlers run first, also those that a framework delegates", async () => {
  const page = await open({ html: '<main><div><input></div></main><input id=next>', plugins: ['form'] });

  const order = await page.evaluateHandle(() => {
    const order: string[] = [];

    form.at('count').ref($('div'));
    lib.effect(() => void (form.at('count').isTouched && order.push('touched')));
    $('input').addEventListener('blur', () => order.push('blur'));
    $('main').addEventListener('focusout', () => order.push('focusout'));
    return order;
  });
  await page.locator('input').first().press('Tab');

  expect(await order.jsonValue()).toEqual(['blur', 'focusout', 'touched']);
});

test('a blur whose propagation is stopped still counts', async () => {
  const page = await open({ html: '<input name=title onfocusout="event.stopPropagation()"><input name=note>' });

  await page.locator('[name=title]').press('Tab');

  expect(await isTouched(page, 'title')).toBe(true);
});
