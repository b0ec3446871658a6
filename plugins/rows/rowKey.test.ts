import { createField } from 'fieldtree';
import { formPlugin, historyPlugin, listPlugin, type RowKey } from 'fieldtree/plugins';
import { describe, expect, test } from 'vitest';
import { ANN, BOB, byId, CY, DEE, fetched, paid, pathsOf } from './testing/staff.js';

function makeStaff(rows = fetched(ANN, BOB, CY), rowKey: RowKey = byId) {
  return createField(rows, [formPlugin({ rowKey }), historyPlugin({ mergeWithin: 0 })]);
}

describe('a whole new array', () => {
  test('sorting through setValue moves each field with all its state', () => {
    const staff = makeStaff();
    const [ann, bob, cy] = staff.items;

    ann.at('pay').addError('Too low');
    bob.at('pay').touch();
    cy.at('pay').setTransientValue(900);
    staff.setValue(fetched(CY, ANN, BOB));

    expect(pathsOf([cy, ann, bob])).toEqual([[0], [1], [2]]);
    expect(staff.getErrors()).toMatchObject([{ message: 'Too low', path: [1, 'pay'] }]);
    expect(staff.items.map(row => [row.isTouched, row.isDirty, row.at('pay').value])).toEqual([
      [false, false, 900],
      [false, false, 100],
      [true, false, 200],
    ]);
  });

  test('a row that is filtered out leaves as a removed one does', () => {
    const staff = makeStaff();
    const [ann, bob] = staff.items;

    ann.addError('Has left');
    staff.setValue(rows => rows.slice(1));
    ann.at('pay').setValue(900);

    expect([ann.parentField, bob.key, staff.errorCount]).toEqual([null, 0, 0]);
    expect(staff.value).toEqual([BOB, CY]);
  });

  test('a new identity gets a new field, and one of the baseline gets its baseline back', () => {
    const staff = makeStaff();
    const [ann] = staff.items;

    staff.setValue([DEE]);
    expect([ann.parentField, staff.at(0).initialValue]).toEqual([null, DEE]);

    staff.setValue([paid(CY, 900), DEE]);
    expect(staff.items.map(row => row.initialValue)).toEqual([CY, DEE]);
  });

  test('undo and redo move the fields back and forth', () => {
    const staff = makeStaff();
    const [ann, bob, cy] = staff.items;

    staff.setValue([CY, ANN]);
    staff.undo();
    expect([ann.key, cy.key, bob.parentField]).toEqual([0, 2, null]);
    expect(staff.items.map(row => row.initialValue)).toEqual([ANN, BOB, CY]);

    staff.redo();
    expect([ann.key, cy.key, staff.value]).toEqual([1, 0, [CY, ANN]]);
  });

  test('a write to an ancestor moves the rows of nested lists, and rowKey is told their paths', () => {
    const rowKey: RowKey = (row, path) => (path.at(-1) === 'teams' ? row.name : row.who);
    const sales = { name: 'Sales', staff: [ANN, BOB] };
    const legal = { name: 'Legal', staff: [CY] };
    const form = createField({ teams: [sales, legal] }, listPlugin({ rowKey }));
    const ann = form.at('teams').at(0).at('staff').at(0);

    form.setValue({ teams: [legal, { ...sales, staff: [BOB, ANN] }] });

    expect([ann.path, ann.value]).toEqual([['teams', 1, 'staff', 1], ANN]);
  });

  test('rows with no identity, or a repeated one, go by index', () => {
    const anonymous = { who: 'Eve', pay: 1 };
    const staff = makeStaff([anonymous, ANN, paid(ANN, 2), BOB, CY]);
    const before = staff.items;

    staff.setValue([paid(anonymous, 5), paid(ANN, 2), ANN, CY, BOB]);

    expect(before.map(row => row.key)).toEqual([0, 1, 2, 4, 3]);
  });

  test('a row keeps its field while its identity is typed, or when it gets one', () => {
    const staff = makeStaff([ANN, { who: 'Eve', pay: 1 }]);
    const before = staff.items;

    staff.at(0).at('id').setValue(7);
    staff.at(1).setValue({ id: 8, who: 'Eve', pay: 1 });

    expect(staff.items).toBe(before);
  });

  test('setInitialValue gives each row the baseline of its identity', () => {
    const staff = makeStaff();

    staff.setInitialValue([paid(CY, 1), ANN]);

    expect(staff.items.map(row => row.initialValue)).toEqual([ANN, BOB, paid(CY, 1)]);
    expect(staff.value).toEqual([ANN, BOB, CY]);
  });

  test('a rowKey that throws leaves the list as it was', () => {
    const staff = makeStaff(undefined, row => row.who.toLowerCase());
    const { items, value } = staff;

    expect(() => staff.setValue([BOB, {} as never])).toThrow(TypeError);
    expect(() => staff.rebase([BOB, {} as never])).toThrow(TypeError);
    expect([staff.items === items, staff.value === value, staff.initialValue === value]).toEqual([true, true, true]);
  });

  test('a rowKey that is no function is refused by name', () => {
    expect(() => listPlugin({ rowKey: 'id' as never })).toThrow('listPlugin() expects a rowKey that is a function');
  });
});

describe('rebase', () => {
  test("keeps both sides' edits, additions and removals", () => {
    const eve = { id: 5, who: 'Eve', pay: 500 };
    const staff = makeStaff();

    staff.at(0).at('pay').setValue(900);
    staff.remove(1);
    staff.push(DEE);

    expect(staff.rebase([eve, { ...ANN, who: 'Anne' }, BOB])).toEqual([]);
    expect(staff.value).toEqual([eve, { id: 1, who: 'Anne', pay: 900 }, DEE]);
    expect(staff.items.map(row => row.isDirty)).toEqual([false, true, false]);
  });

  test("takes the server's order, unless the user has moved rows", () => {
    const [untouched, sorted] = [makeStaff(), makeStaff()];

    sorted.swap(0, 1);
    [untouched, sorted].forEach(staff => staff.rebase([CY, BOB, ANN, DEE]));

    expect(untouched.value).toEqual([CY, BOB, ANN, DEE]);
    expect(sorted.value).toEqual([BOB, ANN, CY, DEE]);
  });

  test.each(['setValue', 'setTransientValue'] as const)(
    'keeps a row that was edited by %s and removed there, as a conflict',
    method => {
      const staff = makeStaff();
      const bob = staff.at(1);

      bob.at('pay')[method](900);

      expect(pathsOf(staff.rebase([ANN, CY]))).toEqual([[1]]);
      expect([bob.key, bob.at('pay').value, staff.value.length]).toEqual([1, 900, 3]);
    }
  );

  test('leaves out a row that was removed here and changed there, and the list is a conflict', () => {
    const staff = makeStaff();

    staff.remove(0);

    expect(pathsOf(staff.rebase([paid(ANN, 900), BOB, CY]))).toEqual([[]]);
    expect(staff.value).toEqual([BOB, CY]);
  });

  test('knows a row that was added with no id when it comes back with one', () => {
    const staff = makeStaff([ANN]);

    staff.push({ who: 'Bob', pay: 200 });
    const bob = staff.at(1);

    expect(staff.rebase([BOB, ANN])).toEqual([]);
    expect([staff.value, bob.key, staff.isDirty]).toEqual([[BOB, ANN], 0, false]);
  });

  test('moves the touched state with its row, also if no field was made for it', () => {
    const form = createField({ staff: [ANN, BOB] }, formPlugin({ rowKey: byId }));

    form.touch({ recursive: true });
    form.rebase({ staff: [CY, BOB, ANN] });

    expect(form.at('staff').items.map(row => row.isTouched)).toEqual([false, true, true]);
  });
});
