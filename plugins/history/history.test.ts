import { effect } from '@preact/signals-core';
import { batch, createField, naturalValueAccessor, type ValueAccessor } from 'fieldtree';
import { formPlugin, historyPlugin, listPlugin, resetPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { isCollected } from '../../testing/gc.js';

afterEach(() => void vi.useRealTimers());

const unmerged = () => historyPlugin({ mergeWithin: 0 });
const contact = () => createField({ name: 'Ada', city: 'London' }, [unmerged(), resetPlugin()]);
const guests = () => createField([{ name: 'Ada' }, { name: 'Bo' }, { name: 'Cy' }], [unmerged(), formPlugin()]);

test('undo and redo act on the whole form from any field', () => {
  const form = contact();
  form.at('name').setValue('Grace');
  form.at('city').setValue('York');

  form.at('name').undo();
  expect(form.value).toEqual({ name: 'Grace', city: 'London' });
  expect([form.canUndo, form.canRedo]).toEqual([true, true]);

  form.undo();
  form.undo();
  expect(form.value).toEqual({ name: 'Ada', city: 'London' });
  expect(form.canUndo).toBe(false);

  form.redo();
  form.redo();
  expect(form.value).toEqual({ name: 'Grace', city: 'York' });
  expect(form.canRedo).toBe(false);
});

test('an edit after an undo drops what could be redone, in the same batch too', () => {
  const form = contact();
  form.at('name').setValue('Grace');

  batch(() => {
    form.undo();
    form.at('city').setValue('York');
  });

  expect(form.canRedo).toBe(false);
  form.undo();
  expect(form.value).toEqual({ name: 'Ada', city: 'London' });
});

test('a batch is one step, which can be undone before the batch ends', () => {
  const form = contact();

  batch(() => {
    form.at('name').setValue('Grace');
    form.at('city').setValue('York');
    expect(form.canUndo).toBe(true);
    form.undo();
  });

  expect(form.value).toEqual({ name: 'Ada', city: 'London' });
  form.redo();
  expect(form.value).toEqual({ name: 'Grace', city: 'York' });
});

test('what effects and subscribers write in reaction belongs to the step', () => {
  const form = createField({ quantity: 1, total: 5, revision: 0 }, historyPlugin());
  let revision = 0;
  effect(() => form.at('total').setValue(form.at('quantity').value * 5));
  form.at('total').on('change:value', () => form.at('revision').setValue(++revision));

  form.at('quantity').setValue(2);
  form.at('quantity').setValue(3);
  form.undo();

  expect(form.value).toMatchObject({ quantity: 1, total: 5 });
  expect([form.canUndo, form.canRedo]).toEqual([false, true]);
  form.redo();
  expect(form.value).toMatchObject({ quantity: 3, total: 15 });
});

test('typing merges until a pause, another field or an undo', () => {
  vi.useFakeTimers();
  const form = createField({ name: '', city: '' }, historyPlugin());

  for (const text of ['A', 'Ad', 'Ada']) {
    form.at('name').setValue(text);
    vi.advanceTimersByTime(400);
  }
  vi.advanceTimersByTime(100);
  form.at('name').setValue('Ada L');
  form.at('city').setValue('York');
  form.undo();
  form.at('name').setValue('Ada Lovelace');

  const names = [1, 2, 3].map(() => (form.undo(), form.at('name').value));
  expect(names).toEqual(['Ada L', 'Ada', '']);
});

test('merged writes that end where they began are no step', () => {
  vi.useFakeTimers();
  const name = createField('Ada', historyPlugin());
  name.setValue('Adam');
  name.setValue('Ada');

  expect(name.canUndo).toBe(false);
});

test('the oldest steps go once there are more than the limit', () => {
  const count = createField(0, historyPlugin({ limit: 2, mergeWithin: 0 }));
  [1, 2, 3, 4].forEach(value => count.setValue(value));
  [1, 2, 3].forEach(() => count.undo());

  expect(count.value).toBe(2);
});

test('a transient value is no step until it is propagated', () => {
  const form = createField({ address: { city: 'London' } }, unmerged());
  form.at('address').setTransientValue({ city: 'York' });
  form.at('address').at('city').setValue('Leeds');
  expect(form.canUndo).toBe(false);

  form.at('address').propagate();
  form.undo();

  expect(form.value).toEqual({ address: { city: 'London' } });
  expect(form.canUndo).toBe(false);
});

test('an undo under a transient field changes the form and keeps the transient value', () => {
  const form = createField({ address: { city: 'London' } }, unmerged());
  form.at('address').at('city').setValue('York');
  form.at('address').setTransientValue({ city: 'Leeds' });

  form.undo();

  expect(form.value).toEqual({ address: { city: 'London' } });
  expect(form.at('address').value).toEqual({ city: 'Leeds' });
});

test.each<[string, unknown, unknown[]]>([
  ['a new key', { name: 'Ada' }, ['city']],
  ['a key that held undefined', { city: undefined }, ['city']],
  ['new containers', {}, ['trips', 2, 'city']],
  ['a grown array', { cities: ['Rome'] }, ['cities', 3]],
  ['a new element of a Set', { cities: new Set(['Rome']) }, ['cities', 1]],
  ['two elements of a Set that became one', { cities: new Set(['Rome', 'York']) }, ['cities', 0]],
  ['a new key of a Map', { homes: new Map() }, ['homes', 'Ada']],
])('undo leaves no trace of %s', (_, initial, path) => {
  const form = createField<any, any>(initial, unmerged());
  path.reduce((field: any, key) => field.at(key), form).setValue('York');
  const edited = form.value;

  form.undo();
  expect(form.value).toStrictEqual(initial);
  form.redo();
  expect(form.value).toStrictEqual(edited);
});

test('undo works through a custom accessor', () => {
  const prefixed: ValueAccessor = {
    get: (obj, key) => naturalValueAccessor.get(obj, `$${key}`),
    set: (obj, key, value) => naturalValueAccessor.set(obj, `$${key}`, value),
  };
  const form = createField<any, any>({ $name: 'Ada' }, unmerged(), prefixed);
  form.at('address').at('city').setValue('York');

  form.undo();

  expect(form.value).toStrictEqual({ $name: 'Ada' });
});

test('undo and redo refresh errors', () => {
  const schema = z.object({ email: z.email().optional(), name: z.string().min(1) });
  const form = createField({ name: '' }, [zodPlugin(schema), formPlugin({ validateOn: 'change' }), unmerged()]);
  form.at('email').setValue('ada@');
  expect(form.errorCount).toBe(1);

  form.undo();
  expect(form.errorCount).toBe(0);
  form.redo();
  expect(form.getErrors().map(error => error.path)).toEqual([['email']]);
});

test('undoing a removal keeps the other rows, and the restored row has its baseline', () => {
  const list = guests();
  const [ada, bo, cy] = list.items;
  bo!.at('name').setValue('Bob');
  cy!.at('name').addError('Not invited');
  list.remove(1);

  list.undo();

  expect(list.at(0)).toBe(ada);
  expect(list.at(2)).toBe(cy);
  expect(list.at(2).at('name').isInvalid).toBe(true);
  expect(list.at(1).initialValue).toEqual({ name: 'Bo' });
  expect(list.items.map(row => row.isDirty)).toEqual([false, true, false]);
});

test('rows keep the right baseline when a swap is undone after a save', () => {
  const list = guests();
  list.swap(0, 1);
  list.setInitialValue(list.value);

  list.undo();

  expect(list.items.map(row => row.initialValue.name)).toEqual(['Ada', 'Bo', 'Cy']);
  expect(list.isDirty).toBe(true);
});

test('rows have their own baselines again when a swap and a reset of the list are undone', () => {
  const form = createField({ guests: ['Ada', 'Bo'] }, [unmerged(), formPlugin()]);
  form.at('guests').swap(0, 1);
  form.at('guests').reset();

  form.undo();
  form.undo();

  expect(form.at('guests').items.map(row => [row.value, row.isDirty])).toEqual([
    ['Ada', false],
    ['Bo', false],
  ]);
});

test('a write to a removed row is no step', () => {
  const list = guests();
  const name = list.at(1).at('name');
  list.remove(1);
  name.setValue('Bob');

  list.undo();

  expect(list.value).toEqual(list.initialValue);
  expect(list.canUndo).toBe(false);
});

test('steps do not keep a removed row alive', async () => {
  const list = createField([{ name: 'Ada' }, { name: 'Bo' }], [unmerged(), listPlugin()]);
  const row = new WeakRef(list.at(1));
  list.at(1).at('name').setValue('Bob');
  list.remove(1);

  expect(await isCollected(row)).toBe(true);
  expect(list.canUndo).toBe(true);
});

test('resetting a field is a step, and resetting the form clears history', () => {
  const form = contact();
  form.at('name').setValue('Grace');
  form.at('name').reset();
  form.undo();
  expect(form.value.name).toBe('Grace');

  form.reset();
  expect([form.canUndo, form.canRedo]).toEqual([false, false]);
});

test('a rebase clears history only if it loads something', () => {
  const form = contact();
  form.at('name').setValue('Grace');
  form.rebase({ name: 'Grace', city: 'London' });
  expect(form.canUndo).toBe(true);

  form.rebase({ name: 'Grace', city: 'Paris' });
  form.undo();
  expect(form.value).toEqual({ name: 'Grace', city: 'Paris' });
});

test('clearHistory forgets the steps and keeps the value', () => {
  const form = contact();
  const seen: boolean[] = [];
  effect(() => void seen.push(form.canUndo));
  form.at('name').setValue('Grace');
  form.at('name').setValue('Grace H');

  form.clearHistory();

  expect(seen).toEqual([false, true, false]);
  expect(form.value.name).toBe('Grace H');
});

test('a keystroke does not assemble the root', () => {
  const readNotes = vi.fn(() => 'Ring twice');
  const initial = Object.defineProperty({ name: '' }, 'notes', { enumerable: true, get: readNotes });
  const form = createField<any, any>(initial, historyPlugin());

  ['A', 'Ad'].forEach(text => form.at('name').setValue(text));
  ['Y', 'Yo'].forEach(text => form.at('city').setValue(text));

  expect(readNotes).not.toHaveBeenCalled();
  expect(form.value).toEqual({ name: 'Ad', city: 'Yo', notes: 'Ring twice' });
});

test('a wrong option is refused by name', () => {
  expect(() => historyPlugin({ limit: -1 })).toThrow('historyPlugin() expects a limit');
  expect(() => historyPlugin({ mergeWithin: NaN })).toThrow('historyPlugin() expects a mergeWithin');
});
