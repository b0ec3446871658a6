import axe from 'axe-core';
import type { FieldSnapshot } from 'fieldtree/devtools';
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

/** The form's state, from the snapshot that the page offers in the console. `errors` are those that show. */
export async function stateOf(page: Page) {
  const form: FieldSnapshot = await page.evaluate('inspectForm()');
  const flatten = (field: FieldSnapshot): FieldSnapshot[] => [field, ...field.children.flatMap(flatten)];

  const errors = flatten(form).flatMap(({ path, errors }) =>
    errors.filter(error => error.isShown).map(error => [path.join('.'), error.message])
  );

  return { ...form, errors: Object.fromEntries(errors) };
}

/** The state of a form that only the browser checks, whose fields are invalid without having errors. */
export async function nativeStateOf(page: Page) {
  const { isDirty, children, value } = await stateOf(page);

  return { isDirty, invalid: children.filter(field => field.isInvalid).map(field => field.path.join('.')), value };
}
