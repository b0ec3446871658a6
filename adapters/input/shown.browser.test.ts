// What a control shows is what its field holds.

import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { addScene, BINDINGS, control, serveScenes, settle } from './testing/driver.ts';
import type { Item, Kit } from './testing/scene.ts';

const { show } = serveScenes();

function message({ createField, formPlugin }: Kit) {
  const form = createField({ card: '1111 2222 33', chat: '', body: 'a\r\nb' }, formPlugin());
  const card = form.at('card');

  card.on('change:value', () => card.setValue(card.value.replaceAll(' ', '').replace(/.{4}(?!$)/g, '$& ')));
  return {
    form,
    items: (): Item[] => [
      { field: card, title: 'Card' },
      { field: form.at('chat'), title: 'Chat' },
      { field: form.at('body'), title: 'Body', tag: 'textarea' },
    ],
  };
}

/** A form-associated custom element, as design systems make them: its input is in a shadow root. */
function defineTextField(): void {
  class TextField extends HTMLElement {
    static formAssociated = true;

    private readonly internals = this.attachInternals();
    private readonly input = document.createElement('input');

    constructor() {
      super();
      this.attachShadow({ mode: 'open', delegatesFocus: true }).append(this.input);
      this.input.addEventListener('input', () => this.internals.setFormValue(this.value));
    }

    get value(): string {
      return this.input.value;
    }

    set value(text: string) {
      this.input.value = text;
      this.internals.setFormValue(text);
    }

    formResetCallback(): void {
      this.value = '';
    }
  }
  customElements.define('text-field', TextField);
}

function shownTexts(page: Page): Promise<string[]> {
  return page.$$eval('input', inputs => inputs.map(input => input.value));
}

describe.each(BINDINGS)('%s', binding => {
  test('a mask keeps the order of digits, a line ending is no edit, and Send ends a composition', async () => {
    const { page, scene } = await show(binding, message);

    for (const key of ['Tab', 'Home', ...Array<string>(4).fill('ArrowRight'), '7', '8']) {
      await page.keyboard.press(key);
    }
    expect(await control(page, 'Card').inputValue()).toBe('1111 7822 2233');

    await control(page, 'Body').press('x');
    expect(await scene.evaluate(({ form }) => form.at('body').isDirty)).toBe(true);
    await page.keyboard.press('Backspace');
    expect(await scene.evaluate(({ form }) => form.value.body)).toBe('a\r\nb');

    const devtools = await page.context().newCDPSession(page);
    const compose = (text: string) =>
      devtools.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    const chat = async () => [
      await control(page, 'Chat').inputValue(),
      await scene.evaluate(({ form }) => form.value.chat),
    ];

    await scene.evaluate(({ form }) => {
      const send = document.body.appendChild(Object.assign(document.createElement('button'), { textContent: 'Send' }));

      send.addEventListener('mousedown', event => event.preventDefault());
      send.addEventListener('click', () => form.at('chat').setValue(''));
    });
    await control(page, 'Chat').focus();
    await devtools.send('Input.insertText', { text: '안' });
    await compose('ㄴ');
    await compose('녕');
    expect(await chat()).toEqual(['안녕', '안녕']);

    await page.getByText('Send').click();
    await settle(page);
    expect(await chat()).toEqual(['', '']);

    await compose('ㅎ');
    await compose('하');
    await page.keyboard.press('Tab');
    await settle(page);
    expect(await chat()).toEqual(['하', '하']);
  });

  test('a subscriber that empties the text does not end its composition', async () => {
    const { page, scene } = await show(binding, message);
    const devtools = await page.context().newCDPSession(page);

    await scene.evaluate(({ form }) => {
      const chat = form.at('chat');
      chat.on('change:value', () => chat.setValue(chat.value.replace(/[^가-힣]/g, '')));
    });
    await control(page, 'Chat').focus();
    await devtools.send('Input.imeSetComposition', { text: 'ㅎ', selectionStart: 1, selectionEnd: 1 });
    await settle(page);
    expect(await control(page, 'Chat').inputValue()).toBe('ㅎ');

    await devtools.send('Input.insertText', { text: '한' });
    expect(await scene.evaluate(({ form }) => form.value.chat)).toBe('한');
  });

  test("controls work beside an onChange of the user's own", async () => {
    const { page, scene } = await show(binding, ({ createField }) => {
      const form = createField({ isPaid: false, size: 'S', note: '', color: 'red' });
      const heard = new Set<string>();
      const items: Item[] = [
        { field: form.at('isPaid'), title: 'Paid', options: { type: 'checkbox' } },
        ...['S', 'L'].map(value => ({ field: form.at('size'), title: value, options: { type: 'radio', value } })),
        { field: form.at('note'), title: 'Note' },
        { field: form.at('color'), title: 'Color', tag: 'select', choices: () => ['red', 'blue'] },
      ];
      items.forEach(item => (item.attributes = { onChange: () => void heard.add(item.title) }));
      return { form, heard, items: () => items };
    });
    await control(page, 'Paid').click();
    await page.getByText('L', { exact: true }).click();
    await control(page, 'Note').pressSequentially('ab');
    await control(page, 'Color').press('ArrowDown');
    await settle(page);

    expect(await scene.evaluate(({ form, heard }) => [form.value, [...heard]])).toEqual([
      { isPaid: true, size: 'L', note: 'ab', color: 'blue' },
      ['Paid', 'L', 'Note', 'Color'],
    ]);
    expect(await page.$$eval(':checked', all => all.map(one => (one as HTMLInputElement).value))).toEqual([
      'on',
      'L',
      'blue',
    ]);
  });

  test('a file input and its field agree after a submit and after a reset', async () => {
    const { page, scene } = await show(binding, ({ createField, formPlugin }) => {
      const form = createField({ photo: null as File | null }, formPlugin());

      return {
        form,
        items: () => [{ field: form.at('photo'), title: 'Photo', options: { type: 'file' } }],
        save: () => form.submit(() => {}),
      };
    });
    const names = () =>
      scene.evaluate(({ form }) => [form.value.photo?.name, document.querySelector('input')!.files![0]?.name]);

    await control(page, 'Photo').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('a') });
    await page.getByText('Save').click();
    await expect.poll(() => scene.evaluate(({ form }) => form.submitCount && !form.isSubmitting)).toBe(true);
    await settle(page);
    expect(await names()).toEqual(['a.png', 'a.png']);

    await page.getByText('Reset').click();
    await expect.poll(names).toEqual([undefined, undefined]);
  });

  test('a value is shown as itself or not at all', async () => {
    const { page } = await show(
      binding,
      ({ createField }) => {
        const values = [
          ['time', '10:00:30.123456'],
          ['date', '2025-02-30'],
          ['date', '06/01/2025'],
          ['month', new Date('2025-06-01')],
          ['date', '1748736000000'],
          ['datetime-local', '1748770200000'],
          ['time', '34200000'],
          ['datetime-local', '2025-06-01 15:00:00+05:30'],
          ['datetime-local', '2025-06-01T10:30:00+0100'],
          ['range', 3],
        ] as const;
        const form = createField(values.map(([, value]) => value));
        const items = values.map(([type], index) => ({
          field: form.at(index),
          title: `${type} ${index}`,
          options: { type },
          attributes: type === 'range' ? { min: '1', max: '10' } : {},
        }));
        return { form, items: () => items };
      },
      { timezoneId: 'America/Los_Angeles' }
    );
    const moment = '2025-06-01T09:30';

    expect(await shownTexts(page)).toEqual([
      '10:00:30.123',
      '',
      '',
      '2025-06',
      '2025-06-01',
      moment,
      '09:30',
      moment,
      moment,
      '3',
    ]);
  });

  test('a list of flags ticks checkboxes in the default format', async () => {
    const { page, scene } = await show(binding, ({ createField }) => {
      const form = createField([false, true]);
      const items = ['Egg', 'Ham'].map(value => ({
        field: form as any,
        title: value,
        options: { type: 'checkbox', value },
      }));

      return { form, items: () => items };
    });
    const ticks = () => page.$$eval('input', boxes => boxes.map(box => box.checked));

    await expect.poll(ticks).toEqual([false, true]);

    await control(page, 'Egg').click();
    await settle(page);
    expect([await ticks(), await scene.evaluate(({ form }) => form.value)]).toEqual([
      [true, true],
      [true, true],
    ]);
  });

  test('controls may be named like the members of their form', async () => {
    const { page, scene } = await show(binding, ({ createField, formPlugin, constraintValidationPlugin }) => {
      const names = [
        'reset',
        'submit',
        'elements',
        'length',
        'name',
        'id',
        'action',
        'form',
        'value',
        'type',
        'closest',
        'contains',
        'matches',
        'append',
        'focus',
        'requestSubmit',
        'reportValidity',
      ];
      const form = createField(Object.fromEntries(names.map(name => [name, 'a'])), [
        formPlugin(),
        constraintValidationPlugin(),
      ]);
      const sent: unknown[] = [];
      const items = names.map(name => ({ field: form.at(name), title: `A ${name}` }));

      return { form, sent, items: () => items };
    });
    await scene.evaluate(({ form, sent }) => {
      const element = document.querySelector('form')!;

      form.ref(element);
      element.onsubmit = form.handleSubmit(value => void sent.push(value.reset));
    });
    await control(page, 'A reset').press('End');
    await page.keyboard.type('b\n');
    await expect.poll(() => scene.evaluate(({ sent }) => sent)).toEqual(['ab']);

    await page.getByText('Reset', { exact: true }).click();
    await expect.poll(() => scene.evaluate(({ form }) => form.isDirty)).toBe(false);
    expect(new Set(await shownTexts(page))).toEqual(new Set(['a']));
  });

  test('a form-associated custom element is edited, touched, written and reset', async () => {
    const { page } = await show(binding, message);

    await page.evaluate(defineTextField);

    const scene = await addScene(page, binding, ({ createField, formPlugin }) => {
      const form = createField({ city: 'Oslo' }, formPlugin());

      return { form, items: (): Item[] => [{ field: form.at('city'), title: 'City', tag: 'text-field' }] };
    });
    const input = page.locator('text-field input');
    const state = async () => [
      await input.inputValue(),
      ...(await scene.evaluate(({ form }) => [form.value.city, form.isTouched])),
    ];

    await input.press('Home');
    await page.keyboard.type('In ');
    expect(await state()).toEqual(['In Oslo', 'In Oslo', false]);

    await page.keyboard.press('Tab');
    await scene.evaluate(({ form }) => form.at('city').setValue('Rome'));
    await expect.poll(state).toEqual(['Rome', 'Rome', true]);

    await page.getByText('Reset').last().click();
    await expect.poll(state).toEqual(['Oslo', 'Oslo', false]);
  });
});
