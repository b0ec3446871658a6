import { createField } from 'fieldtree';
import { formPlugin, historyPlugin, persistDraft, toFormData } from 'fieldtree/plugins';
import { readForm } from 'fieldtree/server';
import { useReply } from 'fieldtree/vue';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';

const schema = z.object({
  note: z.string(),
  password: z.string(),
  lines: z.array(z.object({ id: z.number(), count: z.number().min(1, 'At least 1') })),
});

const orderOf = (...ids: number[]) => ({ note: '', password: '', lines: ids.map(id => ({ id, count: 1 })) });
const newForm = () => createField(orderOf(1, 2), [zodPlugin(schema), formPlugin(), historyPlugin()]);

/** The form of a page that a browser with no JavaScript has posted, with an invalid count in its second row. */
async function answeredForm() {
  const body = 'note=Ring&password=swordfish&lines.0.id=1&lines.0.count=1&lines.1.id=2&lines.1.count=0';
  const form = newForm();

  useReply(form, (await readForm(new URLSearchParams(body), schema)).reply());
  return form;
}

const messagesOf = form => form.at('lines').items.map(row => row.at('count').error?.message);

test('a reply’s error follows its row through a move and an undo', async () => {
  const form = await answeredForm();

  form.at('lines').swap(0, 1);
  expect(messagesOf(form)).toEqual(['At least 1', undefined]);
  form.undo();
  expect(messagesOf(form)).toEqual([undefined, 'At least 1']);
});

test('a reply’s values are edits, which late defaults keep in their rows', async () => {
  const form = await answeredForm();

  form.rebase(orderOf(2, 3, 1));

  expect((await readForm(toFormData(form), schema)).value).toEqual({
    note: 'Ring',
    password: '',
    lines: [
      { id: 2, count: 0 },
      { id: 3, count: 1 },
      { id: 1, count: 1 },
    ],
  });
});

test('a reply’s values win over an older draft', async () => {
  const stored = new Map<string, string>();
  const storage = {
    getItem: key => stored.get(key),
    setItem: stored.set.bind(stored),
    removeItem: stored.delete.bind(stored),
  };
  const earlier = newForm();
  const draft = persistDraft(earlier, { key: 'order', storage });

  earlier.at('note').setValue('Knock');
  draft.stop();
  expect(stored.get('order')).toContain('Knock');

  const form = await answeredForm();

  persistDraft(form, { key: 'order', storage }).stop();
  expect(form.at('note').value).toBe('Ring');
  expect(messagesOf(form)).toEqual([undefined, 'At least 1']);
});
