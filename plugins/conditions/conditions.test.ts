import { effect, signal } from '@preact/signals-core';
import { batch, createField } from 'fieldtree';
import { conditionsPlugin, deleteKey, formPlugin, historyPlugin, persistDraft, rulesPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { isCollected } from '../../testing/gc.ts';
import { memoryStorage } from '../draft/testing/storage.js';

const gift = z.object({ recipient: z.string().min(1, 'Say who') });

function createOrder(giftSchema: z.ZodType = gift.optional()) {
  const schema = z.object({ note: z.string(), isGift: z.boolean(), gift: giftSchema });
  const form = createField({ note: '', isGift: false, gift: { recipient: '' } }, [
    zodPlugin(schema),
    formPlugin(),
    rulesPlugin(),
    conditionsPlugin(),
    historyPlugin(),
  ]);
  const remove = form.at('gift').hideWhen(() => !form.at('isGift').value);

  return { form, remove, isGift: form.at('isGift'), recipient: form.at('gift').at('recipient') };
}

test.each([
  ['hideWhen', 'isHidden'],
  ['disableWhen', 'isDisabled'],
  ['readonlyWhen', 'isReadonly'],
] as const)('%s sets %s on a field and all under it, while any of its tests holds', (method, flag) => {
  const form = createField({ name: '', address: { city: '' } }, conditionsPlugin());
  const [isLocked, isAway] = [signal(false), signal(false)];
  const seen: boolean[] = [];

  effect(() => void seen.push(form.at('address').at('city')[flag]));
  form.at('address')[method](() => isLocked.value);
  const remove = form.at('address')[method](() => isAway.value);

  isLocked.value = true;
  isAway.value = true;
  isLocked.value = false;
  expect([form[flag], form.at('name')[flag]]).toEqual([false, false]);

  remove();
  remove();
  expect(seen).toEqual([false, true, false]);
});

test('a hidden section keeps its value, loses its errors, and is not submitted', async () => {
  const { form, isGift, recipient } = createOrder();
  const save = vi.fn();

  isGift.setValue(true);
  expect(await form.submit(save)).toBe(false);
  expect(recipient.error?.message).toBe('Say who');

  isGift.setValue(false);
  expect([form.errorCount, form.isValid]).toEqual([0, true]);

  recipient.setValue('Charles');
  expect(await form.submit(save)).toBe(true);
  expect(save.mock.lastCall?.[0]).toStrictEqual({ note: '', isGift: false });
  expect(form.value.gift).toEqual({ recipient: 'Charles' });
});

test('a flag and isValid are current inside a batch', () => {
  const { form, isGift, recipient } = createOrder();

  batch(() => {
    isGift.setValue(true);
    expect([recipient.isHidden, form.isValid]).toEqual([false, false]);
  });
});

test('the output has the default of a hidden field', async () => {
  const { form } = createOrder(gift.default({ recipient: 'Nobody' }));
  const save = vi.fn();

  await form.submit(save);

  expect(save.mock.lastCall?.[0].gift).toEqual({ recipient: 'Nobody' });
});

test('a submit rejects if the schema requires a hidden field', async () => {
  const { form } = createOrder(gift);

  await expect(form.submit(() => {})).rejects.toThrow(/gift.*optional/);
  expect(form.isSubmitting).toBe(false);
});

test('the rules of a hidden field rest', async () => {
  const { form, isGift, recipient } = createOrder();
  const rule = vi.fn(() => 'Unknown');

  recipient.addRule(rule);
  recipient.setValue('Charles');
  expect(await form.submit(() => {})).toBe(true);
  expect(rule).not.toHaveBeenCalled();

  isGift.setValue(true);
  expect(await form.submit(() => {})).toBe(false);
  expect(recipient.error?.message).toBe('Unknown');
});

test('an error added by hand blocks no submit while its field is hidden', async () => {
  const { form, isGift, recipient } = createOrder();

  isGift.setValue(true);
  recipient.addError('Not this one');
  isGift.setValue(false);

  expect([form.errorCount, form.isValid, await form.submit(() => {})]).toEqual([0, true, true]);
});

test('removing the test shows the field', () => {
  const { form, remove } = createOrder();

  expect(form.isValid).toBe(true);
  remove();
  expect([form.at('gift').isHidden, form.isValid]).toEqual([false, false]);
});

test('a keystroke runs only the tests that read its field', () => {
  const { form, isGift, recipient } = createOrder();
  const isPlain = vi.fn(() => !isGift.value);

  recipient.disableWhen(isPlain);
  form.at('note').hideWhen(isPlain);
  effect(() => void [recipient.isDisabled, form.isValid]);
  isPlain.mockClear();

  recipient.setValue('C');
  expect(isPlain).not.toHaveBeenCalled();

  isGift.setValue(true);
  expect(isPlain).toHaveBeenCalledTimes(2);
});

test('disabled and read-only fields are validated and submitted', async () => {
  const { form, isGift, recipient } = createOrder();
  const save = vi.fn();

  form.disableWhen(() => true);
  form.readonlyWhen(() => true);
  isGift.setValue(true);
  expect(await form.submit(save)).toBe(false);

  recipient.setValue('Charles');
  await form.submit(save);
  expect(save.mock.lastCall?.[0].gift).toEqual({ recipient: 'Charles' });
});

test('a hidden value survives undo, a draft and late defaults', () => {
  const storage = memoryStorage();
  const first = createOrder();
  const draft = persistDraft(first.form, { key: 'order', storage });

  first.isGift.setValue(true);
  first.recipient.setValue('Charles');
  first.isGift.setValue(false);
  first.form.undo();
  expect([first.recipient.isHidden, first.recipient.value]).toEqual([false, 'Charles']);

  first.form.redo();
  draft.stop();

  const { form, recipient } = createOrder();

  persistDraft(form, { key: 'order', storage }).stop();
  expect([recipient.isHidden, recipient.value]).toEqual([true, 'Charles']);

  form.rebase({ note: '', isGift: true, gift: { recipient: '' } });
  expect([recipient.isHidden, recipient.value, form.isValid]).toEqual([false, 'Charles', true]);
});

test('the condition of a key travels with its row, and ends with it', async () => {
  const guest = z.object({ hasCar: z.boolean(), plate: z.string().min(1, 'Enter the plate').optional() });
  const guests = createField(
    [
      { hasCar: false, plate: '' },
      { hasCar: true, plate: '' },
    ],
    [zodPlugin(z.array(guest)), formPlugin(), rulesPlugin(), conditionsPlugin()]
  );
  const save = vi.fn();

  guests.eachItem(row => row.at('plate').hideWhen(() => !row.at('hasCar').value));
  await guests.submit(save);
  guests.swap(0, 1);
  expect(guests.getErrors().map(error => error.path)).toEqual([[0, 'plate']]);

  guests.remove(0);
  guests.push({ hasCar: true, plate: 'AB 12' });
  await guests.submit(save);
  expect(save.mock.lastCall?.[0]).toStrictEqual([{ hasCar: false }, { hasCar: true, plate: 'AB 12' }]);
});

test('a row and the root cannot be hidden, and the keys of a record or a Map can', () => {
  const form = createField<any>(
    { rows: ['Tea'], record: { 7: '' }, map: new Map([[7, '']]) },
    conditionsPlugin() as any
  ) as any;
  const hide = (field: any) => () => field.hideWhen(() => true);

  expect(hide(form)).toThrow('the whole form cannot be hidden');
  expect(hide(form.at('rows').at(0))).toThrow('rows.0 is a row');
  expect(hide(form.at('missing').at(0))).toThrow('missing.0 is a row');

  for (const field of [form.at('record').at(7), form.at('map').at(7)]) {
    hide(field)();
    expect(field.isHidden).toBe(true);
  }
});

test.each(['isValid', 'isInvalid', 'errors'])('%s may disable a field, and is refused to a test that hides', member => {
  const form = createField({ email: '', code: '' }, [formPlugin(), conditionsPlugin()]);
  const read = () => form.at('email')[member];

  form.at('code').disableWhen(read);
  expect(form.at('code').isDisabled).toBe(!!read());
  expect(() => form.at('code').hideWhen(read)).toThrow('errors and isValid depend on what is hidden');
});

test('a test that is no function, or is async, is refused', () => {
  const name = createField({ name: '' }, conditionsPlugin()).at('name');

  expect(() => name.hideWhen(true as any)).toThrow(/hideWhen.*function/);

  name.disableWhen(async () => false);
  expect(() => name.isDisabled).toThrow('a test must answer at once');
});

test("a user's plugin can keep a member of the same name", () => {
  const form = createField({}, [conditionsPlugin(), (field: any) => void (field.isDisabled = 'mine')]);

  expect(form.isDisabled).toBe('mine');
});

test('each of many rows follows its own test, and a remover that is called twice removes one test', () => {
  const schema = z.array(z.object({ hasCar: z.boolean(), plate: z.string().min(1).optional() }));
  const rows = Array.from({ length: 250 }, () => ({ hasCar: false, plate: '' }));
  const guests = createField(rows, [zodPlugin(schema), formPlugin(), conditionsPlugin()]);
  const last = guests.at(249);

  guests.items.forEach(guest => guest.at('plate').hideWhen(() => !guest.at('hasCar').value));
  const remove = last.at('plate').hideWhen(() => true);

  last.at('hasCar').setValue(true);
  expect(guests.validate()).toBe(true);

  remove();
  remove();
  expect(guests.getErrors().map(error => error.path)).toEqual([[249, 'plate']]);

  last.at('hasCar').setValue(false);
  expect([guests.errorCount, guests.isValid]).toEqual([0, true]);
});

test('a test can be removed after its key was deleted', () => {
  const form = createField({ note: '' }, [
    zodPlugin(z.record(z.string(), z.string())),
    formPlugin(),
    conditionsPlugin(),
  ]);
  const remove = form.at('note').hideWhen(() => true);

  deleteKey(form, 'note');
  remove();
  expect([form.value, form.isValid]).toEqual([{}, true]);
});

test('a removed row is collected, though its test reads the form and was never removed', async () => {
  const form = createField({ isShort: true, rows: [{ note: '' }, { note: '' }] }, [formPlugin(), conditionsPlugin()]);
  const rows = form.at('rows');

  // In a function of its own, since a suspended test holds on to its temporaries.
  const ref = (() => {
    rows.items.forEach(row => row.at('note').hideWhen(() => form.at('isShort').value));
    return new WeakRef(rows.at(0));
  })();

  rows.remove(0);
  expect([rows.items.length, await isCollected(ref)]).toEqual([1, true]);
});
