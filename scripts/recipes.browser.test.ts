// The input recipes of the manual, as they are printed, under real keys.

import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { serveSite } from '../testing/browser.ts';
import { extractSamples, root } from './samples.js';

const site = join(root, '.cache/recipes-site');

extractSamples(site);
copyFileSync(join(root, 'scripts/recipes.html'), join(site, 'index.html'));

const openSite = serveSite({ root: site });

/** A submit gives the handler's value, or else the message on the page. */
type Outcome = { sent: unknown } | { message: string };

async function open(recipe: string, value: unknown, props = {}, options?: BrowserContextOptions) {
  const page = await openSite('/', options);

  await page.evaluate(`showRecipe(...${JSON.stringify([recipe, value, props])})`);
  return { page, control: page.locator('input, select') };
}

function submit(page: Page): Promise<Outcome> {
  return page.evaluate('submit()');
}

async function paste(page: Page, text: string): Promise<void> {
  await page.locator('input').selectText();
  await page.keyboard.insertText(text);
}

const NO = 'refused';

/** What is entered, and the amount that it is in German and in American. */
const AMOUNTS: [string, number | typeof NO, number | typeof NO][] = [
  ['12', 12, 12],
  ['  12\u00a0', 12, 12],
  ['0', 0, 0],
  ['12,5', 12.5, NO],
  ['12.5', NO, 12.5],
  [',5', 0.5, NO],
  ['.5', NO, 0.5],
  ['1.234', 1234, NO],
  ['1,234', NO, 1234],
  ['0.001', NO, NO],
  ['0,001', NO, NO],
  ['1.234.567,89', 1234567.89, NO],
  ['1,234,567.89', NO, 1234567.89],
  ['1 234,50', 1234.5, NO],
  ['1 234.50', NO, 1234.5],
  ['1 234,500', NO, NO],
  ['1\u202f234,50\u00a0€', 1234.5, NO],
  ['$1,234.50', NO, 1234.5],
  ['€5', 5, NO],
  ['１２', 12, 12],
  ['１２，５', 12.5, NO],
  ['１，２３４．５', NO, 1234.5],
  ['-5', -5, -5],
  ['−5', -5, -5],
  ...[
    '5-',
    '(5)',
    '-',
    '€',
    '$',
    '1e3',
    '1e300',
    '0x100',
    '0b101',
    '1²',
    '5k',
    '5 %',
    'ca. 5',
    '12 5',
    '1.2.3',
    '1,2,3',
  ]
    .concat('1$000', '1€000', '1-000', '#N/A', 'Infinity', '99999999999999999999')
    .map((text): [string, typeof NO, typeof NO] => [text, NO, NO]),
];

const LOCALES = [
  { locale: 'de-DE', currency: 'EUR', column: 1, typed: '1234,5', formatted: '1.234,50\u00a0€' },
  { locale: 'en-US', currency: 'USD', column: 2, typed: '1234.5', formatted: '$1,234.50' },
] as const;

test.each(LOCALES)('money in $locale is the right amount or a message', async ({ column, formatted, ...props }) => {
  const { page } = await open('Price', null, props);

  for (const row of AMOUNTS) {
    await paste(page, row[0]);

    expect
      .soft(await submit(page), row[0])
      .toEqual(row[column] === NO ? { message: `Enter an amount like ${formatted}` } : { sent: row[column] });
  }
});

test.each(LOCALES)(
  'money in $locale is left as typed, and formatted on leaving',
  async ({ typed, formatted, ...props }) => {
    const { page, control } = await open('Price', null, props);

    await control.pressSequentially(typed);
    expect(await control.inputValue()).toBe(typed);

    await control.press('Tab');
    expect([await control.inputValue(), await submit(page)]).toEqual([formatted, { sent: 1234.5 }]);

    await control.press('End');
    await control.pressSequentially('x');
    await control.press('Tab');
    expect(await control.inputValue()).toBe(formatted + 'x');

    await control.clear();
    expect([await page.evaluate('form.isDirty'), await submit(page)]).toEqual([false, { sent: null }]);
  }
);

test('a card number is grouped as it is typed, and the caret keeps its place', async () => {
  const { page, control } = await open('Card', '');
  const shown = () =>
    control.evaluate(({ value, selectionStart: at }: HTMLInputElement) => value.slice(0, at!) + '|' + value.slice(at!));

  await control.pressSequentially('1111222233');
  expect(await shown()).toBe('1111 2222 33|');

  for (const key of ['Home', ...Array<string>(4).fill('ArrowRight'), '7', '8']) {
    await page.keyboard.press(key);
  }
  expect(await shown()).toBe('1111 78|22 2233');

  for (const expected of ['1111 7|222 233', '1111 |2222 33', '1111| 2222 33', '111|2 2223 3']) {
    await page.keyboard.press('Backspace');
    expect(await shown()).toBe(expected);
  }
  for (const expected of ['111|2 2233', '111|2 233']) {
    await page.keyboard.press('Delete');
    expect(await shown()).toBe(expected);
  }
});

test('a pasted card number gives its digits or a message', async () => {
  const { page, control } = await open('Card', '');

  for (const text of [' 4242424242424242 ', '4242-4242–4242\u00a04242', '４２４２　４２４２－４２４２４２４２']) {
    await paste(page, text);
    expect([await control.inputValue(), await submit(page)]).toEqual([
      '4242 4242 4242 4242',
      { sent: '4242424242424242' },
    ]);
  }
  for (const text of ['4242 4242 4242 424O', '4242 4242 4242 4242 12/30', '4242'.repeat(5), '4.24242E+15', '4242']) {
    await paste(page, text);
    expect(await submit(page), text).toEqual({ message: 'Enter the digits on your card' });
  }
});

test('a select holds objects, and shows a copy of one', async () => {
  const people = [
    { id: 0, name: 'Ada' },
    { id: 7, name: 'Grace' },
  ];
  const { page, control } = await open('Assignee', { id: 7, name: 'Grace' }, { people });

  expect(await control.inputValue()).toBe('7');

  for (const [key, sent, isDirty] of [
    ['ArrowUp', people[0], true],
    ['ArrowUp', null, true],
    ['End', people[1], false],
  ] as const) {
    await control.press(key);
    expect([await submit(page), await page.evaluate('form.isDirty')]).toEqual([{ sent }, isDirty]);
  }
});

test.each([
  ['America/New_York', '2026-03-10T10:00', '2026-12-24T14:30:00.000Z'],
  ['Asia/Kolkata', '2026-03-10T19:30', '2026-12-24T04:00:00.000Z'],
  ['Pacific/Auckland', '2026-03-11T03:00', '2026-12-23T20:30:00.000Z'],
])('a meeting time is shown and typed by the clock of %s', async (timezoneId, shown, sent) => {
  const { page, control } = await open('MeetingTime', '2026-03-10T14:00:00.000Z', {}, { timezoneId });

  expect(await control.inputValue()).toBe(shown);

  await control.pressSequentially('12242026');
  await page.keyboard.press('Tab');
  await page.keyboard.type('0930A');

  expect([await control.inputValue(), await submit(page)]).toEqual(['2026-12-24T09:30', { sent }]);
});

test('a time that the clocks skip is a message, and one that they repeat keeps its baseline', async () => {
  const later = '2026-10-25T01:30:00.000Z';
  const { page, control } = await open('MeetingTime', later, {}, { timezoneId: 'Europe/Berlin' });

  for (const [text, outcome] of [
    ['2026-03-29T02:30', { message: 'This time does not exist in your time zone' }],
    ['2026-10-25T02:15', { sent: '2026-10-25T00:15:00.000Z' }],
    ['2026-10-25T02:30', { sent: later }],
  ] as const) {
    await control.fill(text);
    expect([await submit(page), await control.inputValue()]).toEqual([outcome, text]);
  }
});
