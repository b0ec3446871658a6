import { fileURLToPath } from 'node:url';
import type { ElementsValueAccessorOptions } from 'fieldtree/plugins';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { serveSite } from '../../../testing/browser.ts';
import type {} from './site/main.ts';

export type PluginName =
  'uncontrolled' | 'constraintValidation' | 'scrollToError' | 'errors' | 'form' | 'ref' | 'reset';

interface Scene {
  html: string;
  value?: unknown;
  plugins?: PluginName[];
  formats?: ElementsValueAccessorOptions;
  /** Leaves the call of `lib.bind()` to the test. */
  isUnbound?: boolean;
  context?: BrowserContextOptions;
}

/** Returns the function that opens a page with some markup, and with a global `form` that is bound to it by name. */
export function servePages(...defaultPlugins: PluginName[]): (scene: Scene) => Promise<Page> {
  const open = serveSite({ root: fileURLToPath(new URL('site', import.meta.url)) });

  return async ({ context, plugins = defaultPlugins, ...scene }) => {
    const page = await open('/', context);

    await page.evaluate(
      ({ html, value = {}, plugins, formats, isUnbound }) => {
        document.body.innerHTML = html;
        globalThis.form = lib.createField(
          value,
          plugins.map(name =>
            name === 'uncontrolled'
              ? lib.uncontrolledPlugin(formats && lib.createElementsValueAccessor(formats))
              : lib[`${name}Plugin`]()
          )
        );
        if (!isUnbound) {
          lib.bind();
        }
      },
      { ...scene, plugins }
    );
    return page;
  };
}

export function valueOf(page: Page): Promise<any> {
  return page.evaluate(() => form.value);
}

export function setValue(page: Page, value: unknown): Promise<void> {
  return page.evaluate(next => form.setValue(next), value);
}

/** The values of the checked inputs and the selected options. */
export function chosen(page: Page): Promise<string[]> {
  return page.$$eval(':checked', elements => elements.map(element => (element as HTMLInputElement).value));
}

export function focusedName(page: Page): Promise<string | null> {
  return page.evaluate(() => document.activeElement!.getAttribute('name'));
}
