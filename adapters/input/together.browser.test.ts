// Emptied and unreadable controls, beside undo, lists, late defaults and drafts.

import type { JSHandle, Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { type Binding, control, serveScenes, settle } from './testing/driver.ts';
import type { Item, Kit, Scene } from './testing/scene.ts';

const { show } = serveScenes();

function order({ createField, formPlugin, historyPlugin, zodPlugin, z }: Kit) {
  const schema = z.object({
    email: z.email().optional(),
    gift: z.object({ note: z.string().min(1) }).optional(),
    lines: z.array(z.object({ id: z.string(), count: z.number().nullable() })),
  });
  const lines = ['Tea', 'Jam'].map((id, index) => ({ id, count: index + 1 }));
  const create = (): Scene['form'] =>
    createField({ email: 'a@b.co', lines } as any, [
      zodPlugin(schema),
      formPlugin(),
      historyPlugin({ mergeWithin: 0 }),
    ]);
  const form = create();

  return {
    form,
    create,
    items: (): Item[] => [
      { field: form.at('email'), title: 'Email' },
      { field: form.at('gift').at('note'), title: 'Note' },
      ...form.at('lines').items.map((line: Scene['form']) => ({
        field: line.at('count'),
        title: line.at('id').value,
        options: { type: 'number' },
      })),
    ],
  };
}

async function replaceText(page: Page, title: string, text = ''): Promise<void> {
  await control(page, title).press('Control+a');
  await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'));
}

/** What a submit sends, or else its errors. */
function submit(scene: JSHandle<Scene>): Promise<unknown> {
  return scene.evaluate(async ({ form }) => {
    let sent: unknown;

    await form.submit((output: unknown) => void (sent = output));
    return sent ?? form.getErrors().map((error: any) => `${error.path.join('.')} ${error.code}`);
  });
}

async function shownTexts(page: Page): Promise<string[]> {
  await settle(page);
  return page.$$eval('input', inputs => inputs.map(input => (input.validity.badInput ? 'unreadable' : input.value)));
}

const tea = { id: 'Tea', count: 1 };
const jam = { id: 'Jam', count: 2 };

describe.each<Binding>(['react', 'reactUncontrolled', 'solid', 'vue', 'vueByRef'])('%s', binding => {
  test('one undo takes back an emptied optional object, and one an unreadable number', async () => {
    const { page, scene } = await show(binding, order);

    await replaceText(page, 'Note', 'x');
    await replaceText(page, 'Note');
    await scene.evaluate(({ form }) => form.undo());
    expect(await shownTexts(page)).toEqual(['a@b.co', 'x', '1', '2']);

    await scene.evaluate(({ form }) => form.redo());
    await replaceText(page, 'Tea', '-');
    expect(await submit(scene)).toEqual(['lines.0.count bad_input']);

    await scene.evaluate(({ form }) => form.undo());
    expect(await shownTexts(page)).toEqual(['a@b.co', '', '1', '2']);
    expect(await submit(scene)).toStrictEqual({ email: 'a@b.co', lines: [tea, jam] });
  });

  test('an object that undo or redo brings back still goes when it is emptied', async () => {
    const { page, scene } = await show(binding, order);

    await replaceText(page, 'Note', 'x');

    for (const steps of [['undo', 'redo'], ['undo']]) {
      await scene.evaluate(({ form }, steps) => steps.forEach(step => form[step]()), steps);
      await settle(page);
      await replaceText(page, 'Note');
      expect(await submit(scene)).toStrictEqual({ email: 'a@b.co', lines: [tea, jam] });
    }
  });

  test('an object that the program adds stays when it is emptied', async () => {
    const { page, scene } = await show(binding, order);

    // The first has never been typed into, and the second has.
    for (const note of ['Enjoy', '']) {
      await scene.evaluate(({ form }, note) => form.at('gift').setValue({ note }), note);
      await replaceText(page, 'Note', 'x');
      await replaceText(page, 'Note');
      expect(await submit(scene)).toEqual(['gift.note too_small']);

      await scene.evaluate(({ form }) => form.reset());
      await replaceText(page, 'Note', 'x');
    }
  });

  test('unreadable text moves with its row, outlasts late defaults, and goes with its row', async () => {
    const { page, scene } = await show(binding, order);

    await replaceText(page, 'Tea', '-');
    await scene.evaluate(({ form }) => {
      form.at('lines').swap(0, 1);
      form.rebase({ ...form.initialValue, email: 'c@d.co' });
    });
    expect(await shownTexts(page)).toEqual(['c@d.co', '', '2', 'unreadable']);
    expect(await submit(scene)).toEqual(['lines.1.count bad_input']);

    await scene.evaluate(({ form }) => form.at('lines').remove(1));
    expect(await submit(scene)).toStrictEqual({ email: 'c@d.co', lines: [jam] });
  });

  test('a draft keeps an emptied control empty, and the object that it restores can be emptied', async () => {
    const { page, scene } = await show(binding, order);

    await scene.evaluate(({ form, create }) => {
      const earlier = create();

      localStorage.clear();

      const draft = window.kit.persistDraft(earlier, { key: 'order' });

      earlier.at('email').setValue(undefined);
      earlier.at('gift').at('note').setValue('x');
      draft.stop();
      window.kit.persistDraft(form, { key: 'order' }).stop();
    });
    expect(await shownTexts(page)).toEqual(['', 'x', '1', '2']);

    await replaceText(page, 'Note');
    expect(await submit(scene)).toEqual({ lines: [tea, jam] });
  });
});
