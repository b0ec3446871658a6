import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { focusedName, type PluginName, servePages } from '../elements/testing/pages.ts';

const open = servePages('form', 'constraintValidation', 'uncontrolled');

function invalidPaths(page: Page): Promise<string[]> {
  return page.evaluate(() => form.getInvalidFields().map((field: any) => field.path.join('.')));
}

test('validity follows typing, with one event for each change', async () => {
  const page = await open({ html: '<input name=email type=email required>', plugins: ['constraintValidation'] });
  const previous = await page.evaluateHandle(() => {
    const seen: ValidityState[] = [];

    form.on('change:validity', (event: any) => seen.push(event.data));
    return seen;
  });

  expect(await invalidPaths(page)).toEqual(['email']);
  await page.locator('input').pressSequentially('ada@example');

  expect(await invalidPaths(page)).toEqual([]);
  expect(await previous.jsonValue()).toMatchObject([{ valueMissing: true }, { typeMismatch: true }]);
  expect(await page.evaluate(() => form.at('email').validity)).toMatchObject({ valid: true, typeMismatch: false });
});

test("validatedElement has the browser's message while the field is invalid", async () => {
  const page = await open({ html: '<input name=email type=email>', plugins: ['constraintValidation'] });
  const message = () => page.evaluate(() => form.at('email').validatedElement.validationMessage);

  await page.locator('input').pressSequentially('ada');
  expect(await message()).toContain('@');

  await page.keyboard.type('@example.com');
  expect(await message()).toBe('');
});

test.each<PluginName[]>([
  ['constraintValidation', 'uncontrolled'],
  ['uncontrolled', 'constraintValidation'],
])('validity follows setValue at once with %s before %s', async (...plugins) => {
  const page = await open({ html: '<input name=name required>', value: { name: 'Ada' }, plugins, isUnbound: true });

  const seen = await page.evaluate(() => {
    const name = form.at('name');
    const seen: unknown[] = [];

    lib.effect(() => void seen.push([name.value, name.isInvalid]));
    lib.bind();
    name.setValue('');
    form.setValue({ name: 'Grace' });
    return seen;
  });
  expect(seen).toEqual([
    ['Ada', false],
    ['', true],
    ['Grace', false],
  ]);
});

test('validity follows setValue on an input that React controls', async () => {
  const page = await open({ html: '<main></main>', value: { note: '' }, plugins: ['constraintValidation'] });

  await page.evaluate(() => {
    const note = form.at('note');
    const subscribe = (onChange: () => void) => note.on('change:value', onChange);

    function Note() {
      const value = lib.useSyncExternalStore(subscribe, () => note.value);
      return lib.createElement('textarea', { ref: note.ref, value, required: true, onChange() {} });
    }
    lib.createRoot($('main')).render(lib.createElement(Note));
  });
  await expect.poll(() => invalidPaths(page)).toEqual(['note']);
  await page.evaluate(() => form.at('note').setValue('Ring twice'));
  await expect.poll(() => invalidPaths(page)).toEqual([]);
});

test.each(['queueMicrotask', 'setTimeout', 'requestAnimationFrame'] as const)(
  'validity follows an input that is updated through %s',
  async defer => {
    const page = await open({ html: '<input name=name required>', plugins: ['constraintValidation'] });

    await page.evaluate(async defer => {
      await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve, 20)));
      form.on('change:value', () => window[defer](() => ($('input').value = form.value.name)));
      form.at('name').setValue('Ada');
    }, defer);
    await expect.poll(() => invalidPaths(page)).toEqual([]);
  }
);

test('validity follows attributes, late options and a native reset', async () => {
  const page = await open({
    html: '<form><input name=name><select name=country required></select></form>',
    plugins: ['constraintValidation'],
  });

  await page.evaluate(() => (($('input').required = true), ($('select').innerHTML = '<option>pt')));
  await expect.poll(() => invalidPaths(page)).toEqual(['name']);
  await page.fill('input', 'Ada');
  expect(await invalidPaths(page)).toEqual([]);
  await page.evaluate(() => document.forms[0]!.reset());
  await expect.poll(() => invalidPaths(page)).toEqual(['name']);
});

test("the browser's verdict fails validate() and submit, and is no error", async () => {
  const page = await open({ html: '<input name=name required>' });
  const attempt = () => page.evaluate(async () => [form.validate(), await form.submit(() => {}), form.errorCount]);

  expect(await attempt()).toEqual([false, false, 0]);
  expect(await focusedName(page)).toBe('name');
  await page.keyboard.type('Ada');
  expect(await attempt()).toEqual([true, true, 0]);
  await page.evaluate(() => $('input').setCustomValidity('Taken'));
  expect(await attempt()).toEqual([false, false, 0]);
});

test('a field is still invalid after a reset to an empty baseline', async () => {
  const page = await open({ html: '<input name=name required>', value: { name: '' } });

  expect(await page.evaluate(() => (form.reset(), form.at('name').isInvalid))).toBe(true);
});

test('a group is invalid until one of its radios is picked', async () => {
  const page = await open({
    html: '<input type=radio name=size value=s required><input type=radio name=size value=l>',
  });

  expect(await invalidPaths(page)).toEqual(['size']);
  await page.click('[value=l]');
  expect(await invalidPaths(page)).toEqual([]);
});

test.each(['remove', 'setValue'])('a row that %s drops stops counting, while its input is still there', async how => {
  const page = await open({
    html: '<input name=guests.0 required><input name=guests.1 required>',
    value: { guests: ['Ada', ''] },
  });

  const counts = await page.evaluate(how => {
    const counts: number[] = [];

    lib.effect(() => void counts.push(form.getInvalidFields().length));
    form.at('guests')[how](how === 'remove' ? 1 : ['Ada']);
    return counts;
  }, how);
  expect(counts).toEqual([1, 0]);
  expect(await page.evaluate(async () => [form.reportValidity(), await form.submit(() => {})])).toEqual([true, true]);
});

test('an element that was released, or left the page, stops counting', async () => {
  const page = await open({ html: '<input name=name required><input name=city required>' });

  const result = await page.evaluate(() => {
    form.at('name').ref(null);
    $('[name=city]').remove();
    return [form.at('name').validity, form.at('name').validatedElement, form.validate()];
  });
  expect(result).toEqual([null, null, true]);
});

test('the message shows only on request, for the first element, and a blur never pulls the focus back', async () => {
  const page = await open({
    html: '<input name=name required><input name=city required><input name=note>',
    value: { note: '', city: '', name: '' },
  });
  const reported = await page.evaluateHandle(() => {
    const names: string[] = [];

    document.addEventListener('invalid', event => names.push((event.target as HTMLInputElement).name), true);
    return names;
  });

  await page.focus('[name=name]');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.evaluate(() => form.validate());
  expect([await focusedName(page), await reported.jsonValue()]).toEqual(['note', []]);

  expect(await page.evaluate(() => [form.at('note').reportValidity(), form.reportValidity()])).toEqual([true, false]);
  expect([await focusedName(page), await reported.jsonValue()]).toEqual(['name', ['name']]);
});
