import { expect, test } from 'vitest';
import { chosen, servePages, setValue, valueOf } from '../elements/testing/pages.ts';

const open = servePages('uncontrolled');

test.each([
  ['<input name=a>', 'Ada', 'Ada', 'Grace', 'Grace'],
  ['<input name=a type=email>', 'ada@example.com', 'ada@example.com', 'grace@example.com', 'grace@example.com'],
  ['<input name=a type=password>', 'secret', 'secret', '', ''],
  ['<textarea name=a></textarea>', 'Dear\nAda', 'Dear\nAda', 'Bye\n', 'Bye\n'],
  ['<input name=a type=color>', '#ff0000', '#ff0000', '#00ff00', '#00ff00'],
  ['<input name=a type=month>', '2024-03', '2024-03', '2025-12', '2025-12'],
  ['<input name=a type=number>', 0, '0', '-2.5', -2.5],
  ['<input name=a type=number>', 3, '3', '', null],
  ['<input name=a type=range>', 20, '20', '70', 70],
  ['<input name=a type=date>', '2024-02-29', '2024-02-29', '2025-01-31', '2025-01-31'],
  ['<input name=a type=datetime-local>', '2024-02-29T09:30:00.000Z', '2024-02-29T09:30', '', null],
  ['<input name=a type=time>', 34_200_000, '09:30', '23:59', '23:59'],
])('%s shows %j as %j, and reads %j as %j', async (html, value, shown, typed, read) => {
  const page = await open({ html, value: { a: value } });

  expect(await page.inputValue('[name]')).toBe(shown);
  await page.fill('[name]', typed);
  expect(await valueOf(page)).toEqual({ a: read });
});

test('selects are read and written', async () => {
  const options = '<option>red<option>green<option>blue';
  const page = await open({
    html: `<select name=wall>${options}</select><select name=doors multiple>${options}</select>`,
    value: { wall: 'green', doors: ['red', 'blue'] },
  });

  expect(await chosen(page)).toEqual(['green', 'red', 'blue']);
  await page.selectOption('[name=wall]', 'blue');
  await page.selectOption('[name=doors]', ['green']);
  expect(await valueOf(page)).toEqual({ wall: 'blue', doors: ['green'] });
});

test('groups of radios and checkboxes are read and written', async () => {
  const page = await open({
    html: `<input type=radio name=size value=s><input type=radio name=size value=l>
      <input type=checkbox name=extras value=egg><input type=checkbox name=extras value=ham>
      <input type=checkbox name=isPaid value=paid>`,
    value: { size: 'l', extras: ['ham'], isPaid: false },
  });

  expect(await chosen(page)).toEqual(['l', 'ham']);

  for (const option of ['s', 'egg', 'paid']) {
    await page.click(`[value=${option}]`);
  }
  expect(await valueOf(page)).toEqual({ size: 's', extras: ['egg', 'ham'], isPaid: true });
  await setValue(page, { size: null, extras: ['egg'], isPaid: false });
  expect(await chosen(page)).toEqual(['egg']);
});

test('a checkbox group with one option stays an array', async () => {
  const page = await open({ html: '<input type=checkbox name=extras value=egg>', value: { extras: [] } });

  await page.click('input');
  expect(await valueOf(page)).toEqual({ extras: ['egg'] });
  await page.click('input');
  expect(await valueOf(page)).toEqual({ extras: [] });
});

test('picked files are the value, a second pick is dirty, and an empty value clears the input', async () => {
  const page = await open({
    html: '<input type=file name=photo><input type=file name=scans multiple>',
    value: { photo: null, scans: [] },
    plugins: ['uncontrolled', 'reset'],
  });
  const pick = async (name: string, ...files: string[]) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click(`[name=${name}]`)]);
    await chooser.setFiles(files.map(file => ({ name: file, mimeType: 'image/png', buffer: Buffer.from(file) })));
  };

  await pick('photo', 'a.png');
  await page.evaluate(() => form.setInitialValue(form.value));
  await pick('photo', 'b.png');
  expect(await page.evaluate(async () => [await form.value.photo.text(), form.isDirty])).toEqual(['b.png', true]);

  await pick('scans', 'front.png', 'back.png');
  expect(await page.evaluate(() => form.value.scans.map((file: File) => file.name))).toEqual(['front.png', 'back.png']);

  await setValue(page, { photo: null, scans: [] });
  expect(await page.$$eval('input', inputs => inputs.map(input => input.files!.length))).toEqual([0, 0]);
});

test.each(['America/Los_Angeles', 'Pacific/Auckland'])('dates survive a round trip in %s', async timezoneId => {
  const page = await open({
    html: '<input type=date name=day><input type=datetime-local name=start><input type=time name=alarm>',
    value: { day: new Date('2024-03-10'), start: new Date('2024-03-10T02:30Z'), alarm: 0 },
    formats: { dateFormat: 'object', timeFormat: 'number' },
    context: { timezoneId },
  });

  expect(await page.$$eval('input', inputs => inputs.map(input => input.value))).toEqual([
    '2024-03-10',
    '2024-03-10T02:30',
    '00:00',
  ]);
  await page.fill('[name=day]', '');
  expect((await valueOf(page)).day).toBe(null);

  await page.fill('[name=day]', '2024-12-31');
  await page.fill('[name=start]', '2024-09-29T02:30');
  await page.fill('[name=alarm]', '06:15');
  expect(await valueOf(page)).toEqual({
    day: new Date('2024-12-31'),
    start: new Date('2024-09-29T02:30Z'),
    alarm: 22_500_000,
  });
});

test.each([
  ['object', new Date('1985-03-10')],
  ['utc', 'Sun, 10 Mar 1985 00:00:00 GMT'],
] as const)('a year can be typed digit by digit with the date format %s', async (dateFormat, day) => {
  const page = await open({
    html: '<input type=date name=day>',
    formats: { dateFormat },
    context: { locale: 'en-US' },
  });

  await page.locator('input').pressSequentially('03101985');
  expect(await valueOf(page)).toEqual({ day });
});

test.each([
  ['1.', '5', 1.5],
  ['-', '4', -4],
  ['-0', '.5', -0.5],
  ['1.50', '1', 1.501],
  ['1e', '3', 1000],
])('the number %s is not rewritten while it is typed', async (start, rest, amount) => {
  const page = await open({ html: '<input type=number name=amount>', value: { amount: null } });

  await page.locator('input').pressSequentially(start);
  expect((await valueOf(page)).amount).not.toBeNaN();

  // A write from elsewhere that means the same, as when a store echoes the value.
  await page.evaluate(() => form.at('amount').setValue((value: number | null) => value?.toString()));
  await page.keyboard.type(rest);
  expect(await valueOf(page)).toEqual({ amount });
});

test.each([
  ['no subscriber', '', 'aXYbc', 3],
  ['a subscriber that lower-cases', 'value.toLowerCase()', 'axybc', 3],
  ['a subscriber that refuses the letter', 'value.replace(/[A-Z]/g, "")', 'abc', 1],
  ['a subscriber that expands the letter', 'value.replace("X", "ks")', 'aksYbc', 4],
])('the caret stays after the new letter with %s', async (_, formatter, text, caret) => {
  const page = await open({ html: '<input name=code>', value: { code: 'abc' } });

  await page.evaluate(formatter => {
    const code = form.at('code');

    if (formatter) {
      code.on('change:value', () => code.setValue(new Function('value', `return ${formatter}`)));
    }
    $('input').focus();
    $('input').setSelectionRange(1, 1);
  }, formatter);
  await page.keyboard.type('XY');

  expect(await page.evaluate(() => [form.value.code, $('input').value, $('input').selectionStart])).toEqual([
    text,
    text,
    caret,
  ]);
});

test('nothing is written to an element during composition', async () => {
  const page = await open({ html: '<input name=city>', value: { city: '' }, plugins: ['uncontrolled', 'form'] });
  const session = await page.context().newCDPSession(page);
  const compose = (text: string) =>
    session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

  await page.evaluate(() => {
    const city = form.at('city');
    city.on('change:value', () => city.setValue(city.value.toUpperCase().replace('京', '京都').replace('都都', '都')));
  });
  await page.focus('input');
  await compose('t');
  await compose('とうk');
  expect([await page.inputValue('input'), await valueOf(page)]).toEqual(['とうk', { city: 'とうK' }]);

  await session.send('Input.insertText', { text: '東京' });
  expect([await page.inputValue('input'), await valueOf(page)]).toEqual(['東京都', { city: '東京都' }]);
});

test('text that was typed, replaced and set again is shown', async () => {
  const page = await open({ html: '<input name=name>' });

  await page.fill('input', 'Ada');
  await setValue(page, { name: 'Grace' });
  await setValue(page, { name: 'Ada' });
  expect(await page.inputValue('input')).toBe('Ada');
});

test.each([
  ['pt', ['pt']],
  ['xx', []],
])('a select whose options come late shows the stored value %s, or nothing', async (country, shown) => {
  const page = await open({ html: '<select name=country></select>', value: { country } });

  await page.evaluate(() => ($('select').innerHTML = '<option>no<optgroup><option>pt</optgroup>'));
  expect([await chosen(page), await valueOf(page)]).toEqual([shown, { country }]);
});

test('what was entered before binding is kept, and untouched elements show the value', async () => {
  const page = await open({
    html: `<input name=name value=Ada><input name=city><input name=volume type=range><input name=tint type=color>
      <input type=radio name=size value=s checked><input type=radio name=size value=m><input type=radio name=size value=l>
      <input type=checkbox name=extras value=egg><input type=checkbox name=extras value=ham>
      <select name=day><option>Mon<option>Tue</select><select name=meal><option>lunch<option>dinner</select>`,
    value: { name: 'Ada', city: 'Oslo', volume: 9, tint: '#ff0000', size: 's', extras: ['ham'], meal: 'dinner' },
    isUnbound: true,
  });

  await page.fill('[name=name]', 'Grace');
  await page.click('[value=l]');
  await page.click('[value=egg]');
  await page.selectOption('[name=day]', 'Tue');
  await page.evaluate(() => lib.bind());

  expect(await valueOf(page)).toEqual({
    name: 'Grace',
    city: 'Oslo',
    volume: 9,
    tint: '#ff0000',
    size: 'l',
    extras: ['egg', 'ham'],
    day: 'Tue',
    meal: 'dinner',
  });
  expect(await chosen(page)).toEqual(['l', 'egg', 'ham', 'Tue', 'dinner']);
});

test('an autofill, which may send only a change event and no focus, reaches the form', async () => {
  const page = await open({ html: '<input name=zip>' });

  await page.$eval('input', input => {
    input.value = '0150';
    input.dispatchEvent(new Event('change', { bubbles: true }));
  });
  expect(await valueOf(page)).toEqual({ zip: '0150' });
});

test('the value of a disabled input is submitted', async () => {
  const page = await open({
    html: '<input name=plan disabled pattern=free>',
    value: { plan: 'pro' },
    plugins: ['form', 'uncontrolled', 'constraintValidation'],
  });

  expect(await page.evaluate(() => new Promise(resolve => form.submit(resolve)))).toEqual({ plan: 'pro' });
});
