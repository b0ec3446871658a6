import type { Page } from 'playwright-core';
import { type Key, rowOf } from './kits.ts';

declare const form: any;

/** Lets the timers run that a kit or the form has started by now. PrimeVue's select reports a blur after 100 ms. */
export const settle = (page: Page, delay = 120) =>
  page.evaluate(delay => new Promise(done => setTimeout(done, delay)), delay);

export const touchedKeys = (page: Page): Promise<Key[]> =>
  page.evaluate(() => Object.keys(form.initialValue).filter(key => form.at(key).isTouched) as Key[]);

export const hasFocus = (page: Page, key: Key) =>
  rowOf(page, key).evaluate(row => row.contains(document.activeElement));

export const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
