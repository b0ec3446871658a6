import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { addScene, control, formData, FRAMEWORKS, serveScenes, settle } from './testing/driver.ts';
import type { Kit } from './testing/scene.ts';

const { show, showHtml } = serveScenes();

function profile({ createField, formPlugin, rulesPlugin }: Kit) {
  const form = createField(
    { name: 'Ada', city: '', bio: 'Wrote <notes>', age: 36, plan: 1, topics: ['maths'], country: 'Japan' },
    [formPlugin(), rulesPlugin()]
  );
  const saved: unknown[] = [];
  const choices = () => ['Chile', 'Japan', 'Kenya'];

  form.at('name').addRule(name => (name ? undefined : 'Required'));

  return {
    form,
    saved,
    save: () =>
      form.submit(value => {
        saved.push(value);
        form.setServerErrors(value.name === 'Grace' ? [{ path: ['name'], message: 'Taken' }] : []);
      }),
    items: () => [
      { field: form.at('name'), title: 'Name' },
      { field: form.at('city'), title: 'City' },
      { field: form.at('bio'), title: 'Bio', tag: 'textarea' as const },
      { field: form.at('age'), title: 'Age', options: { type: 'number' } },
      ...[1, 2].map(value => ({ field: form.at('plan'), title: `Plan ${value}`, options: { type: 'radio', value } })),
      ...['maths', 'music', 'poetry'].map(value => ({
        field: form.at('topics'),
        title: value,
        options: { type: 'checkbox', value },
      })),
      { field: form.at('country'), title: 'Country', tag: 'select' as const, choices },
    ],
  };
}

const BASELINE = ['name=Ada', 'city=', 'bio=Wrote <notes>', 'age=36', 'plan=1', 'topics=maths', 'country=Japan'];

const EDITED = {
  value: { name: 'Grace', city: 'Rome', bio: 'Hi', age: 85, plan: 2, topics: ['music', 'poetry'], country: 'Kenya' },
  data: ['name=Grace', 'city=Rome', 'bio=Hi', 'age=85', 'plan=2', 'topics=music', 'topics=poetry', 'country=Kenya'],
};

async function editProfile(page: Parameters<typeof control>[0]): Promise<void> {
  for (const [title, text] of Object.entries({ Name: 'Grace', City: 'Rome', Bio: 'Hi', Age: '85' })) {
    await control(page, title).press('Control+a');
    await page.keyboard.type(text);
  }
  for (const title of ['Plan 2', 'maths', 'music', 'poetry']) {
    await control(page, title).click();
  }
  await control(page, 'Country').press('ArrowDown');
}

const idsOf = (elements: Element[]) => elements.map(element => element.id);

describe.each(FRAMEWORKS)('%s', framework => {
  test('a blur shows the error in a live region that describes the input', async () => {
    const { page } = await show(framework, profile);
    const describeName = () =>
      control(page, 'Name').evaluate(input => {
        const message = document.getElementById(input.getAttribute('aria-describedby')!);
        return [input.ariaInvalid, message?.textContent, message?.ariaLive];
      });

    await control(page, 'Name').clear();
    expect(await describeName()).toEqual(['false', undefined, undefined]);

    await page.keyboard.press('Tab');
    await expect.poll(describeName).toEqual(['true', 'Required', 'polite']);

    await page.evaluate(axe.source);
    expect(await page.evaluate('axe.run({ runOnly: ["wcag2a", "wcag2aa"] })')).toMatchObject({ violations: [] });

    await control(page, 'Name').press('A');
    await expect.poll(describeName).toEqual(['false', undefined, undefined]);
  });

  test('the forms of two apps on one page have different ids', async () => {
    const { page } = await show(framework, profile);
    await addScene(page, framework, profile);

    expect(new Set(await page.locator('[id]').evaluateAll(idsOf)).size).toBe(40);
  });

  test('the server renders the values, and ids that differ between forms and survive hydration', async () => {
    const { page, hydrate } = await showHtml(framework, profile, 2);
    const ids = await page.locator('[id]').evaluateAll(idsOf);

    expect(await formData(page)).toEqual(BASELINE);
    expect(new Set(ids).size).toBe(40);

    const scene = await hydrate();
    expect(await scene.evaluate(({ form }) => form.isDirty)).toBe(false);

    await scene.evaluate(({ form }) => form.at('name').addError('Taken'));
    await settle(page);
    expect(await page.locator('[id]').evaluateAll(idsOf)).toEqual(ids);
    expect(await control(page, 'Name').first().getAttribute('aria-describedby')).toBe(ids[1]);
  });

  test('what is entered before hydration reaches the form', async () => {
    const { page, hydrate } = await showHtml(framework, profile);

    await editProfile(page);
    const scene = await hydrate();

    expect(await scene.evaluate(({ form }) => form.value)).toEqual(EDITED.value);
    expect(await formData(page)).toEqual(EDITED.data);
  });

  test('hydration takes nothing from controls that cannot show their value', async () => {
    const { hydrate } = await showHtml(framework, ({ createField }) => {
      const form = createField({ volume: null, address: 'Rose Lane\nLeeds', country: 'Peru' });

      return {
        form,
        items: () => [
          { field: form.at('volume'), title: 'Volume', options: { type: 'range' } },
          { field: form.at('address'), title: 'Address' },
          { field: form.at('country'), title: 'Country', tag: 'select' as const, choices: () => ['Chile'] },
        ],
      };
    });
    expect(await (await hydrate()).evaluate(({ form }) => form.value === form.initialValue)).toBe(true);
  });

  test("the browser's autofill reaches the form", async () => {
    const { page, scene } = await show(framework, ({ createField, formPlugin }) => {
      const form = createField({ 'cc-number': '', 'cc-name': '', 'cc-exp-month': '', 'cc-exp-year': '' }, formPlugin());
      const keys = Object.keys(form.value) as (keyof typeof form.value)[];

      return {
        form,
        items: () => keys.map(key => ({ field: form.at(key), title: key, attributes: { autoComplete: key } })),
      };
    });
    const devtools = await page.context().newCDPSession(page);
    const { result } = await devtools.send('Runtime.evaluate', { expression: 'document.querySelector("input")' });
    const { node } = await devtools.send('DOM.describeNode', { objectId: result.objectId });
    const card = { number: '4444444444444448', name: 'Ada King', expiryMonth: '01', expiryYear: '2040', cvc: '123' };

    await expect
      .poll(async () => {
        await devtools.send('Autofill.trigger', { fieldId: node.backendNodeId, card });
        return scene.evaluate(({ form }) => Object.values(form.value));
      })
      .toEqual(['4444444444444448', 'Ada King', '01', '2040']);
  });

  test.each(['input', 'change'])('a value that a password manager announces with %s reaches the form', async type => {
    const { page, scene } = await show(framework, profile);

    await control(page, 'City').evaluate((input, type) => {
      // An extension's script does not see the properties that the page puts on an element.
      Reflect.set(HTMLInputElement.prototype, 'value', 'Leeds', input);
      input.dispatchEvent(new Event(type, { bubbles: true }));
    }, type);

    expect(await scene.evaluate(({ form }) => form.value.city)).toBe('Leeds');
  });

  test('a reset button returns the elements and the state to the baseline', async () => {
    const { page, scene } = await show(framework, profile);

    await editProfile(page);
    await scene.evaluate(({ form }) => form.at('plan').setInitialValue(2));
    await page.getByText('Reset').click();

    await expect.poll(() => scene.evaluate(({ form }) => [form.isDirty, form.isTouched])).toEqual([false, false]);
    await settle(page);
    expect(await formData(page)).toEqual(BASELINE.with(4, 'plan=2'));

    await control(page, 'Plan 1').click();
    await control(page, 'music').click();
    expect(await scene.evaluate(({ form }) => form.value)).toMatchObject({ plan: 1, topics: ['maths', 'music'] });
  });

  test('a rejected submission stays on screen, although React resets a form after its action', async () => {
    const { page, scene } = await show(framework, profile);
    const resets = await page.evaluateHandle(() => {
      const events: Event[] = [];

      addEventListener('reset', event => events.push(event));
      return events;
    });
    await editProfile(page);
    await page.getByText('Save').click();
    await page.getByText('Taken').waitFor();
    await expect.poll(() => resets.evaluate(events => events.length)).toBe(framework.startsWith('react') ? 1 : 0);
    await settle(page);

    expect(await scene.evaluate(({ form }) => form.value)).toEqual(EDITED.value);
    expect(await formData(page)).toEqual(EDITED.data);

    await page.getByText('Reset').click();
    await expect.poll(() => formData(page)).toEqual(BASELINE);
  });

  test('the value of a disabled input stays in the payload', async () => {
    const { page, scene } = await show(framework, ({ createField, formPlugin }) => {
      const form = createField({ account: 'A-17', note: '' }, formPlugin());
      const saved: unknown[] = [];

      return {
        form,
        saved,
        save: () => form.submit(value => saved.push(value)),
        items: () => [
          { field: form.at('account'), title: 'Account', attributes: { disabled: true } },
          { field: form.at('note'), title: 'Note' },
        ],
      };
    });
    await control(page, 'Note').pressSequentially('Hi\n');

    await expect.poll(() => scene.evaluate(({ saved }) => saved)).toEqual([{ account: 'A-17', note: 'Hi' }]);
  });

  test('a failed submit focuses the upper input, although it was added last', async () => {
    const { page, scene } = await show(framework, ({ createField, formPlugin, rulesPlugin, signal }) => {
      const form = createField({ city: '', street: '' }, [formPlugin(), rulesPlugin()]);
      const keys = signal<('city' | 'street')[]>(['city']);

      form.at('city').addRule(() => 'Required');
      form.at('street').addRule(() => 'Required');

      return {
        form,
        keys,
        save: () => form.submit(() => {}),
        items: () => keys.value.map(key => ({ field: form.at(key), title: key })),
      };
    });
    await scene.evaluate(({ keys }) => void (keys.value = ['street', 'city']));
    await control(page, 'street').waitFor();
    await page.getByText('Save').click();

    await expect.poll(() => page.locator(':focus').getAttribute('name')).toBe('street');
  });

  test("a blur never pulls the focus back, and the browser's message shows only on request", async () => {
    const { page, scene } = await show(framework, ({ createField, formPlugin, constraintValidationPlugin }) => {
      const form = createField({ email: '', city: '' }, [formPlugin(), constraintValidationPlugin()]);
      const reports: Event[] = [];

      addEventListener('invalid', event => reports.push(event), true);
      return {
        form,
        reports,
        items: () => [
          { field: form.at('email'), title: 'Email', options: { type: 'email' } },
          { field: form.at('city'), title: 'City' },
        ],
      };
    });
    const look = () =>
      scene.evaluate(({ form, reports }) => ({
        isInvalid: form.at('email').isInvalid,
        reports: reports.length,
        focus: document.activeElement!.getAttribute('name'),
      }));

    await control(page, 'Email').pressSequentially('ada');
    await page.keyboard.press('Tab');
    await settle(page);
    expect(await look()).toEqual({ isInvalid: true, reports: 0, focus: 'city' });

    await scene.evaluate(({ form }) => form.reportValidity());
    expect(await look()).toEqual({ isInvalid: true, reports: 1, focus: 'email' });

    await scene.evaluate(({ form }) => form.at('email').setValue('ada@example.com'));
    expect(await look()).toMatchObject({ isInvalid: false });
  });

  test("a plugin that wraps the field's ref is given the element, and null when it goes", async () => {
    const { scene } = await show(framework, ({ createField, formPlugin, signal }) => {
      const isShown = signal(true);
      const seen: unknown[] = [];

      const spy = (field: any) => {
        const { ref } = field;
        field.ref = (element: Element | null) => (seen.push(element?.localName ?? null), ref(element));
      };
      const form = createField({ name: '' }, [formPlugin(), spy]);

      return { form, isShown, seen, items: () => (isShown.value ? [{ field: form.at('name'), title: 'Name' }] : []) };
    });
    expect(await scene.evaluate(({ seen }) => seen.at(-1))).toBe('input');

    await scene.evaluate(({ isShown }) => void (isShown.value = false));
    await expect.poll(() => scene.evaluate(({ seen }) => seen.at(-1))).toBe(null);
  });
});
