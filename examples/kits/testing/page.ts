import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { serveSite } from '../../../testing/browser.ts';
import site from '../vite.config.ts';
import { type Key, type Kit, rowOf } from './kits.ts';

declare const form: any;

/** Serves a folder of this package with the packed library. Returns the function that opens a kit's page. */
export function serveKits(folder = '.'): (kit: Kit) => Promise<Page> {
  const openPage = serveSite({ ...site, root: join(site.root!, folder), isPacked: true, reusesTab: true });

  return async kit => {
    const page = await openPage(`/?kit=${kit.name}`);

    await page.setViewportSize({ width: 900, height: 1100 });
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await rowOf(page, 'room').waitFor();
    return page;
  };
}

/** Lets the timers run that a kit or the form has started by now. PrimeVue's select reports a blur after 100 ms. */
export const settle = (page: Page, delay = 120) =>
  page.evaluate(delay => new Promise(done => setTimeout(done, delay)), delay);

export const touchedKeys = (page: Page): Promise<Key[]> =>
  page.evaluate(() => Object.keys(form.initialValue).filter(key => form.at(key).isTouched) as Key[]);

export const hasFocus = (page: Page, key: Key) =>
  rowOf(page, key).evaluate(row => row.contains(document.activeElement));

export const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
