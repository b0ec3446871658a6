// Text that is not a value yet stays in its control, whatever the framework does meanwhile.

import { describe, expect, test } from 'vitest';
import { control, FRAMEWORKS, serveScenes, settle } from './testing/driver.ts';
import type { Item, Kit } from './testing/scene.ts';

const { show, showHtml } = serveScenes();

function invoice({ createField, formPlugin }: Kit) {
  const form = createField({ cents: 150, guests: null as number | null, email: '', note: '' }, formPlugin());
  const amount = { parse: (text: string) => Math.round(+text * 100), format: cents => (cents / 100).toFixed(2) };
  const sent: unknown[] = [];

  const items: Item[] = [
    { field: form.at('cents'), title: 'Amount', options: amount, hasInlineRef: true },
    { field: form.at('guests'), title: 'Guests', options: { type: 'number' } },
    { field: form.at('email'), title: 'Email', options: { type: 'email' } },
    { field: form.at('note'), title: 'Note', tag: 'textarea' },
  ];
  return { form, sent, items: () => items, save: () => form.submit(value => void sent.push(value)) };
}

describe.each(FRAMEWORKS)('%s', framework => {
  test('half a number that was typed before hydration blocks a submit', async () => {
    const { page, hydrate } = await showHtml(framework, invoice);

    await control(page, 'Guests').pressSequentially('5e');

    const scene = await hydrate();

    await page.getByText('Save').click();
    await expect.poll(() => scene.evaluate(({ form }) => form.at('guests').error?.code)).toBe('bad_input');
    expect(await scene.evaluate(({ sent }) => sent)).toEqual([]);
  });

  test('an amount that was begun before hydration is typed on', async () => {
    const { page, hydrate } = await showHtml(framework, invoice);

    await control(page, 'Amount').fill('2.');

    const scene = await hydrate();

    await page.keyboard.type('5');
    expect(await scene.evaluate(({ form }) => form.value.cents)).toBe(250);
  });
});

describe.each(['react', 'reactUncontrolled', 'react18'] as const)('%s', binding => {
  test('a ref that is written in place leaves an amount as it is typed, until it is left', async () => {
    const { page, scene } = await show(binding, invoice);

    await page.keyboard.press('Tab');
    await page.keyboard.type('12.');
    await scene.evaluate(({ form }) => form.at('cents').addError('Too much'));
    await settle(page);
    await page.keyboard.type('5');
    expect(await control(page, 'Amount').inputValue()).toBe('12.5');

    await page.keyboard.press('Tab');
    await expect.poll(() => control(page, 'Amount').inputValue()).toBe('12.50');
  });
});

test("a lone minus sign blocks a submit where a UI kit passes on only React's onChange", async () => {
  const { page, scene } = await show('react', ({ createField, formPlugin }) => {
    const form = createField({ guests: null }, formPlugin());
    const item = { field: form.at('guests'), title: 'Guests', options: { type: 'number' } };

    return { form, items: () => [{ ...item, attributes: { onInput() {} } }], save: () => form.submit(() => {}) };
  });

  await control(page, 'Guests').pressSequentially('-\n');
  await expect.poll(() => scene.evaluate(({ form }) => form.at('guests').error?.code)).toBe('bad_input');
});

test.each(['Email', 'Note'])('an uncontrolled %s keeps a character that comes just before a render', async title => {
  const { page, scene } = await show('reactUncontrolled', invoice);
  const key = title.toLowerCase() as 'email' | 'note';

  await scene.evaluate(({ form }, key) => {
    const field = form.at(key);

    addEventListener('input', () => (field.clearErrors(), field.addError(`After ${field.value}`)), true);
  }, key);
  await control(page, title).pressSequentially('ada');

  expect(await scene.evaluate(({ form }, key) => form.value[key], key)).toBe('ada');
});
