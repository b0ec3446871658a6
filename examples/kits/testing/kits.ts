// How a person uses each control, and reads it. It goes by roles and text, so it is nearly the same for every kit.

import type { Locator, Page } from 'playwright-core';
import type { Booking } from '../shared/booking.ts';

export type Key = keyof Booking;

export const titles: Record<Key, string> = {
  name: 'Name',
  guests: 'Guests',
  room: 'Room',
  extras: 'Extras',
  terms: 'I accept the terms',
  payment: 'Payment',
  arrival: 'Arrival',
};

export interface Kit {
  name: string;
  keys: Key[];
  /** What a person clicks to open a select. */
  opener: string;
  /** What a person clicks to open the calendar, if the kit has one. */
  calendar?: string;
  /** The keys that enter 21 June 2031. */
  dateKeys?: string;
  /** The controls whose role cannot be `aria-required`. */
  unmarked?: Key[];
}

const keys = Object.keys(titles) as Key[];

export const kits: Kit[] = [
  { name: 'MUI', keys, unmarked: ['arrival'], opener: '[role=combobox]', calendar: 'button', dateKeys: '06212031' },
  { name: 'Radix', keys, unmarked: ['extras'], opener: '[role=combobox]', dateKeys: '06212031' },
  {
    name: 'React Aria',
    keys,
    unmarked: ['room', 'extras', 'arrival'],
    opener: 'button',
    calendar: 'button',
    dateKeys: '06212031',
  },
  { name: 'react-select', keys: ['room', 'extras'], opener: '[class$=control]' },
  { name: 'PrimeVue', keys, opener: '[data-pc-section=dropdown]', calendar: 'input', dateKeys: '06/21/2031' },
  { name: 'Element Plus', keys, opener: '.el-select__suffix', calendar: 'input', dateKeys: '2031-06-21' },
  { name: 'Kobalte', keys, unmarked: ['room', 'extras'], opener: 'button', dateKeys: '06212031' },
];

/** What `enter` enters. */
export const entered: Booking = {
  name: 'Ada',
  guests: 12,
  room: 'Double',
  extras: ['Breakfast', 'Sauna'],
  terms: true,
  payment: 'Cash',
  arrival: '2031-06-21',
};

/** A control with its label and its message. */
export function rowOf(page: Page, key: Key): Locator {
  return page.locator('#controls > *').filter({ hasText: new RegExp(titles[key]) });
}

export function optionOf(page: Page, name: string): Locator {
  return page.getByRole('option', { name, exact: true }).and(page.locator(':not(option):visible'));
}

/** Waits until no list or calendar is open, or on its way out. */
export async function popupsClosed(page: Page): Promise<void> {
  await page.locator(':is([role=listbox], [role=grid]):visible').first().waitFor({ state: 'hidden' });
}

/** PrimeVue's calendar ignores a click outside until it has finished opening. */
export async function animationsEnded(page: Page): Promise<void> {
  await page.waitForFunction(
    () =>
      !document.querySelector('[class*=-enter-active]') &&
      document
        .getAnimations()
        .every(({ playState, effect }) => playState !== 'running' || effect?.getTiming().iterations === Infinity)
  );
}

/** Enters a value with the mouse and the keyboard, and stays at the control. Calls `afterStep` on the way. */
export async function enter(page: Page, kit: Kit, key: Key, afterStep = async () => {}): Promise<void> {
  const row = rowOf(page, key);
  const isToggles = kit.name === 'Radix' && key === 'extras';

  async function click(target: Locator, position?: { x: number; y: number }): Promise<void> {
    await target.click({ position });
    await afterStep();
  }

  if (key === 'terms') {
    await click(row.getByText(titles.terms));
  } else if (key === 'payment' || isToggles) {
    for (const text of isToggles ? entered.extras : ['Card', 'Cash']) {
      await click(row.getByText(text, { exact: true }));
    }
  } else if (key === 'room' || key === 'extras') {
    for (const name of [entered[key]!].flat()) {
      if (!(await row.locator('[aria-expanded=true]').count())) {
        await click(row.locator(kit.opener));
      }
      await click(optionOf(page, name));
    }
    if (key === 'extras' && (await row.locator('[aria-expanded=true]').count())) {
      await closeList(page, kit);
    }
    await popupsClosed(page);
  } else {
    await click(row.locator('[role=spinbutton], input').first(), key === 'arrival' ? { x: 12, y: 8 } : undefined);
    await page.keyboard.type(key === 'arrival' ? kit.dateKeys! : String(entered[key]));
  }
  await afterStep();
}

/** Does what would change a control that has a value, whether or not it responds. */
export async function tryToChange(page: Page, kit: Kit, key: Key): Promise<void> {
  const row = rowOf(page, key);
  const isList = key === 'room' || (key === 'extras' && kit.name !== 'Radix');

  if (isList) {
    const option = optionOf(page, key === 'room' ? 'Double' : 'Sauna');

    await row.locator(kit.opener).click({ force: true });

    if (await row.locator('[aria-expanded=true]').count()) {
      await option.click();
    }
  } else if (key === 'terms' || key === 'payment' || key === 'extras') {
    await row.getByText({ terms: titles.terms, payment: 'Cash', extras: 'Sauna' }[key]).click({ force: true });
  } else {
    await row.locator('[role=spinbutton], input').first().click({ force: true });
    await page.keyboard.type('1');
  }
}

/** In Kobalte, Escape clears the selection. */
async function closeList(page: Page, kit: Kit): Promise<void> {
  if (kit.name === 'Kobalte') {
    await rowOf(page, 'extras').locator(kit.opener).click();
  } else {
    await page.keyboard.press('Escape');
  }
}

/** The value that a person would read off the control. */
export async function shownIn(page: Page, key: Key): Promise<unknown> {
  const row = rowOf(page, key);

  if (key === 'terms') {
    return row.getByRole('checkbox').isChecked();
  }
  if (key === 'payment') {
    return (await row.ariaSnapshot()).match(/radio "(\w+)" \[checked]/)?.[1] ?? null;
  }
  const text = await row.evaluate(visibleText);
  const options = text.match(/Single|Double|Suite|Breakfast|Parking|Sauna/g) ?? [];

  if (key === 'room' || key === 'extras') {
    return key === 'room' ? (options[0] ?? null) : options;
  }
  if (key === 'arrival') {
    const [, month, day, year] = text.match(/(\d+)\W+(\d+)\W+(\d{4})/) ?? [];

    return year
      ? `${year}-${month!.padStart(2, '0')}-${day!.padStart(2, '0')}`
      : (text.match(/\d{4}-\d+-\d+/)?.[0] ?? null);
  }
  const value = await row.locator('input:visible').inputValue();

  return key === 'name' ? value : value === '' ? null : Number(value);
}

function visibleText(row: Element): string {
  const UNSEEN =
    'select, [aria-hidden=true]:is(input), [aria-pressed=false], [role=log], [id$=live-region], [role=listbox]';

  const textOf = (node: Node): string => {
    if (!(node instanceof Element)) {
      return node instanceof Text ? node.data : '';
    }
    if (node.matches(UNSEEN) || !node.checkVisibility()) {
      return '';
    }
    return node instanceof HTMLInputElement
      ? node.tabIndex < 0
        ? ''
        : node.value
      : [...node.childNodes].map(textOf).join(' ');
  };
  return textOf(row);
}
