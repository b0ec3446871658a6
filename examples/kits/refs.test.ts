// `field.ref` alone, on components whose ref is a wrapper, an instance or a Vue component.

import { describe, expect, test } from 'vitest';
import { blank, saved } from './shared/booking.ts';
import { enter, kits, shownIn } from './testing/kits.ts';
import { hasFocus, press, serveKits, settle, touchedKeys } from './testing/page.ts';

declare const form: any;

const open = serveKits('testing/refs');

describe.each(kits.filter(({ name }) => name !== 'Radix' && name !== 'Kobalte'))('$name by ref', kit => {
  const isVue = kit.name === 'PrimeVue' || kit.name === 'Element Plus';

  test('a select is touched when it is left, and not as its list opens', async () => {
    const page = await open(kit);

    await enter(page, kit, 'room', async () => {
      await settle(page);
      expect(await touchedKeys(page)).toEqual([]);
    });
    await page.click('h1');
    await expect.poll(() => touchedKeys(page)).toEqual(['room']);
    expect(await page.evaluate(() => form.value.room)).toBe('Double');
  });

  test('a failed submit focuses each control', async () => {
    const page = await open(kit);

    for (const key of isVue ? kit.keys : (['room'] as const)) {
      await page.evaluate(value => form.setValue(value), { ...saved, [key]: blank[key] });
      await press(page, 'Book');
      await expect.poll(() => hasFocus(page, key), { message: key }).toBe(true);
    }
  });

  if (isVue) {
    test('a number that the control reports as it is left is kept', async () => {
      const page = await open(kit);

      await enter(page, kit, 'guests');
      await page.click('h1');
      await expect.poll(() => touchedKeys(page)).toEqual(['guests']);
      expect(await page.evaluate(() => [form.value.guests, form.at('guests').errors])).toEqual([12, []]);
      expect(await shownIn(page, 'guests')).toBe(12);
    });
  }
});
