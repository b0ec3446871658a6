// The server answers a submit with what it has saved, and the person has edited on meanwhile.

import { createField } from 'fieldtree';
import { formPlugin, historyPlugin } from 'fieldtree/plugins';
import { describe, expect, test } from 'vitest';

const TEA = { id: 1, product: 'Tea' };
const OIL = { id: 9, product: 'Oil' };

const createOrder = (): any =>
  createField({ note: 'Old', status: 'open', isGift: false, lines: [TEA] }, [
    formPlugin({ rowKey: (line: any) => line.id }),
    historyPlugin({ mergeWithin: 0 }),
  ]);

const withIds = order => ({
  ...order,
  lines: order.lines.map((line, index) => ({ ...line, id: line.id ?? 100 + index })),
});

describe.each(['in the handler', 'after the submit'])('a rebase to the saved value %s', when => {
  /** Returns the paths of the conflicts. `meanwhile` may return what else the server has changed. */
  async function save(form: any, meanwhile: () => any, field = form): Promise<string[]> {
    let saved: any;
    let conflicts: any[] | undefined;
    const rebase = () => field.rebase(field.path.reduce((value, key) => value[key], saved));

    await form.submit(async order => {
      await undefined;

      const change = meanwhile();

      saved = withIds(structuredClone(order));
      saved = typeof change === 'function' ? change(saved) : saved;
      conflicts = when === 'in the handler' ? rebase() : undefined;
    });
    return (conflicts ?? rebase()).map(conflict => conflict.path.join('.'));
  }

  test('keeps an edit that was taken back', async () => {
    const form = createOrder();

    form.at('isGift').setValue(true);

    expect(await save(form, () => form.at('isGift').setValue(false))).toEqual([]);
    expect([form.getDirtyValue(), form.initialValue.isGift]).toEqual([{ isGift: false }, true]);
  });

  test('does so for a single field too', async () => {
    const form = createOrder();

    form.at('note').setValue('New');
    await save(form, () => form.undo(), form.at('note'));

    expect(form.getDirtyValue()).toEqual({ note: 'Old' });
  });

  test('finds no conflict in a text that was typed on', async () => {
    const form = createOrder();

    form.at('note').setValue('Ne');

    expect(await save(form, () => form.at('note').setValue('New'))).toEqual([]);
    expect(form.value.note).toBe('New');
  });

  test('still finds one where the server has saved something else', async () => {
    const form = createOrder();

    form.at('note').setValue('Ne');

    const conflicts = await save(form, () => {
      form.at('note').setValue('New');
      return saved => ({ ...saved, note: 'Theirs' });
    });

    expect([conflicts, form.value.note]).toEqual([['note'], 'New']);
  });

  test('gives a new row its id, with its field and what was typed into it since', async () => {
    const form = createOrder();
    const lines = form.at('lines');

    lines.push({ product: 'Ja' });

    const row = lines.at(1);

    expect(await save(form, () => row.at('product').setValue('Jam'))).toEqual([]);
    expect(lines.value).toEqual([TEA, { id: 101, product: 'Jam' }]);
    expect([lines.at(1) === row, row.initialValue]).toEqual([true, { id: 101, product: 'Ja' }]);
  });

  test('does not bring back a new row that was removed, nor remove one that was brought back', async () => {
    const form = createOrder();
    const lines = form.at('lines');

    lines.push({ product: 'Jam' });
    await save(form, () => void lines.remove(1));
    expect(lines.value).toEqual([TEA]);

    lines.remove(0);
    await save(form, () => form.undo());
    expect(lines.value).toEqual([TEA]);
  });

  test("knows a new row in a removed one's place", async () => {
    const form = createOrder();
    const lines = form.at('lines');

    lines.remove(0);
    lines.push({ product: 'Ja' });

    expect(await save(form, () => lines.at(0).at('product').setValue('Jam'))).toEqual([]);
    expect(lines.value).toEqual([{ id: 100, product: 'Jam' }]);
  });

  test('gives the id to the row that was sent, and not to a later one that looks as it did', async () => {
    const form = createOrder();
    const lines = form.at('lines');

    lines.push({ product: '' });
    await save(form, () => {
      lines.at(1).at('product').setValue('Jam');
      lines.push({ product: '' });
    });

    expect(lines.value).toEqual([TEA, { id: 101, product: 'Jam' }, { product: '' }]);
  });

  test('gives it to a row that the form began with', async () => {
    const form: any = createField({ lines: [{ product: '' }] }, formPlugin({ rowKey: (line: any) => line.id }));
    const product = form.at('lines').at(0).at('product');

    product.setValue('Ja');

    expect(await save(form, () => product.setValue('Jam'))).toEqual([]);
    expect(form.value.lines).toEqual([{ id: 100, product: 'Jam' }]);
  });

  test('knows a new row that the server has tidied and completed, and keeps the space that was just typed', async () => {
    const form = createOrder();
    const line = { id: 7, product: 'Olive', total: 12 };

    form.at('lines').push({ product: 'olive ', total: 0 });

    expect(await save(form, () => saved => ({ ...saved, lines: [TEA, line] }))).toEqual(['lines.1.product']);
    expect(form.value.lines).toEqual([TEA, { ...line, product: 'olive ' }]);
  });

  test("does not take somebody else's new row for it", async () => {
    const form = createOrder();

    form.at('lines').push({ product: 'Jam' });

    expect(await save(form, () => saved => ({ ...saved, lines: [TEA, OIL] }))).toEqual([]);
    expect(form.value.lines).toEqual([TEA, OIL, { product: 'Jam' }]);
  });

  test('keeps an edit taken back, as a conflict, where the server has tidied it', async () => {
    const form = createOrder();

    form.at('note').setValue('New ');

    const conflicts = await save(form, () => {
      form.undo();
      return saved => ({ ...saved, note: 'New' });
    });

    expect([conflicts, form.value.note]).toEqual([['note'], 'Old']);
  });

  test('keeps all that when a refetch came in between', async () => {
    const form = createOrder();
    const lines = form.at('lines');

    form.at('isGift').setValue(true);
    lines.push({ product: 'Ja' });

    const conflicts = await save(form, () => {
      form.at('isGift').setValue(false);
      form.rebase({ ...form.initialValue, status: 'paid', lines: [OIL, TEA] });
      lines.at(2).at('product').setValue('Jam');
      return saved => ({ ...saved, status: 'paid', lines: [OIL, ...saved.lines] });
    });

    expect(conflicts).toEqual([]);
    expect(form.value).toEqual({
      note: 'Old',
      status: 'paid',
      isGift: false,
      lines: [OIL, TEA, { id: 101, product: 'Jam' }],
    });
  });

  test('leaves the form to follow the server, also back to what was once sent', async () => {
    const form = createOrder();

    form.at('note').setValue('New');
    await save(form, () => {});

    for (const note of ['Old', 'New', 'Old']) {
      form.rebase({ ...form.initialValue, note });
      expect([form.value.note, form.isDirty]).toEqual([note, false]);
    }
  });
});

test('a rebase that brings nothing new leaves the very baseline', async () => {
  const form = createOrder();
  const { initialValue } = form;

  form.at('lines').setValue([{ ...TEA }]);
  await form.submit(() => form.at('note').setValue('New'));
  form.rebase(structuredClone(initialValue));

  expect(form.initialValue).toBe(initialValue);
});

test('an edit that was refused and taken back is in no conflict with later news', async () => {
  const form = createOrder();

  form.at('note').setValue('New');
  await form.submit(() => form.setServerErrors([{ message: 'Refused' }]));
  form.undo();

  expect(form.rebase({ ...form.initialValue, note: 'Theirs' })).toEqual([]);
  expect(form.value.note).toBe('Theirs');
});

test('without rowKey, a row that has replaced a sent one does not get its baseline', async () => {
  const lines = createField([TEA], formPlugin());

  lines.push(OIL);
  await lines.submit(() => {});
  lines.remove(1);
  lines.push({ id: 2, product: 'Jam' });
  lines.rebase([TEA, OIL]);

  expect([lines.value.length, lines.at(1).initialValue.product]).toEqual([2, 'Jam']);
});

test('a reset forgets what was sent', async () => {
  const form = createOrder();

  form.at('note').setValue('New');
  await form.submit(() => {});
  form.reset();
  form.rebase({ ...form.initialValue, note: 'New' });

  expect([form.value.note, form.isDirty]).toEqual(['New', false]);
});
