import { describe, expect, test } from 'vitest';
import { addScene, control, formData, FRAMEWORKS, serveScenes, settle } from './testing/driver.ts';
import type { Kit } from './testing/scene.ts';

const { show } = serveScenes();

function booking({ createField, formPlugin }: Kit) {
  const form = createField({ beds: 1, isSmoking: null as boolean | null, hasPet: false }, formPlugin());

  return {
    form,
    isBare: location.hash === '#bare',
    items: () => [
      ...[1, 2].map(value => ({ field: form.at('beds'), title: `${value} beds`, options: { type: 'radio', value } })),
      { field: form.at('isSmoking'), title: 'Smoking', options: { type: 'radio', value: true } },
      { field: form.at('isSmoking'), title: 'No smoking', options: { type: 'radio', value: false } },
      { field: form.at('hasPet'), title: 'Pet', options: { type: 'checkbox' } },
    ],
  };
}

function floors({ createField, formPlugin, signal }: Kit) {
  const form = createField({ floors: null as number[] | null }, formPlugin());
  const offered = signal([1]);

  return {
    form,
    offered,
    items: () =>
      offered.value.map(value => ({
        field: form.at('floors'),
        title: `Floor ${value}`,
        options: { type: 'checkbox', value },
      })),
  };
}

function shipping({ createField, formPlugin, signal }: Kit) {
  const form = createField({ country: 'Japan', days: ['Tue'], boxes: 2 }, formPlugin());
  const countries = signal<string[]>([]);
  const tag = 'select' as const;

  return {
    form,
    countries,
    items: () => [
      { field: form.at('country'), title: 'Country', tag, choices: () => countries.value },
      { field: form.at('days'), title: 'Days', tag, options: { multiple: true }, choices: () => ['Mon', 'Tue', 'Wed'] },
      { field: form.at('boxes'), title: 'Boxes', tag, choices: () => ['1', '2', '3'] },
    ],
  };
}

const checkedLabels = (inputs: HTMLInputElement[]) => inputs.map(input => input.labels![0]!.textContent);

describe.each(FRAMEWORKS)('%s', framework => {
  test('the options of radios keep their type, and a lone checkbox is a boolean', async () => {
    const { page, scene } = await show(framework, booking);

    await control(page, '1 beds').press('ArrowDown');
    await control(page, 'No smoking').click();
    await control(page, 'Pet').press('Space');

    expect(await scene.evaluate(({ form }) => form.value)).toEqual({ beds: 2, isSmoking: false, hasPet: true });
    expect(await formData(page)).toEqual(['beds=2', 'isSmoking=false', 'hasPet=on']);

    await scene.evaluate(({ form }) => form.setValue({ beds: 1, isSmoking: null, hasPet: false }));
    expect(await formData(page)).toEqual(['beds=1']);
  });

  test('a choice that a subscriber refuses is undone', async () => {
    const { page, scene } = await show(framework, booking);

    await scene.evaluate(({ form }) => void form.on('change:value', () => form.setValue(form.initialValue)));
    await control(page, '2 beds').click();
    await control(page, 'Pet').click();
    await settle(page);

    expect(await formData(page)).toEqual(['beds=1']);
  });

  test('moving among the radios of a group is no blur, and leaving them is', async () => {
    const { page, scene } = await show(framework, booking);
    const isTouched = () => scene.evaluate(({ form }) => form.at('beds').isTouched);

    await control(page, '1 beds').press('ArrowDown');
    expect(await isTouched()).toBe(false);

    await page.keyboard.press('Tab');
    expect(await isTouched()).toBe(true);
  });

  test.each(['wrapped', 'bare'])('the radios of two %s forms leave each other alone', async hash => {
    const { page } = await show(framework, ({ createField }) => {
      const form = createField('');
      return { form, items: () => [{ field: form, title: 'Search' }] };
    });
    await page.evaluate(hash => void (location.hash = hash), hash);

    const scenes = [await addScene(page, framework, booking), await addScene(page, framework, booking)];
    expect(await page.locator(':checked').evaluateAll(checkedLabels)).toEqual(['1 beds', '1 beds']);

    await control(page, '1 beds').last().press('ArrowDown');
    await settle(page);
    expect(await page.locator(':checked').evaluateAll(checkedLabels)).toEqual(['1 beds', '2 beds']);

    await page.keyboard.press('ArrowDown');
    await control(page, '1 beds').first().press('ArrowDown');
    await settle(page);
    expect(await page.locator(':checked').evaluateAll(checkedLabels)).toEqual(['2 beds', '1 beds']);
    expect(await Promise.all(scenes.map(scene => scene.evaluate(({ form }) => form.value.beds)))).toEqual([2, 1]);
  });

  test('a checkbox group with one option holds an array', async () => {
    const { page, scene } = await show(framework, floors);

    await control(page, 'Floor 1').click();
    expect(await scene.evaluate(({ form }) => form.value.floors)).toEqual([1]);

    await control(page, 'Floor 1').click();
    expect(await scene.evaluate(({ form }) => form.value.floors)).toEqual([]);
  });

  test('a checkbox group is in document order, and keeps choices that are off screen', async () => {
    const { page, scene } = await show(framework, floors);

    await scene.evaluate(({ form, offered }) => {
      form.setValue({ floors: [9] });
      offered.value = [0, 1, 2];
    });
    for (const title of ['Floor 2', 'Floor 1', 'Floor 0', 'Floor 2']) {
      await control(page, title).click();
    }
    expect(await scene.evaluate(({ form }) => form.value.floors)).toEqual([9, 0, 1]);
  });

  test('checkboxes follow their format', async () => {
    const { page, scene } = await show(framework, ({ createField }) => {
      const form = createField({ wrap: null, days: [false, true] });
      const booleans = { type: 'checkbox', checkboxFormat: 'booleanArray' as const };
      const value = { type: 'checkbox', value: 'gift', checkboxFormat: 'value' as const };

      return {
        form,
        items: () => [
          { field: form.at('wrap'), title: 'Wrap', options: value },
          ...['Sat', 'Sun'].map(title => ({ field: form.at('days'), title, options: booleans })),
        ],
      };
    });
    expect(await page.locator(':checked').evaluateAll(checkedLabels)).toEqual(['Sun']);

    for (const title of ['Wrap', 'Sun', 'Sat']) {
      await control(page, title).click();
    }
    expect(await scene.evaluate(({ form }) => form.value)).toEqual({ wrap: 'gift', days: [true, false] });
    expect(await page.locator(':checked').evaluateAll(checkedLabels)).toEqual(['Wrap', 'Sat']);

    await control(page, 'Wrap').click();
    expect(await scene.evaluate(({ form }) => form.value.wrap)).toBe(null);
  });

  test('a select shows the stored value when its options arrive, or nothing if none matches', async () => {
    const { page, scene } = await show(framework, shipping);

    await scene.evaluate(({ countries }) => void (countries.value = ['Chile', 'Kenya']));
    await settle(page);
    expect(await formData(page)).toEqual(['days=Tue', 'boxes=2']);

    await scene.evaluate(({ form }) => form.at('country').addError('We do not ship there'));
    await settle(page);
    expect(await formData(page)).toEqual(['days=Tue', 'boxes=2']);

    await scene.evaluate(({ countries }) => void (countries.value = ['Chile', 'Japan', 'Kenya']));
    await settle(page);
    expect(await formData(page)).toEqual(['country=Japan', 'days=Tue', 'boxes=2']);

    await control(page, 'Country').press('ArrowDown');
    expect(await scene.evaluate(({ form }) => form.value.country)).toBe('Kenya');
  });

  test('a multiple select holds an array, and a select of numbers holds a number', async () => {
    const { page, scene } = await show(framework, shipping);

    await page.getByRole('option', { name: 'Wed' }).click({ modifiers: ['Control'] });
    await control(page, 'Boxes').press('ArrowDown');
    expect(await scene.evaluate(({ form }) => form.value)).toMatchObject({ days: ['Tue', 'Wed'], boxes: 3 });

    await scene.evaluate(({ form }) => form.at('days').setValue(['Mon', 'Wed']));
    await settle(page);
    expect(await formData(page)).toEqual(['days=Mon', 'days=Wed', 'boxes=3']);
  });

  test('file inputs hold files, and a reset empties them', async () => {
    const { page, scene } = await show(framework, ({ createField, formPlugin }) => {
      const form = createField({ photo: null as File | null, scans: [] as File[] }, formPlugin());

      return {
        form,
        items: () => [
          { field: form.at('photo'), title: 'Photo', options: { type: 'file' } },
          { field: form.at('scans'), title: 'Scans', options: { type: 'file', multiple: true } },
        ],
      };
    });
    const file = (name: string) => ({ name, mimeType: 'image/png', buffer: Buffer.from(name) });
    const names = () => scene.evaluate(({ form: { value } }) => [value.photo, ...value.scans].map(file => file?.name));

    await control(page, 'Photo').setInputFiles(file('a.png'));
    await control(page, 'Photo').setInputFiles(file('b.png'));
    await control(page, 'Scans').setInputFiles([file('front.png'), file('back.png')]);
    expect(await names()).toEqual(['b.png', 'front.png', 'back.png']);

    await scene.evaluate(({ form }) => form.reset());
    expect([await control(page, 'Photo').inputValue(), await control(page, 'Scans').inputValue()]).toEqual(['', '']);
  });
});

test('one form is edited from all three frameworks at once', async () => {
  const { page, scene } = await show('react', ({ createField, formPlugin }) => {
    const form = createField({ name: '', beds: 1 }, formPlugin());

    return {
      form,
      isBare: true,
      items: () => [
        { field: form.at('name'), title: 'Name' },
        ...[1, 2].map(value => ({ field: form.at('beds'), title: `${value} beds`, options: { type: 'radio', value } })),
      ],
    };
  });
  await addScene(page, 'solid', scene);
  await addScene(page, 'vue', scene);

  for (const [index, letter] of ['A', 'd', 'a'].entries()) {
    await control(page, 'Name').nth(index).press('End');
    await page.keyboard.type(letter);
    await page.locator(':checked').nth(index).press('ArrowDown');
  }
  await settle(page);

  for (const input of await control(page, 'Name').all()) {
    expect(await input.inputValue()).toBe('Ada');
  }
  expect(await page.locator(':checked').evaluateAll(checkedLabels)).toEqual(['2 beds', '2 beds', '2 beds']);
});
