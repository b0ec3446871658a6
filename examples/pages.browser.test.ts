import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { serveSite } from '../testing/browser.ts';
import { pages } from './site/layout.ts';
import { buttonOf, errorOf, expectAccessible, isFocused, nativeStateOf, valuesOf } from './testing/page.ts';
import site from './vite.config.ts';

const open = serveSite(site);

// The rows of the grid are all alike, and axe-core would take minutes over them.
const LATER_ROWS = '.sheet > :nth-child(n + 3)';

test('the home page links to every example', async () => {
  const page = await open('/');
  const paths = await page.locator('main a').evaluateAll(links => links.map(link => link.getAttribute('href')));

  expect(paths.toSorted()).toEqual(Object.keys(pages).toSorted());
  await expectAccessible(page);
});

test('the home page starts with the simplest form', async () => {
  const page = await open('/');
  const alerted = page.waitForEvent('dialog').then(dialog => dialog.accept().then(() => dialog.message()));

  await buttonOf(page, 'Subscribe').click();
  await expect.poll(() => errorOf(page.getByLabel('Email'))).toBe('Enter an email address');

  await page.keyboard.type('ada@example.com\n');
  expect(await alerted).toBe('Subscribed ada@example.com');
});

test.each(['/', ...Object.keys(pages)])('%s shows its own source, with the form first', async path => {
  const page = await open(path);
  const files = await page.locator('footer summary').allTextContents();
  const texts = await page.locator('footer pre').allTextContents();

  expect(texts).toEqual(files.map(file => readFileSync(new URL(`../${file}`, import.meta.url), 'utf8')));
  expect(await page.locator('footer [open] pre').innerText()).toMatch(/(useField|createField)\(/);
});

test.each(Object.keys(pages))(
  '%s is accessible on a phone, in the dark, and loads nothing from elsewhere',
  async path => {
    const page = await open(path, { viewport: { width: 320, height: 640 }, colorScheme: 'dark' });

    await page.locator('input').first().waitFor();

    const hosts = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => new URL(name).host)
    );

    expect(new Set(hosts)).toEqual(new Set([new URL(page.url()).host]));
    await page.evaluate(rows => document.querySelectorAll(rows).forEach(row => row.remove()), LATER_ROWS);
    await expectAccessible(page);
  }
);

test('in the sign-up form an error comes and goes, and only its input renders', async () => {
  const page = await open('/react/sign-up/');
  const city = page.getByLabel('City');
  const renders = () => page.locator('.renders').allInnerTexts();

  await expect.poll(renders).toEqual(['1', '1', '1', '1']);

  await city.press('Tab');
  expect(await errorOf(city)).toBe('Enter a city');
  expect(await renders()).toEqual(['1', '1', '1', '2']);
  await expectAccessible(page);

  await city.pressSequentially('Bath');
  expect(await errorOf(city)).toBe(null);
  expect(await renders()).toEqual(['1', '1', '1', '6']);

  await page.getByLabel('Name').fill('Ada Lovelace');
  await page.getByLabel('Email').fill('ada@example.com');
  await page.getByLabel('Street').fill('12 Mill Lane');
  await buttonOf(page, 'Join').click();
  await expect.poll(() => page.getByRole('status').innerText()).toBe('Welcome!');
});

test('React, Solid and Vue edit one form, and share its errors and history', async () => {
  const page = await open('/together/');
  const panel = (name: string) => page.getByRole('region', { name });
  const names = page.getByLabel('Name');

  await panel('React').getByLabel('Name').fill('Grace');
  await panel('Solid').getByLabel('Name').press('End');
  await page.keyboard.insertText(' Hopper');
  await panel('Vue').getByLabel('Seats').fill('9');

  expect(await valuesOf(names)).toEqual(['Grace Hopper', 'Grace Hopper', 'Grace Hopper']);
  expect(await page.locator('main').getByText('At most 8').count()).toBe(3);
  await expectAccessible(page);

  await buttonOf(panel('Solid'), 'Undo').click();

  expect(await valuesOf(page.getByLabel('Seats'))).toEqual(['2', '2', '2']);
  expect(await page.locator('main').getByText('At most 8').count()).toBe(0);
});

test('a keystroke in the grid renders one of 5,000 inputs, and is timed', async () => {
  const page = await open('/react/grid/');
  const cell = page.locator('[aria-label="C400"]');

  await cell.pressSequentially('12x');

  const renders = await page.locator('.renders').allTextContents();

  expect(renders).toHaveLength(5000);
  expect(renders.filter(count => count !== '1')).toEqual(['4']);
  expect(await errorOf(cell)).toBe('Up to four digits');
  await expect.poll(async () => (await page.locator('dd').allInnerTexts()).join()).toMatch(/^[\d.]+ ms,\d+ ms,1$/);
});

test('the plain DOM form follows typing, code and the reset button, and is checked by the browser', async () => {
  const page = await open('/dom/');
  const { value: initialValue } = await nativeStateOf(page);

  expect(await errorOf(page.getByLabel('Name'))).toBe(null);
  await buttonOf(page, 'Book').click();

  expect(await isFocused(page.getByLabel('Name'))).toBe(true);
  expect(await errorOf(page.getByLabel('Name'))).toMatch(/fill/);
  expect((await nativeStateOf(page)).invalid).toEqual(['name', 'email', 'date']);
  await expectAccessible(page);

  await page.getByLabel('Name').fill('Ada');
  await page.getByLabel('Email').fill('ada@example.com');
  await page.getByLabel('Date').fill('2030-12-10');
  await page.getByLabel('Guests').fill('9');
  expect(await errorOf(page.getByLabel('Guests'))).toMatch(/8/);
  await page.getByLabel('Guests').fill('0');
  expect(await errorOf(page.getByLabel('Guests'))).toMatch(/1/);

  await buttonOf(page, 'Make it a party').click();
  expect(await valuesOf(page.locator(':checked'))).toEqual(['terrace', 'cake', 'flowers']);
  await page.getByLabel('Cake').uncheck();
  await buttonOf(page, 'Book').click();

  expect(await page.getByRole('status').innerText()).toBe('Booked');
  expect(await nativeStateOf(page)).toEqual({
    isDirty: true,
    invalid: [],
    value: {
      name: 'Ada',
      email: 'ada@example.com',
      date: '2030-12-10',
      guests: 8,
      table: 'terrace',
      extras: ['flowers'],
    },
  });

  await buttonOf(page, 'Reset').click();

  await expect.poll(async () => (await nativeStateOf(page)).value).toEqual(initialValue);
  await expect.poll(() => page.getByLabel('Guests').inputValue()).toBe('2');
  expect(await errorOf(page.getByLabel('Name'))).toBe(null);
});

test('the devtools work by keyboard, and lead from a problem to its field', async () => {
  const page = await open('/react/order/');
  const panel = page.getByRole('complementary', { name: 'Fieldtree devtools' });
  const selected = panel.getByRole('treeitem', { selected: true }).locator('b');

  await panel.getByText('5 errors block a submit').waitFor();
  await panel.getByRole('button', { name: 'address.city' }).press('Enter');
  expect(await selected.innerText()).toBe('city');
  expect(await panel.locator('dl').innerText()).toContain('Enter a city');

  const visited = [];

  for (const key of ['ArrowUp', 'ArrowLeft', 'ArrowLeft', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'End', 'Home']) {
    await page.keyboard.press(key);
    visited.push(await selected.innerText());
  }
  expect(visited).toEqual(['street', 'address', 'address', 'lines', 'lines', '0', 'gift', '(form)']);
  expect(await errorOf(page.getByLabel('City'))).toBeFalsy();
  await expectAccessible(page);
});

test('the devtools tell of input that cannot be read', async () => {
  const page = await open('/react/order/');

  await page.getByLabel('Quantity').clear();
  await page.keyboard.type('5-');

  await expect
    .poll(() => page.locator('.reasons li', { hasText: 'lines.0.quantity' }).locator('.tag.bad').allTextContents())
    .toEqual(['input', 'schema']);
});

test('the devtools follow the grid, and draw only the rows that are open', async () => {
  const page = await open('/react/grid/');
  const panel = page.locator('[data-fieldtree-devtools]');

  await page.locator('.choice input').check();
  await page.locator('.sheet input').last().fill('x');
  await panel.locator('.reasons button').click();

  expect(await panel.locator('.verdict').innerText()).toBe('1 error blocks a submit');
  expect(await panel.locator('[aria-selected=true] code').innerText()).toBe('"x"');
  expect(await panel.locator('[role=treeitem]').count()).toBeLessThan(60);
});
