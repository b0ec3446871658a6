// The same tests for every control of every kit. Each also fails on a warning or an error in the page's console.

import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { blank, type Booking, saved } from './shared/booking.ts';
import {
  animationsEnded,
  enter,
  entered,
  kits,
  optionOf,
  popupsClosed,
  rowOf,
  shownIn,
  titles,
  tryToChange,
} from './testing/kits.ts';
import { hasFocus, press, serveKits, settle, touchedKeys } from './testing/page.ts';
import { ariaFaults, speechAtFocus } from './testing/speech.ts';

declare const form: any;

const open = serveKits();

describe.each(kits)('$name', kit => {
  const { keys } = kit;
  const part = (booking: Booking) => Object.fromEntries(keys.map(key => [key, booking[key]]));

  async function expectValue(page: Page, booking: Booking): Promise<void> {
    const shown = async () =>
      Object.fromEntries(await Promise.all(keys.map(async key => [key, await shownIn(page, key)])));

    await expect.poll(() => page.evaluate(() => form.value)).toEqual(part(booking));
    await expect.poll(shown).toEqual(part(booking));
  }

  async function expectFresh(page: Page, booking: Booking): Promise<void> {
    await settle(page);
    await expectValue(page, booking);
    expect(await page.evaluate(() => [form.isTouched, form.isDirty, form.errorCount])).toEqual([false, false, 0]);
    expect(await page.locator('[aria-invalid=true]').count()).toBe(0);
  }

  test('what is entered reaches the form, and a field is touched only once it is left', async () => {
    const page = await open(kit);

    for (const [index, key] of keys.entries()) {
      await enter(page, kit, key, async () => {
        await settle(page, 20);
        expect(await touchedKeys(page), `while in ${key}`).toEqual(keys.slice(0, index));
      });
      await settle(page);
      expect(await touchedKeys(page), `still in ${key}`).toEqual(keys.slice(0, index));

      await animationsEnded(page);
      await page.click('h1');
      await expect.poll(() => touchedKeys(page)).toEqual(keys.slice(0, index + 1));
    }
    await expectValue(page, entered);
    await press(page, 'Book');
    await page.getByText('Booked').waitFor();
  });

  test('Tab touches each field as it leaves it, and changes no value', async () => {
    const page = await open(kit);

    await page.getByRole('link').last().focus();
    await page.keyboard.press('Tab');

    for (const [index, key] of keys.entries()) {
      expect(await hasFocus(page, key), key).toBe(true);

      // A date has several stops, and some calendars open as their input gets the focus.
      while (await hasFocus(page, key)) {
        await settle(page, 20);
        expect(await touchedKeys(page), `while in ${key}`).toEqual(keys.slice(0, index));

        if (await rowOf(page, key).locator('[aria-expanded=true]').count()) {
          await page.keyboard.press('Escape');
          await popupsClosed(page);
        }
        await page.keyboard.press('Tab');
      }
      await expect.poll(() => touchedKeys(page)).toEqual(keys.slice(0, index + 1));
    }
    await expectValue(page, blank);
  });

  test('a failed submit focuses the invalid control, and a screen reader gets its name and its error', async () => {
    const page = await open(kit);

    for (const key of keys) {
      await page.evaluate(value => form.setValue(value), { ...part(saved), [key]: blank[key] });
      await press(page, 'Book');
      await expect.poll(() => hasFocus(page, key), { message: key }).toBe(true);

      const message = await page.evaluate(key => form.at(key).errors[0].message, key);

      await expect
        .poll(() => speechAtFocus(page), { message: key })
        .toEqual({
          name: expect.stringContaining(titles[key]),
          description: expect.stringContaining(message),
          isInvalid: true,
        });
    }
    await page.evaluate(value => form.setValue(value), part(saved));
    await expect.poll(() => page.locator('[aria-invalid=true]').count()).toBe(0);
  });

  test('a control that was disabled for the submit gets the focus when the server refuses it', async () => {
    const page = await open(kit);

    await press(page, 'Load a booking');
    await page.evaluate(() => void form.disableWhen(() => form.isSubmitting));

    for (const key of keys) {
      await page.getByRole('button', { name: 'Book', exact: true }).focus();
      await page.evaluate(
        key =>
          form.submit(async () => {
            await new Promise(done => setTimeout(done, 20));
            form.setServerErrors([{ path: [key], message: 'Taken' }]);
          }),
        key
      );
      await expect.poll(() => hasFocus(page, key), { message: key }).toBe(true);
    }
  });

  test('a screen reader is told which controls are required, in ARIA that is valid', async () => {
    const page = await open(kit);

    // ARIA has no way to say it of a button that opens a list, or of a date in several parts.
    for (const key of keys.filter(key => !kit.unmarked?.includes(key))) {
      const row = rowOf(page, key);
      const marked = row.or(row.locator('*')).and(page.locator('[aria-required=true]:is(input, [role])'));

      await expect.poll(() => marked.count(), { message: key }).toBeGreaterThan(0);
    }
    await press(page, 'Book');
    await rowOf(page, 'room').getByText('Choose a room').waitFor();
    expect(await ariaFaults(page)).toEqual([]);
  });

  test('setValue shows in the controls, and reset() empties them', async () => {
    const page = await open(kit);

    await press(page, 'Book');
    await page.evaluate(value => form.setValue(value), part(saved));
    await expectValue(page, saved);
    await page.evaluate(() => form.reset());
    await expectFresh(page, blank);
  });

  test('a reset button returns to the baseline, also to one that came after the first render', async () => {
    const page = await open(kit);

    await press(page, 'Load a booking');
    await enter(page, kit, 'room');
    await press(page, 'Reset');
    await expectFresh(page, blank);

    await page.evaluate(value => form.rebase(value), part(saved));
    await expectValue(page, saved);
    await press(page, 'Reset');
    await expectFresh(page, saved);

    await page.evaluate(value => form.setValue(value), part({ ...entered, terms: false }));
    await press(page, 'Reset');
    await expectFresh(page, saved);
  });

  test("a reset that is prevented, or that is React's after an action, keeps the values", async () => {
    const page = await open(kit);

    await press(page, 'Load a booking');
    await press(page, 'Book');
    await page.getByText('Booked').waitFor();

    const posted = () => page.evaluate(() => [...new FormData(document.forms[0])]);
    const before = await posted();

    await page.evaluate(() => document.forms[0]!.reset());
    await settle(page);
    await expectValue(page, saved);
    expect(await posted()).toEqual(before);

    await page.evaluate(() => (document.forms[0]!.onreset = event => event.preventDefault()));
    await press(page, 'Reset');
    await settle(page);
    await expectValue(page, saved);
  });

  test('disableWhen takes every control out of reach, and gives it back', async () => {
    const page = await open(kit);

    await press(page, 'Load a booking');
    await page.getByLabel('Disabled').check();
    await page.getByRole('link').last().focus();
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => document.activeElement!.outerHTML)).toContain('>Book<');

    await rowOf(page, 'room').locator(kit.opener).click({ force: true });
    expect(await page.locator('[aria-expanded=true]').count()).toBe(0);
    await expectValue(page, saved);

    await page.getByLabel('Disabled').uncheck();
    await enter(page, kit, 'room');
    await expectValue(page, { ...saved, room: entered.room });
  });

  test('readonlyWhen keeps every value, in the form and on the screen', async () => {
    const page = await open(kit);

    await press(page, 'Load a booking');
    await page.getByLabel('Read-only').check();

    for (const key of keys) {
      await tryToChange(page, kit, key);
      await page.mouse.click(1, 1);
      await popupsClosed(page);
    }
    await expectValue(page, saved);
  });

  test('a change that a subscriber takes back is taken off the screen', async () => {
    const page = await open(kit);

    await page.evaluate(value => {
      form.rebase(value);
      form.on('change:value', () => form.isDirty && form.setValue(value));
    }, part(saved));

    for (const key of keys.filter(key => key !== 'arrival')) {
      await tryToChange(page, kit, key);
      await page.mouse.click(1, 1);
      await popupsClosed(page);
    }
    await expectValue(page, saved);
  });

  test('a list that is closed with no choice has not been left', async () => {
    const page = await open(kit);

    await rowOf(page, 'room').locator(kit.opener).click();
    await optionOf(page, 'Double').waitFor();
    await settle(page);
    await page.keyboard.press('Escape');
    await popupsClosed(page);
    await settle(page);
    expect([await touchedKeys(page), await hasFocus(page, 'room')]).toEqual([[], true]);

    await page.click('h1');
    await rowOf(page, 'room').getByText('Choose a room').waitFor();
  });

  test('a control that is emptied takes its edit back', async () => {
    const page = await open(kit);

    for (const key of keys.filter(key => key === 'name' || key === 'guests' || key === 'terms')) {
      await enter(page, kit, key);
      await page.click('h1');
      await expect.poll(() => page.evaluate(() => form.isDirty)).toBe(true);

      if (key === 'terms') {
        await enter(page, kit, key);
      } else {
        await rowOf(page, key).locator('input:visible').press('ControlOrMeta+a');
        await page.keyboard.press('Backspace');
      }
      await page.click('h1');
      await expectValue(page, blank);
    }
    if (kit.name === 'react-select') {
      await enter(page, kit, 'room');
      await page.keyboard.press('Backspace');
      await expectValue(page, blank);
    }
  });

  test.runIf(kit.calendar)('the calendar is part of its field', async () => {
    const page = await open(kit);

    await press(page, 'Load a booking');
    await rowOf(page, 'arrival').locator(kit.calendar!).click();
    await page.getByRole('grid').getByText('20', { exact: true }).click();
    await popupsClosed(page);
    await settle(page);
    await expectValue(page, { ...saved, arrival: '2030-05-20' });
    expect(await touchedKeys(page)).toEqual([]);

    await page.click('h1');
    await expect.poll(() => touchedKeys(page)).toEqual(['arrival']);
  });
});
