// What holds for every kind of control.

import type { JSHandle, Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { addScene, type Binding, BINDINGS, isByRef, serveScenes, settle } from './testing/driver.ts';
import { BASELINES, type Kind, kindsFor } from './testing/kinds.ts';
import type { Scene } from './testing/scene.ts';

const { show } = serveScenes();

/** Focuses the control with this title and presses keys. */
async function press(page: Page, title: string, keys: string): Promise<void> {
  await page.evaluate(title => {
    [...document.querySelectorAll('label')].find(label => label.textContent === title)!.control!.focus();
  }, title);

  for (const key of keys.split(' ')) {
    await page.keyboard.press(key);
  }
}

function fill(page: Page, title: string, kind: Kind): Promise<void> {
  const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('Hello') };

  return kind.fill ? press(page, title, kind.fill) : page.getByLabel(title, { exact: true }).setInputFiles(file);
}

function clear(page: Page, title: string, kind: Kind): Promise<void> {
  return kind.clear ? press(page, title, kind.clear) : page.getByLabel(title, { exact: true }).setInputFiles([]);
}

/** The form's value, dirty state and submitted output, with names in place of files. */
function stateOf(scene: JSHandle<Scene>) {
  return scene.evaluate(async ({ form }) => {
    const plain = (value: any): any =>
      value instanceof File
        ? value.name
        : Array.isArray(value)
          ? value.map(plain)
          : value?.constructor === Object
            ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]))
            : value;
    let sent: any;

    await form.submit((output: unknown) => void (sent = plain(output)));
    return { value: plain(form.value), isDirty: form.isDirty, sent, errors: form.getErrors() };
  });
}

const named = (value: unknown): unknown =>
  value instanceof File ? value.name : Array.isArray(value) ? value.map(named) : value;

/** Each framework builds an element in an order of its own, so mounting is tested in all. */
const OTHERS: Binding[] = ['react18Uncontrolled', 'reactByRef', 'react18ByRef', 'solidByRef', 'solid2ByRef'];

describe.each([...BINDINGS, ...OTHERS])('%s', binding => {
  test('mounting, focusing and leaving a control writes nothing', async () => {
    const { page, scene } = await show(binding, kit => {
      const [empty, filled] = [kit.emptyKinds(kit), kit.filledKinds(kit)];
      const writes: string[] = [];

      for (const { form } of [empty, filled]) {
        form.on('change:value', (event: any) => writes.push(event.originField.path.join('.')));
      }
      const items = [...empty.items().filter(item => !/defaulted|unset/.test(item.title)), ...filled.items()];

      return { form: filled.form, items: () => items, writes };
    });
    expect(await scene.evaluate(({ writes }) => writes)).toEqual([]);

    // A date input takes a Tab for each of its parts, so each control is given the focus and then a key that types nothing.
    for (const control of await page.$$('input, select, textarea')) {
      await control.focus();
      await page.keyboard.press('Shift');
    }
    await page.keyboard.press('Tab');
    await page.getByText('Save').focus();
    await settle(page);

    expect(
      await scene.evaluate(({ items, writes }) => ({
        writes,
        untouched: items().flatMap(({ field, title }) => (field.isTouched ? [] : title)),
        unreadable: items().flatMap(({ field, title }) => (field.error?.code === 'bad_input' ? title : [])),
      }))
    ).toEqual({ writes: [], untouched: [], unreadable: [] });

    // Chromium warns of a colour input that is given no colour, and shows black.
    page.removeAllListeners('console');

    const colors = await addScene(page, binding, ({ createField }) => {
      const form = createField(['', null, 'red']);

      return {
        form,
        items: () => [0, 1, 2].map(at => ({ field: form.at(at), title: `${at}`, options: { type: 'color' } })),
      };
    });
    for (const title of ['0', '1', '2']) {
      await press(page, title, 'Tab');
    }
    expect(await colors.evaluate(({ form }) => form.value)).toEqual(['', null, 'red']);
  });
});

describe.each(BINDINGS)('%s', binding => {
  const kinds = kindsFor(isByRef(binding));

  test.each([BASELINES.slice(0, 3), BASELINES.slice(3)].map(keys => ({ keys })))(
    'filling a control and emptying it leaves the form as it was: $keys',
    async ({ keys }) => {
      const { page, scene } = await show(binding, kit => kit.emptyKinds(kit));
      const before = await stateOf(scene);
      const controls = kinds.flatMap(([name, kind]) => keys.map(key => ({ name, key, kind })));

      expect(before).toMatchObject({ isDirty: false, errors: [], sent: { text: { nil: null } } });

      for (const { name, key, kind } of controls) {
        await fill(page, `${name} ${key}`, kind);
      }
      const { sent, value } = await stateOf(scene);

      for (const { name, key, kind } of controls) {
        const expected = named(kind.value);

        expect(value[name][key], `${name} ${key}`).toEqual(key === 'inner' ? { key: expected } : expected);
      }
      expect(sent).toBeDefined();

      for (const { name, key, kind } of controls) {
        await clear(page, `${name} ${key}`, kind);
      }
      expect(await stateOf(scene)).toStrictEqual(before);
    }
  );

  test('an optional control that starts filled can be emptied, and filled again', async () => {
    const { page, scene } = await show(binding, kit => kit.filledKinds(kit));

    for (const [name, kind] of kinds) {
      // A list box toggles the option that the keys last moved to.
      await clear(page, name, name === 'multipleSelect' ? { ...kind, clear: `End ${kind.clear}` } : kind);
    }
    const { sent, errors } = await stateOf(scene);

    expect(errors).toEqual([]);
    expect(kinds.flatMap(([name]) => (sent[name] === undefined ? [] : [[name, sent[name]]]))).toEqual([
      ['checkbox', false],
    ]);

    // What sends only the changes must learn of each control that was cleared.
    expect(await scene.evaluate(({ form }) => Object.keys(form.getDirtyValue()))).toEqual(kinds.map(([name]) => name));

    for (const [name, kind] of kinds.filter(([, kind]) => kind.fill)) {
      await fill(page, name, kind);
    }
    expect(await scene.evaluate(({ form }) => Object.keys(form.getDirtyValue()))).toEqual(['file', 'files']);
  });
});
