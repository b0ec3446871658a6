import { batch } from '@preact/signals-core';
import { createField } from 'fieldtree';
import { deleteKey, formPlugin, historyPlugin, renameKey, rulesPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { isCollected } from '../../testing/gc.js';

type Entries = [string, number][];

const STOCK: Entries = [
  ['tea', 1],
  ['jam', 2],
  ['oat', 3],
];

describe.each([
  { kind: 'a record', of: (entries: Entries): any => Object.fromEntries(entries), entriesOf: Object.entries },
  { kind: 'a Map', of: (entries: Entries): any => new Map(entries), entriesOf: (map: any) => [...map] },
])('in $kind', ({ of, entriesOf }) => {
  function makeStock(): any {
    const plugins = [formPlugin(), rulesPlugin(), historyPlugin({ mergeWithin: 0 })] as const;
    return createField({ stock: of(STOCK) }, plugins).at('stock');
  }

  test("a deleted key's errors and rules no longer count", async () => {
    const stock = makeStock();
    const jam = stock.at('jam');

    jam.addRule(() => 'Sold out');
    jam.addError('Recalled');
    expect(await stock.submit(() => {})).toBe(false);

    deleteKey(stock, 'jam');
    jam.setValue(9);

    expect([stock.errorCount, stock.isValid, jam.parentField]).toEqual([0, true, null]);
    expect(await stock.submit(() => {})).toBe(true);
    expect(entriesOf(stock.value)).toEqual([STOCK[0], STOCK[2]]);
  });

  test('deleting a missing key changes nothing', () => {
    const stock = makeStock();
    const { value } = stock;

    deleteKey(stock, 'rye');

    expect([stock.value === value, stock.canUndo]).toEqual([true, false]);
  });

  test('a renamed key keeps its field, its state and its place', () => {
    const stock = makeStock();
    const jam = stock.at('jam');
    const { id } = jam;

    jam.touch();
    jam.addError('Recalled');
    jam.setTransientValue(9);
    renameKey(stock, 'jam', 'fig');

    expect(stock.at('fig')).toBe(jam);
    expect([jam.id, jam.isTouched, jam.value, jam.initialValue]).toEqual([id, true, 9, 2]);
    expect(stock.getErrors()).toMatchObject([{ path: ['stock', 'fig'] }]);
    expect(entriesOf(stock.value)).toEqual([STOCK[0], ['fig', 2], STOCK[2]]);
    expect([stock.at('jam').value, stock.at('jam').id === id]).toEqual([undefined, false]);
  });

  test.each([
    ['jam', 'tea', 'the key "tea" exists already'],
    ['rye', 'fig', 'there is no key "rye"'],
  ])('renaming %s to %s throws, and changes nothing', (from, to, message) => {
    const stock = makeStock();
    const { value } = stock;

    expect(() => renameKey(stock, from, to)).toThrow(`renameKey(): ${message}`);
    expect([stock.value === value, stock.canUndo]).toEqual([true, false]);
  });

  test.each(['undo', 'reset'])('%s brings the keys back in their order, and no other key', method => {
    const stock = makeStock();
    const jam = stock.at('jam');

    batch(() => {
      deleteKey(stock, 'tea');
      renameKey(stock, 'jam', 'fig');
      stock.at('rye').setValue(4);
    });
    stock[method]();

    expect(entriesOf(stock.value)).toEqual(STOCK);
    expect([jam.key, stock.at('tea').initialValue, stock.isDirty]).toEqual(['jam', 1, false]);
  });

  test.each(['undo', 'reset'])('%s of a field whose key was added leaves it missing', method => {
    const stock = makeStock();

    stock.at('rye').setValue(4);
    stock.at('rye')[method]();

    expect(entriesOf(stock.value)).toEqual(STOCK);
  });

  test.each([
    ['deleteKey', (stock: any) => deleteKey(stock, 'tea')],
    ['setValue', (stock: any) => stock.setValue(of(STOCK.slice(1)))],
  ])('a key that %s removed stays missing through a rebase', (_, remove) => {
    const stock = makeStock();

    remove(stock);

    expect(stock.rebase(of([STOCK[0], ['jam', 5], STOCK[2]]))).toEqual([]);
    expect(entriesOf(stock.value)).toEqual([['jam', 5], STOCK[2]]);
  });

  test('a key that was deleted here and changed there stays missing, as a conflict', () => {
    const stock = makeStock();

    deleteKey(stock, 'tea');

    expect(stock.rebase(of([['tea', 5], STOCK[1]])).map((field: any) => field.key)).toEqual(['tea']);
    expect(entriesOf(stock.value)).toEqual([STOCK[1]]);
  });

  test('a renamed key keeps its place through a rebase', () => {
    const stock = makeStock();

    renameKey(stock, 'tea', 'mint');
    stock.rebase(of([STOCK[0], ['jam', 5], STOCK[2]]));

    expect(entriesOf(stock.value)).toEqual([['mint', 1], ['jam', 5], STOCK[2]]);
  });

  test("a deleted key's field is collected", async () => {
    const stock = makeStock();
    const ref = new WeakRef(stock.at('jam'));

    stock.at('jam').touch();
    deleteKey(stock, 'jam');

    expect(await isCollected(ref)).toBe(true);
    expect(stock.isDirty).toBe(true);
  });
});

test("the schema's errors follow a rename, and go with their key", async () => {
  const schema = z.record(z.string(), z.number().positive());
  const stock = createField<Record<string, number>>({ tea: 0 }, [zodPlugin(schema), formPlugin()] as any) as any;

  await stock.submit(() => {});
  renameKey(stock, 'tea', 'mint');
  expect(stock.getErrors()).toMatchObject([{ path: ['mint'] }]);

  deleteKey(stock, 'mint');
  expect(await stock.submit(() => {})).toBe(true);
});

test('any text is a key, and a form needs no plugin', () => {
  const labels = createField<Record<string, string>>({ name: 'Ada' });

  renameKey(labels, 'name', '__proto__');
  renameKey(labels, '__proto__', 'toString');
  expect(Object.entries(labels.value)).toEqual([['toString', 'Ada']]);

  deleteKey(labels, 'toString');
  expect(labels.value).toStrictEqual({});
});

test('a field that holds something else is refused by name', () => {
  expect(() => deleteKey(createField(['tea']), 0 as never)).toThrow('deleteKey() expects a field that holds a record');
});
