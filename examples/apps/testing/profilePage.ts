// The page that all three apps have.

import type { Locator, Page } from 'playwright-core';
import { buttonOf } from '../../testing/page.ts';

let lastId = 0;

/** The path of a profile that no other test edits. */
export function newProfilePath(): string {
  return `/profiles/${++lastId}`;
}

export function control(page: Page, name: string): Locator {
  return page.locator(`[name="${name}"]`);
}

export async function fill(page: Page, texts: Record<string, string>): Promise<void> {
  for (const [name, text] of Object.entries(texts)) {
    await control(page, name).fill(text);
  }
}

/** What each of the form's own controls shows, by its name. */
export function shown(page: Page): Promise<Record<string, string | boolean>> {
  return page
    .locator('form [name]:not([type=hidden])')
    .evaluateAll((controls: HTMLInputElement[]) =>
      Object.fromEntries(controls.map(it => [it.name, it.type === 'checkbox' ? it.checked : it.value]))
    );
}

/** The text that describes each invalid control, by its name. */
export function errors(page: Page): Promise<Record<string, string>> {
  return page
    .locator('[aria-invalid=true]')
    .evaluateAll((controls: HTMLInputElement[]) =>
      Object.fromEntries(
        controls.map(it => [it.name, document.getElementById(it.getAttribute('aria-describedby')!)?.textContent])
      )
    );
}

export function hydration(page: Page): Promise<void> {
  return page.getByRole('button', { name: 'Add a skill', disabled: false }).waitFor();
}

/** Presses Save. Without scripts that loads another document, which this waits for. */
export async function save(page: Page, hasScripts: boolean): Promise<void> {
  await Promise.all([hasScripts || page.waitForEvent('load'), buttonOf(page, 'Save').click()]);
}

/** The row that the server has stored, as the page after a save prints it. */
export function savedRow(page: Page): Promise<string | null> {
  return page.locator('code', { hasText: 'profile' }).textContent();
}

/** Keeps the page's scripts from arriving, as a slow network does, until the returned function is called. */
export async function holdScripts(page: Page): Promise<() => void> {
  let release!: () => void;
  const released = new Promise<void>(resolve => (release = resolve));

  await page.route(/\.js(\?|$)/, route => released.then(() => route.continue()));
  return release;
}
