// Between what is typed and the value: unreadable input, `empty`, `parse`, `format`, and `uncontrolled`.

import type { JSHandle } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { BINDINGS, control, isByRef, serveScenes, settle } from './testing/driver.ts';
import { KINDS } from './testing/kinds.ts';
import type { Item, Kit, Scene } from './testing/scene.ts';

const { show } = serveScenes();

const UNCONTROLLED = ['reactUncontrolled', 'react18Uncontrolled'] as const;

function booking({ createField, formPlugin, zodPlugin, z }: Kit) {
  const schema = z.object({ day: z.string().nullable(), until: z.string().optional(), guests: z.number().optional() });
  const form = createField({ day: '2025-01-30' } as { day: string | null; until?: string; guests?: number }, [
    zodPlugin(schema),
    formPlugin(),
  ]);
  const sent: unknown[] = [];

  return {
    form,
    sent,
    items: (): Item[] => [
      { field: form.at('day'), title: 'Day', options: { type: 'date' } },
      { field: form.at('until'), title: 'Until', options: { type: 'date' } },
      { field: form.at('guests'), title: 'Guests', options: { type: 'number' } },
    ],
    save: () => form.submit(value => void sent.push(value)),
  };
}

function invoice({ createField, formPlugin }: Kit) {
  const form = createField(
    { cents: 150 as number | null, note: 'Paid' as string | null, tags: [{ id: 2 }] },
    formPlugin()
  );
  const tags = [{ id: 1 }, { id: 2 }];

  function parse(text: string): number {
    if (!/^\d+(\.\d{0,2})?$/.test(text.trim())) {
      throw new Error('No amount');
    }
    return Math.round(+text * 100);
  }
  const amount = { parse, format: (cents: number) => (cents / 100).toFixed(2) };
  const byId = { parse: (id: string) => tags[+id - 1], format: (tag: { id: number }) => String(tag.id) };

  const items: Item[] = [
    { field: form.at('cents'), title: 'Amount', options: amount },
    { field: form.at('cents'), title: 'Copy', options: amount },
    { field: form.at('note'), title: 'Note', options: { empty: null } },
    {
      field: form.at('tags'),
      title: 'Tags',
      tag: 'select',
      options: { multiple: true, ...byId },
      choices: () => ['1', '2'],
    },
  ];
  return { form, items: () => items };
}

/** The error that each control shows. */
function errorsOf(scene: JSHandle<Scene>): Promise<string[]> {
  return scene.evaluate(({ items }) =>
    items().flatMap(({ field: { error } }) => (error ? `${error.path} ${error.code}` : []))
  );
}

describe.each(BINDINGS)('%s', binding => {
  test('30 February blocks a submit with the message of the browser, until it is corrected', async () => {
    const { page, scene } = await show(binding, booking);

    await control(page, 'Day').pressSequentially('02');
    expect([await scene.evaluate(({ form }) => form.value.day), await errorsOf(scene)]).toEqual([null, []]);

    await page.getByText('Save').click();
    await expect.poll(() => errorsOf(scene)).toEqual(['day bad_input']);
    await page
      .getByText(await control(page, 'Day').evaluate((day: HTMLInputElement) => day.validationMessage))
      .waitFor();

    // The failed submit gave the month the focus. The day and the year are still there.
    await page.keyboard.type('03\n');
    await expect.poll(() => scene.evaluate(({ sent }) => sent)).toEqual([{ day: '2025-03-30' }]);
  });

  test('half a date and half a number are errors until they are deleted or reset', async () => {
    const { page, scene } = await show(binding, booking);

    await control(page, 'Until').pressSequentially('4\n');
    await expect.poll(() => errorsOf(scene)).toEqual(['until bad_input']);

    await control(page, 'Guests').pressSequentially('5-');
    await expect.poll(() => errorsOf(scene)).toEqual(['until bad_input', 'guests bad_input']);

    await page.keyboard.press('Control+a');
    await page.keyboard.press('Backspace');
    await control(page, 'Until').press('Backspace');
    await expect.poll(() => errorsOf(scene)).toEqual([]);
    expect(await scene.evaluate(({ form, sent }) => [Object.keys(form.value), sent])).toEqual([['day'], []]);

    await control(page, 'Guests').pressSequentially('-');
    await scene.evaluate(({ form }) => form.reset());
    await page.keyboard.type('2\n');
    await expect.poll(() => scene.evaluate(({ sent }) => sent)).toEqual([{ day: '2025-01-30', guests: 2 }]);
  });
});

describe.each(BINDINGS.filter(binding => !isByRef(binding)))('%s', binding => {
  test('parsed text stands while it is edited, and is formatted when it is left', async () => {
    const { page, scene } = await show(binding, invoice);
    const state = async () => {
      await settle(page);
      return scene.evaluate(({ form }) => [
        form.value.cents,
        ...[...document.querySelectorAll('input')].slice(0, 2).map(input => input.value),
      ]);
    };
    expect(await state()).toEqual([150, '1.50', '1.50']);

    await page.keyboard.press('Tab');
    await page.keyboard.type(' 2.');
    expect(await state()).toEqual([200, ' 2.', '2.00']);

    await page.keyboard.press('Tab');
    expect(await state()).toEqual([200, '2.00', '2.00']);

    await page.keyboard.type('2x');
    await page.keyboard.press('Tab');
    expect(await state()).toEqual([null, '', '2x']);
    expect(await scene.evaluate(({ form }) => form.at('cents').error)).toMatchObject({
      code: 'bad_input',
      message: 'No amount',
    });

    await scene.evaluate(({ form }) => form.at('cents').setValue(5));
    expect([await state(), await errorsOf(scene)]).toEqual([[5, '0.05', '0.05'], []]);

    await page.keyboard.press('Backspace');
    await control(page, 'Tags').press('Shift+Home');
    expect(await scene.evaluate(({ form }) => form.value)).toEqual({
      cents: 5,
      note: null,
      tags: [{ id: 1 }, { id: 2 }],
    });
  });
});

test.each(UNCONTROLLED)('%s renders nothing for a keystroke unless the error changes', async binding => {
  const { page } = await show(binding, kit => {
    const scene = kit.emptyKinds(kit);
    const items = scene.items().filter(item => item.title.endsWith('missing'));

    return { ...scene, items: () => items };
  });
  const renders = async () => {
    await settle(page);
    return page.evaluate(() => [...new Set(window.kit.renders.splice(0))]);
  };
  await renders();

  for (const [name, { fill }] of Object.entries(KINDS).filter(([, kind]) => kind.fill)) {
    await control(page, `${name} missing`).focus();

    for (const key of fill.split(' ')) {
      await page.keyboard.press(key);
    }
  }
  expect(await renders()).toEqual([]);

  await control(page, 'email missing').press('End');
  await page.keyboard.type('m');
  expect(await renders()).toEqual([]);

  await page.keyboard.type('@');
  expect(await renders()).toEqual(['email missing']);

  await page.keyboard.type('@@');
  expect(await renders()).toEqual([]);
});
