import axe from 'axe-core';
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

/** Fails on any axe-core violation, and if the page is wider than the window. */
export async function expectAccessible(page: Page, exclude: string[] = []): Promise<void> {
  await page.evaluate(axe.source);

  const { violations }: axe.AxeResults = await page.evaluate(`axe.run(${JSON.stringify({ exclude })})`);

  expect(violations.flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html}`))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

/** The error that a screen reader would give with this input, or `null` if the input is not marked as invalid. */
export function errorOf(input: Locator): Promise<string | null | undefined> {
  return input.evaluate(element =>
    element.ariaInvalid === 'true'
      ? document.getElementById(element.getAttribute('aria-describedby') ?? '')?.textContent
      : null
  );
}

export function valuesOf(inputs: Locator): Promise<string[]> {
  return inputs.evaluateAll((elements: HTMLInputElement[]) => elements.map(element => element.value));
}

export function isFocused(target: Locator): Promise<boolean> {
  return target.evaluate(element => element === document.activeElement);
}

export function buttonOf(scope: Page | Locator, name: string): Locator {
  return scope.getByRole('button', { name, exact: true });
}

/** What the "Live state" panel shows. */
export async function stateOf(page: Page) {
  return JSON.parse(await page.locator('pre').innerText());
}
