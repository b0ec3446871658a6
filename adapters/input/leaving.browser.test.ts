// A field is touched when the person leaves it, whichever framework renders its control.

import type { JSHandle, Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { BINDINGS, control, serveScenes, settle } from './testing/driver.ts';
import type { Kit, Scene } from './testing/scene.ts';

const { show } = serveScenes();

function signUp({ createField, formPlugin, zodPlugin, z }: Kit) {
  const schema = z.object({
    email: z.email('Enter the address at which we can reach you about this order'),
    topics: z.array(z.string()).min(2, 'Choose two'),
  });
  const form = createField({ email: '', topics: [] as string[] }, [zodPlugin(schema), formPlugin()]);

  return {
    form,
    items: () => [
      ...['Art', 'Music'].map(value => ({
        field: form.at('topics'),
        title: value,
        options: { type: 'checkbox', value },
      })),
      { field: form.at('email'), title: 'Email' },
    ],
    save: () =>
      form.submit(() => {
        form.reset();
        document.querySelector('dialog')!.close();
      }),
  };
}

async function stateOf(page: Page, scene: JSHandle<Scene>) {
  await settle(page);
  return {
    isTouched: await scene.evaluate(({ form }) => form.isTouched),
    messages: (await page.locator('span').allTextContents()).filter(Boolean),
  };
}

const UNTOUCHED = { isTouched: false, messages: [] };

describe.each(BINDINGS)('%s', binding => {
  test('half an email shows no error while another tab is in front', async () => {
    const { page, scene } = await show(binding, signUp, {});
    const devtools = await page.context().newCDPSession(page);

    // Playwright makes every page believe that it has the focus.
    await devtools.send('Emulation.setFocusEmulationEnabled', { enabled: true });
    await control(page, 'Email').pressSequentially('ada@');
    await control(page, 'Email').evaluate(input => input.addEventListener('blur', () => (document.title = 'Blurred')));
    await devtools.send('Emulation.setFocusEmulationEnabled', { enabled: false });
    await (await page.context().newPage()).bringToFront();
    await expect.poll(() => page.title()).toBe('Blurred');

    await page.bringToFront();
    expect(await stateOf(page, scene)).toEqual(UNTOUCHED);

    await page.keyboard.press('Tab');
    await page.getByText('Enter the address').waitFor();
  });

  test('the labels of a group do not leave it, and an error does not take the click from a button', async () => {
    const { page, scene } = await show(binding, signUp);

    await page.addStyleTag({ content: 'body { width: 344px }' });

    for (const title of ['Art', 'Music', 'Art']) {
      await page.getByText(title).click();
    }
    expect(await stateOf(page, scene)).toEqual(UNTOUCHED);

    await page.getByText('Email').click();
    await page.getByText('Choose two').first().waitFor();

    const button = page.getByText('Reset');
    const { x, y } = (await button.boundingBox())!;

    await button.evaluate(element => {
      element.addEventListener('click', event => {
        event.preventDefault();
        document.title = 'Cancelled';
      });
    });
    await page.mouse.move(x + 4, y + 4);
    await page.mouse.down();
    await settle(page);
    await page.mouse.up();
    await page.getByText('Enter the address').waitFor();

    expect(await page.title()).toBe('Cancelled');
    expect((await button.boundingBox())!.y).toBeGreaterThan(y + 4);
  });

  test('a handler that resets the form and closes its dialog leaves it fresh', async () => {
    const { page, scene } = await show(binding, signUp);

    await scene.evaluate(({ form }) => {
      const dialog = document.body.appendChild(document.createElement('dialog'));

      dialog.append(document.querySelector('main')!);
      dialog.showModal();
      form.at('topics').setValue(['Art', 'Music']);
    });
    await control(page, 'Email').pressSequentially('a@b.co\n');
    await page.locator('dialog').waitFor({ state: 'hidden' });

    expect(await stateOf(page, scene)).toEqual(UNTOUCHED);
    expect(await control(page, 'Email').inputValue()).toBe('');
  });
});
