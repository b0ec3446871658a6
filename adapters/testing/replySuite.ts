import { createField } from 'fieldtree';
import { formPlugin, historyPlugin, type FormField, type Reply } from 'fieldtree/plugins';
import { readForm } from 'fieldtree/server';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';

/** A component that calls `useReply`, and shows the value and the error of the form's `name`. */
export type MountReply = (
  form: FormField,
  reply: Reply | undefined
) => { firstText: string; text(): string; update(reply: Reply | undefined): Promise<void>; unmount(): void };

const schema = z.object({
  id: z.number(),
  name: z.string().min(3, 'Too short'),
  born: z.date(),
  nickname: z.string().min(1).optional(),
  isAdmin: z.boolean(),
  password: z.string(),
  lines: z.array(z.object({ id: z.number(), quantity: z.number().min(1, 'At least 1') })),
});

const loaded = {
  id: 7,
  name: 'Ada',
  born: new Date('1815-12-10'),
  nickname: 'A',
  isAdmin: true,
  password: '',
  lines: [{ id: 1, quantity: 1 }],
};

const createForm = () => createField(loaded, [formPlugin(), zodPlugin(schema), historyPlugin()]);

const LINES = 'lines.0.id=1&lines.0.quantity=0&lines.1.id=2&lines.1.quantity=5';

/** The reply as a page gets it, which is through JSON. */
async function replyTo(name: string): Promise<Reply> {
  const body = new URLSearchParams(`name=${name}&born=1906-12-09&nickname=&password=swordfish&${LINES}`);

  return JSON.parse(JSON.stringify((await readForm(body, schema)).reply()));
}

export function testReplies(mount: MountReply): void {
  test('the first render has the posted values and their errors', async () => {
    const form = createForm();

    expect(mount(form, await replyTo('Al')).firstText).toBe('Al: Too short');
    expect(form.value).toStrictEqual({
      id: 7,
      name: 'Al',
      born: new Date('1906-12-09'),
      isAdmin: false,
      password: '',
      lines: [
        { id: 1, quantity: 0 },
        { id: 2, quantity: 5 },
      ],
    });
    expect(form.initialValue).toBe(loaded);
  });

  test('a later reply brings only its errors, and none takes them away', async () => {
    const page = mount(createForm(), undefined);

    await page.update(await replyTo('Al'));
    expect(page.text()).toBe('Ada: Too short');

    await page.update(undefined);
    expect(page.text()).toBe('Ada: ');
  });

  test('a component that mounts again leaves newer edits alone', async () => {
    const [form, reply] = [createForm(), await replyTo('Al')];

    mount(form, reply).unmount();
    form.at('name').setValue('Alan');

    expect(mount(form, reply).text()).toBe('Alan: ');
  });

  test('what the form finds again is listed once', async () => {
    const form = createForm();

    mount(form, await replyTo('Al')).unmount();
    form.at('name').touch();

    expect(form.at('name').errors.map(error => error.message)).toEqual(['Too short']);
  });

  test('the posted values are edits: they outlast late defaults, and one undo takes them back', async () => {
    const [rebased, undone] = [createForm(), createForm()];

    mount(rebased, await replyTo('Al')).unmount();
    rebased.rebase({ ...loaded, id: 8, name: 'Augusta' });
    expect(rebased.value).toMatchObject({ id: 8, name: 'Al' });
    expect(rebased.at('name').error?.message).toBe('Too short');

    mount(undone, await replyTo('Al')).unmount();
    undone.undo();
    expect(undone.value).toEqual(loaded);
    expect(undone.at('name').error).toBeNull();
  });

  test('an error follows its row', async () => {
    const form = createForm();

    mount(form, await replyTo('Ada')).unmount();
    form.at('lines').swap(0, 1);

    expect([0, 1].map(index => form.at('lines').at(index).at('quantity').error?.message)).toEqual([
      undefined,
      'At least 1',
    ]);
  });
}
