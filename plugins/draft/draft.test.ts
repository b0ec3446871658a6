import { createField } from 'fieldtree';
import { formPlugin, persistDraft } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { loadPage } from './testing/page.js';
import { memoryStorage, type MemoryStorage } from './testing/storage.js';

const ADA = { name: 'Ada', address: { street: 'High St', city: 'London' } };
const ADA_IN_PARIS = { name: 'Ada', address: { street: 'High St', city: 'Paris' } };

let storage: MemoryStorage;

beforeEach(() => {
  vi.useFakeTimers();
  storage = memoryStorage();
});
afterEach(() => void vi.useRealTimers());

function leaveDraft(initial: unknown, edit: (form: any) => unknown): void {
  const { form, draft } = loadPage(storage, initial);

  edit(form);
  draft.stop();
}

const reload = (initial: unknown) => loadPage(storage, initial).form;

test('a form with no plugins is saved after a pause, and restored over its baseline', () => {
  const form = createField(ADA);
  persistDraft(form, { key: 'order', storage, debounce: 100 });
  form.at('name').setValue('G');
  vi.advanceTimersByTime(99);
  form.at('name').setValue('Grace');
  vi.advanceTimersByTime(99);
  expect(storage.dump()).toBe('');
  vi.advanceTimersByTime(1);

  const next = createField(ADA);
  persistDraft(next, { key: 'order', storage });
  expect([next.value.name, next.initialValue.name]).toEqual(['Grace', 'Ada']);
});

test('a keystroke does not assemble the root', () => {
  const readNotes = vi.fn(() => 'Ring twice');
  const { form } = loadPage(storage, Object.defineProperty({}, 'notes', { enumerable: true, get: readNotes }));

  ['A', 'Ad'].forEach(text => form.at('name').setValue(text));

  expect(readNotes).not.toHaveBeenCalled();
});

test('a newer baseline shows through a parent that was written whole', () => {
  leaveDraft(ADA, form => form.at('address').setValue({ street: 'Mill Lane', city: 'London' }));

  expect(reload(ADA_IN_PARIS).value.address).toEqual({ street: 'Mill Lane', city: 'Paris' });
});

test.each(['rebase', 'setInitialValue'])('what %s changes is no edit', method => {
  leaveDraft(ADA, form => {
    form.at('name').setValue('Grace');
    form[method](ADA_IN_PARIS);
  });

  expect(storage.dump()).toContain('Grace');
  expect(storage.dump()).not.toContain('city');
});

test('an edit that is typed back, undone, reset or taken into the baseline leaves no draft', () => {
  for (const takeBack of [
    (form: any) => form.at('name').setValue('Ada'),
    (form: any) => form.undo(),
    (form: any) => form.at('name').reset(),
    (form: any) => form.setInitialValue(form.value),
  ]) {
    const { form, draft } = loadPage(storage, ADA);
    form.at('name').setValue('Grace');
    draft.flush();
    expect(storage.items.size).toBe(1);

    takeBack(form);
    draft.stop();
    expect(storage.items.size).toBe(0);
  }
});

test('transient values and writes to removed rows are not saved', () => {
  leaveDraft({ name: '', tags: ['gift', 'rush'] }, form => {
    const rush = form.at('tags').at(1);
    form.at('name').setTransientValue('Grace');
    form.at('tags').remove(1);
    rush.setValue('slow');
  });

  expect(reload({ name: '', tags: ['gift', 'rush'] }).value).toEqual({ name: '', tags: ['gift'] });
});

test('a list whose rows moved stays whole over several loads', () => {
  const lines = (price: number) => [
    { product: 'Tea', price },
    { product: 'Jam', price },
  ];
  leaveDraft(lines(4), form => form.swap(0, 1));
  leaveDraft(lines(4), form => form.at(0).at('price').setValue(5));

  expect(reload(lines(9)).value).toEqual([
    { product: 'Jam', price: 5 },
    { product: 'Tea', price: 4 },
  ]);
});

test('a restored list whose rows had moved is clean after a reset', () => {
  leaveDraft(['Tea', 'Jam'], form => form.swap(0, 1));
  const form = reload(['Tea', 'Jam']);

  form.reset();

  expect([form.at(0).value, form.at(0).initialValue, form.at(0).isDirty]).toEqual(['Tea', 'Tea', false]);
});

test('edits wait for defaults that arrive late, even across a reload', () => {
  const loaded = { name: 'Ada', isGift: true, lines: [{ product: 'Tea', quantity: 1 }] };
  const empty = { name: '', isGift: false, lines: [] };
  leaveDraft(loaded, form => {
    form.at('isGift').setValue(false);
    form.at('lines').at(0).at('quantity').setValue(3);
  });
  leaveDraft(empty, form => form.at('name').setValue('Grace'));

  const form = reload(empty);
  form.rebase(loaded);

  expect(form.value).toEqual({ name: 'Grace', isGift: false, lines: [{ product: 'Tea', quantity: 3 }] });
});

test('a waiting edit gives way to what the user writes there', () => {
  leaveDraft(ADA, form => form.at('address').at('city').setValue('York'));
  const form = reload({ name: '', address: null });

  form.at('address').setValue({ street: 'Mill Lane', city: 'Leeds' });
  form.at('address').setValue(null);
  form.rebase(ADA);

  expect(form.value).toEqual(ADA);
});

test('edits made before the call win over the draft, and are saved', () => {
  leaveDraft(ADA, form => form.setValue({ ...ADA_IN_PARIS, name: 'Grace' }));
  const form = createField(ADA);
  form.at('name').setValue('Joan');

  persistDraft(form, { key: 'order', storage }).stop();

  expect(form.value).toEqual({ ...ADA_IN_PARIS, name: 'Joan' });
  expect(reload(ADA).value).toEqual(form.value);
});

test('restoring is no step to undo, and shows no errors', () => {
  leaveDraft({ email: '' }, form => form.at('email').setValue('ada@'));
  const schema = z.object({ email: z.email() });
  const form = createField({ email: '' }, [zodPlugin(schema), formPlugin({ validateOn: 'change' })]);

  persistDraft(form, { key: 'order', storage });

  expect([form.value.email, form.errorCount, form.isTouched, form.isDirty]).toEqual(['ada@', 0, false, true]);
  expect(reload({ email: '' }).canUndo).toBe(false);
});

test('starting, stopping and starting again changes nothing', () => {
  leaveDraft(ADA, form => form.at('name').setValue('Grace'));
  const stored = storage.dump();
  const { form, draft } = loadPage(storage, ADA);
  const { value } = form;

  draft.stop();
  draft.stop();
  persistDraft(form, { key: 'order', storage }).stop();
  expect(form.value).toBe(value);

  form.at('name').setValue('Joan');
  vi.runAllTimers();
  expect(storage.dump()).toBe(stored);
});

test('a reset or clear() removes the draft at once, and later edits start a new one', () => {
  const { form, draft } = loadPage(storage, ADA);
  form.at('name').setValue('Grace');
  draft.flush();
  form.reset();
  expect(storage.items.size).toBe(0);

  form.at('name').setValue('Joan');
  draft.flush();
  draft.clear();
  expect(storage.items.size).toBe(0);

  form.at('address').at('city').setValue('Paris');
  draft.stop();
  expect(reload(ADA).value).toEqual(ADA_IN_PARIS);
});

test('a failed submit keeps the draft, and a successful one clears it', async () => {
  const { form } = loadPage(storage, ADA);
  form.at('name').setValue('Grace');

  await form.submit(() => form.setServerErrors([{ message: 'Try again' }]));
  vi.runAllTimers();
  expect(storage.dump()).toContain('Grace');

  await form.submit(() => {});
  vi.runAllTimers();
  expect(storage.items.size).toBe(0);
});

test('what is typed while the handler runs outlives the submit', async () => {
  const { form } = loadPage(storage, ADA);
  form.at('name').setValue('Grace');

  await form.submit(async () => form.at('address').at('city').setValue('Paris'));

  expect(reload(ADA).value).toEqual(ADA_IN_PARIS);
});

test.each(['stop', 'reset'])('a handler that calls %s leaves no draft', async call => {
  const { form, draft } = loadPage(storage, ADA);
  form.at('name').setValue('Grace');

  await form.submit(() => (call === 'stop' ? draft.stop() : form.reset()));
  vi.runAllTimers();

  expect(storage.items.size).toBe(0);
});

test('a draft that was stopped during a failed submit is not cleared by a later one', async () => {
  const { form, draft } = loadPage(storage, ADA);
  form.at('name').setValue('Grace');

  await form.submit(() => (draft.stop(), form.setServerErrors([{ message: 'Try again' }])));
  await form.submit(() => {});

  expect(storage.dump()).toContain('Grace');
});

test('files and excluded paths are not stored, also inside a list that is stored whole', () => {
  const scan = new File(['%PDF'], 'scan.pdf');
  const initial = { avatar: null, scans: [], pin: '', cards: [] };
  const exclude = (path: readonly unknown[]) => path[0] === 'pin' || path.at(-1) === 'number';
  const { form, draft, errors } = loadPage(storage, initial, { exclude });

  form.setValue({ avatar: scan, scans: [scan], pin: '8812', cards: [{ owner: 'Ada', number: '4111', scan }] });
  draft.stop();

  expect(errors).toEqual([]);
  expect(storage.dump()).not.toMatch(/8812|4111|avatar|scans/);
  expect(reload(initial).value).toEqual({ ...initial, cards: [{ owner: 'Ada', number: '', scan: null }] });
});

test('an edit inside a class instance keeps the class', () => {
  class Money {
    amount = 4;
  }
  leaveDraft({ price: new Money() }, form => form.at('price').at('amount').setValue(5));

  expect(reload({ price: new Money() }).value.price).toStrictEqual(Object.assign(new Money(), { amount: 5 }));
});

test('with no storage, as on a server, the call does nothing', () => {
  vi.stubGlobal('localStorage', undefined);
  const form = createField(ADA);

  const draft = persistDraft(form, { key: 'order' });
  form.at('name').setValue('Grace');

  expect(vi.getTimerCount()).toBe(0);
  expect(Object.keys(draft)).toEqual(['flush', 'clear', 'stop']);
  vi.unstubAllGlobals();
});

test('a wrong argument is refused by name', () => {
  const form = createField(ADA);

  expect(() => persistDraft(form.at('name'), { key: 'order' })).toThrow('persistDraft() expects the root field');
  expect(() => persistDraft(form, { key: '' })).toThrow('persistDraft() expects options with a key');
  expect(() => persistDraft(form, { key: 'order', storage: {} as never })).toThrow('expects a storage');
  expect(() => persistDraft(form, { key: 'order', debounce: -1 })).toThrow('expects a debounce');
});
