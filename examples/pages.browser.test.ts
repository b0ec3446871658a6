import { expect, test } from 'vitest';
import { serveSite } from '../testing/browser.ts';
import { pages } from './site/layout.ts';
import { buttonOf, errorOf, expectAccessible, isFocused, stateOf, valuesOf } from './testing/page.ts';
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
  expect(await page.getByText('At most 8').count()).toBe(3);
  await expectAccessible(page);

  await buttonOf(panel('Solid'), 'Undo').click();

  expect(await valuesOf(page.getByLabel('Seats'))).toEqual(['2', '2', '2']);
  expect(await page.getByText('At most 8').count()).toBe(0);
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
  const { value: initialValue } = await stateOf(page);

  expect(await errorOf(page.getByLabel('Name'))).toBe(null);
  await buttonOf(page, 'Book').click();

  expect(await isFocused(page.getByLabel('Name'))).toBe(true);
  expect(await errorOf(page.getByLabel('Name'))).toMatch(/fill/);
  expect((await stateOf(page)).invalid).toEqual(['name', 'email', 'date']);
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
  expect(await stateOf(page)).toEqual({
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

  await expect.poll(async () => (await stateOf(page)).value).toEqual(initialValue);
  await expect.poll(() => page.getByLabel('Guests').inputValue()).toBe('2');
  expect(await errorOf(page.getByLabel('Name'))).toBe(null);
});
