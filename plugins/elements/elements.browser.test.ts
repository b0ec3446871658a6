import { expect, test } from 'vitest';
import { focusedName, servePages, valueOf } from './testing/pages.ts';

const open = servePages('form', 'uncontrolled', 'constraintValidation', 'scrollToError');

test('refPlugin follows and moves the focus, and scrolls', async () => {
  const page = await open({ html: '<input name=name><p style="margin: 3000px 0"><input name=city>', plugins: ['ref'] });
  const focus = () => page.evaluate(() => [form.at('name').isFocused, form.at('city').isFocused]);

  await page.click('[name=name]');
  expect(await focus()).toEqual([true, false]);
  await page.evaluate(() => form.at('city').focus({ preventScroll: true }));
  expect([await focus(), await page.evaluate(() => scrollY)]).toEqual([[false, true], 0]);
  await page.evaluate(() => (form.at('city').blur(), form.at('city').scrollIntoView()));
  expect(await focus()).toEqual([false, false]);
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(2900);
});

test('isFocused follows elements that are bound after it was first read', async () => {
  const page = await open({ html: '<input name=name><input id=spare>', plugins: ['ref'] });
  const isFocused = () => page.evaluate(() => form.at('name').isFocused);

  expect(await isFocused()).toBe(false);
  await page.focus('#spare');
  await page.evaluate(() => form.at('name').ref(document.getElementById('spare')));
  expect(await isFocused()).toBe(true);
  await page.focus('[name=name]');
  expect(await isFocused()).toBe(false);
  await page.focus('#spare');
  expect(await isFocused()).toBe(true);
});

test('a blur touches a field, but moving within its group does not', async () => {
  const page = await open({
    html: '<input type=checkbox name=extras value=egg><input type=checkbox name=extras value=ham><input name=note>',
  });
  const isTouched = () => page.evaluate(() => form.at('extras').isTouched);

  await page.focus('[value=egg]');
  await page.keyboard.press('Tab');
  expect(await isTouched()).toBe(false);
  await page.keyboard.press('Tab');
  expect(await isTouched()).toBe(true);
});

test('a failed submit focuses an input that was added above an existing one', async () => {
  const page = await open({ html: '<input name=last required>' });

  await page.evaluate(() => {
    document.body.insertAdjacentHTML('afterbegin', '<input name=folded required hidden><input name=first required>');
    lib.bind();
    return form.submit(() => {});
  });
  expect(await focusedName(page)).toBe('first');
});

test.each(['frame', 'shadow root'])('elements in a %s work', async place => {
  const page = await open({
    html: '<p><input name=above required></p><div></div><iframe></iframe><p><input name=below required></p>',
    value: { above: 'Ada', day: '2024-03-10', count: null },
  });

  await page.evaluate(place => {
    const root =
      place === 'frame'
        ? document.querySelector('iframe')!.contentDocument!.body
        : $('div').attachShadow({ mode: 'open' });

    root.innerHTML = '<form><input name=count type=number required><input name=day type=date><input type=reset></form>';
    lib.bind(root);
  }, place);
  const inner = place === 'frame' ? page.frameLocator('iframe') : page;

  expect(await inner.locator('[name=day]').inputValue()).toBe('2024-03-10');
  expect(await page.evaluate(async () => [await form.submit(() => {}), form.at('count').isFocused])).toEqual([
    false,
    true,
  ]);
  await page.keyboard.type('3');
  expect([(await valueOf(page)).count, await page.evaluate(() => form.at('count').isInvalid)]).toEqual([3, false]);

  await inner.locator('[type=reset]').click();
  await expect.poll(async () => (await valueOf(page)).count).toBe(null);

  const order = await page.evaluate(() => {
    form.at('above').setValue('');
    return [0, 1, 2].map(index => form.scrollToError(index).key);
  });
  expect(order).toEqual(['above', 'count', 'below']);
});

test('ref(null) removes every listener, keeps the values, and lets the elements be collected', async () => {
  const page = await open({
    html: '<form><input name=name required><select name=city><option>Oslo</select></form>',
    value: { name: 'Ada', city: 'Oslo' },
    isUnbound: true,
  });
  const session = await page.context().newCDPSession(page);
  const countListeners = async (): Promise<number> => {
    const { result } = await session.send('Runtime.evaluate', {
      expression: `[window, document, ...document.querySelectorAll('*')]
        .flatMap(target => Object.values(getEventListeners(target)).flat()).length`,
      includeCommandLineAPI: true,
      returnByValue: true,
    });
    return result.value;
  };
  const before = await countListeners();

  await page.evaluate(() => lib.bind());
  expect(await countListeners()).toBeGreaterThan(before);

  const refs = await page.evaluateHandle(() =>
    form.children.map((field: any) => {
      const ref = new WeakRef(field.element);

      field.element.dispatchEvent(new FocusEvent('focus'));
      void [field.isFocused, field.targetElements, field.validatedElement];
      field.ref(null);
      return ref;
    })
  );
  expect(await countListeners()).toBe(before);

  await page.evaluate(() => document.forms[0]!.replaceChildren());
  await expect
    .poll(async () => {
      await session.send('HeapProfiler.collectGarbage');
      return refs.evaluate(all => all.map((ref: WeakRef<Element>) => !ref.deref()));
    })
    .toEqual([true, true]);
  expect(await valueOf(page)).toEqual({ name: 'Ada', city: 'Oslo' });
});
