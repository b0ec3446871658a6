import { describe, expect, test } from 'vitest';
import { control, FRAMEWORKS, serveScenes, settle } from './testing/driver.ts';
import type { Kit } from './testing/scene.ts';

const { show } = serveScenes();

function note({ createField, formPlugin, rulesPlugin }: Kit) {
  const form = createField({ title: 'abc', body: 'abc', email: 'abc' }, [
    formPlugin({ validateOn: 'change' }),
    rulesPlugin(),
  ]);
  form.at('title').addRule(title => (title.length > 4 ? 'Too long' : undefined));

  return {
    form,
    items: () => [
      { field: form.at('title'), title: 'Title' },
      { field: form.at('body'), title: 'Body', tag: 'textarea' as const },
      { field: form.at('email'), title: 'Email', options: { type: 'email' } },
    ],
  };
}

function order({ createField, formPlugin, rulesPlugin }: Kit) {
  const form = createField({ price: null as number | null, volume: 300 }, [
    formPlugin({ validateOn: 'change' }),
    rulesPlugin(),
  ]);
  form.at('price').addRule(price => (price === null ? 'Required' : undefined));

  return {
    form,
    items: () => [
      { field: form.at('price'), title: 'Price', options: { type: 'number' } },
      { field: form.at('volume'), title: 'Volume', options: { type: 'range' }, attributes: { max: '500' } },
    ],
  };
}

function trip({ createField, formPlugin }: Kit) {
  const form = createField(
    { day: new Date('2024-03-10') as Date | null, start: '2024-03-10T02:30', alarm: 27_000_000 },
    formPlugin()
  );
  return {
    form,
    items: () => [
      { field: form.at('day'), title: 'Day', options: { type: 'date', dateFormat: 'object' as const } },
      { field: form.at('start'), title: 'Start', options: { type: 'datetime-local' } },
      { field: form.at('alarm'), title: 'Alarm', options: { type: 'time', timeFormat: 'number' as const } },
    ],
  };
}

describe.each(FRAMEWORKS)('%s', framework => {
  test('the caret stays after a letter that is typed inside the text', async () => {
    const { page, scene } = await show(framework, note);

    for (const title of ['Title', 'Body', 'Email']) {
      await control(page, title).press('Home');
      await page.keyboard.press('ArrowRight');
      await page.keyboard.type('XY');
    }
    expect(await scene.evaluate(({ form }) => form.value)).toEqual({ title: 'aXYbc', body: 'aXYbc', email: 'aXYbc' });
  });

  test.each(['Title', 'Body', 'Email'])('the caret stays in %s when a subscriber lower-cases it', async title => {
    const { page, scene } = await show(framework, note);

    await scene.evaluate(({ form }) => {
      for (const field of form.children!) {
        field.on('change:value', () => field.setValue(field.value.toLowerCase()));
      }
    });
    await control(page, title).press('Home');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.type('XY');

    expect(await control(page, title).inputValue()).toBe('axybc');
    expect(await scene.evaluate(({ form }) => Object.values(form.value))).toContain('axybc');
  });

  test('a letter that a subscriber refuses is taken out again', async () => {
    const { page, scene } = await show(framework, note);

    await scene.evaluate(({ form }) => {
      const title = form.at('title');
      title.on('change:value', () => title.setValue(title.value.replace(/\d/g, '')));
    });
    await control(page, 'Title').press('Home');
    await page.keyboard.type('x7y');

    expect(await control(page, 'Title').inputValue()).toBe('xyabc');
  });

  test('nothing writes to the element during a composition', async () => {
    const { page, scene } = await show(framework, note);
    const devtools = await page.context().newCDPSession(page);

    await scene.evaluate(({ form }) => {
      const title = form.at('title');
      title.on('change:value', () => title.setValue(title.value.toUpperCase()));
    });
    const log = await control(page, 'Title').evaluateHandle((input: HTMLInputElement) => {
      const entries: string[] = [];
      const { get, set } =
        Object.getOwnPropertyDescriptor(input, 'value') ??
        Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!;

      Object.defineProperty(input, 'value', { get, set: text => (entries.push(text), set!.call(input, text)) });
      ['compositionstart', 'compositionend'].forEach(type => {
        input.addEventListener(type, () => entries.push(type), true);
      });
      return entries;
    });
    await control(page, 'Title').press('End');

    for (const text of ['n', 'に', 'にh', 'にほ', 'にほん']) {
      await devtools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
      await settle(page);
    }
    expect(await page.getByText('Too long').count()).toBe(1);
    expect(await control(page, 'Title').inputValue()).toBe('abcにほん');

    await devtools.send('Input.insertText', { text: '日本' });
    await settle(page);

    expect(await log.jsonValue()).toEqual(['compositionstart', 'compositionend', 'ABC日本']);
    expect(await scene.evaluate(({ form }) => form.value.title)).toBe('ABC日本');
  });

  test('the input shows A after A is typed, B is set and A is set', async () => {
    const { page, scene } = await show(framework, note);

    await control(page, 'Title').clear();
    await page.keyboard.type('A');
    await scene.evaluate(({ form }) => form.at('title').setValue('B'));
    expect(await control(page, 'Title').inputValue()).toBe('B');

    await scene.evaluate(({ form }) => form.at('title').setValue('A'));
    await settle(page);
    expect(await control(page, 'Title').inputValue()).toBe('A');
  });

  test('a keystroke renders no other input', async () => {
    const { page } = await show(framework, note);

    await page.evaluate(() => void window.kit.renders.splice(0));
    await control(page, 'Title').pressSequentially('de');
    await page.getByText('Too long').waitFor();

    expect(await page.evaluate(() => window.kit.renders.filter(title => title !== 'Title'))).toEqual([]);
  });

  test('a number is left as it is typed, and is null while there is none', async () => {
    const { page, scene } = await show(framework, order);
    const price = () => scene.evaluate(({ form }) => form.value.price);

    // A script cannot read half-typed text, but the keys that follow show whether it was left alone.
    for (const [start, meanwhile, rest, text] of [
      ['1.', 1, '5', '1.5'],
      ['-', null, '2', '-2'],
      ['1.50', 1.5, '1', '1.501'],
      ['1e', null, '2', '1e2'],
      ['-0', -0, '.05', '-0.05'],
    ] as const) {
      await control(page, 'Price').press('Control+a');
      await page.keyboard.press('Backspace');
      expect(await price()).toBe(null);

      await page.keyboard.type(start);
      await settle(page);
      expect(await price()).toBe(meanwhile);

      await page.keyboard.type(rest);
      expect(await control(page, 'Price').inputValue()).toBe(text);
      expect(await price()).toBe(Number(text));
    }
  });

  test('a reset clears a half-typed number', async () => {
    const { page, scene } = await show(framework, order);

    await control(page, 'Price').pressSequentially('-');
    await scene.evaluate(({ form }) => form.reset());
    await page.keyboard.type('4');

    expect(await scene.evaluate(({ form }) => form.value.price)).toBe(4);
  });

  test('a range shows a value beyond the default maximum, and gives numbers', async () => {
    const { page, scene } = await show(framework, order);

    await control(page, 'Volume').press('ArrowRight');

    expect(await scene.evaluate(({ form }) => form.value.volume)).toBe(301);
  });

  test.each(['America/Los_Angeles', 'Pacific/Auckland'])('a day survives a round trip in %s', async timezoneId => {
    const { page, scene } = await show(framework, trip, { timezoneId, locale: 'en-US' });
    const day = () => scene.evaluate(({ form }) => form.value.day);

    expect(await control(page, 'Day').inputValue()).toBe('2024-03-10');
    expect(await control(page, 'Start').inputValue()).toBe('2024-03-10T02:30');

    await control(page, 'Day').press('ArrowUp');
    expect(await day()).toEqual(new Date('2024-04-10'));

    await control(page, 'Day').clear();
    expect(await day()).toBe(null);

    await control(page, 'Day').blur();
    await control(page, 'Day').pressSequentially('12312025');
    expect(await day()).toEqual(new Date('2025-12-31'));
    expect(await control(page, 'Day').inputValue()).toBe('2025-12-31');
  });

  test('deleting one part of a date leaves the others', async () => {
    const { page, scene } = await show(framework, trip, { locale: 'en-US' });

    await control(page, 'Day').press('Backspace');
    await settle(page);
    expect(await scene.evaluate(({ form }) => form.value.day)).toBe(null);

    await page.keyboard.type('07');
    expect(await scene.evaluate(({ form }) => form.value.day)).toEqual(new Date('2024-07-10'));
  });

  test('an edit of a date is one write, although the browser reports it twice', async () => {
    const { page, scene } = await show(framework, trip, { locale: 'en-US' });
    const writes = await scene.evaluateHandle(({ form }) => {
      const values: unknown[] = [];

      form.at('day').on('change:value', event => values.push(event.targetField.value));
      return values;
    });
    await control(page, 'Day').press('ArrowUp');
    await control(page, 'Alarm').press('ArrowUp');

    expect(await writes.jsonValue()).toEqual([new Date('2024-04-10')]);
    expect(await scene.evaluate(({ form }) => form.value.alarm)).toBe(8.5 * 3_600_000);
  });
});
