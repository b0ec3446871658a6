import { createField } from 'fieldtree';
import { formPlugin, historyPlugin } from 'fieldtree/plugins';
import { describe, expect, test } from 'vitest';
import { watch } from '../../testing/watch.js';
import { ANN, BOB, CY, IDENTITIES, paid, pathsOf, withoutIds } from './testing/staff.js';

describe.each(IDENTITIES)('with rows told apart by $by', ({ rowKey, rows }) => {
  const makeStaff = () => createField(rows(ANN, BOB), [formPlugin({ rowKey }), historyPlugin({ mergeWithin: 0 })]);

  test('an edit, its error and its field follow a row that the server has moved', () => {
    const staff = makeStaff();
    const pay = staff.at(0).at('pay');

    pay.setValue(900);
    pay.addError('Too high');

    expect(staff.rebase(rows(BOB, ANN))).toEqual([]);
    expect(staff.value).toEqual(rows(BOB, paid(ANN, 900)));
    expect([pay.path, pay.initialValue, pathsOf(staff.getErrors())]).toEqual([[1, 'pay'], 100, [[1, 'pay']]]);
  });

  test('a transient edit follows its row', () => {
    const staff = makeStaff();
    const pay = staff.at(0).at('pay');

    pay.setTransientValue(900);
    staff.rebase(rows(CY, BOB, ANN));
    pay.propagate();

    expect(staff.value).toEqual(rows(CY, BOB, paid(ANN, 900)));
  });

  test('after a swap, a rebase that brings nothing changes nothing, and a raise reaches no other row', () => {
    const staff = makeStaff();

    staff.swap(0, 1);
    const { value } = staff;

    expect(staff.rebase(rows(ANN, BOB))).toEqual([]);
    expect([staff.value === value, staff.canUndo]).toEqual([true, true]);
    expect(staff.items.map(row => row.initialValue)).toEqual(rows(BOB, ANN));

    const conflicts = staff.rebase(rows(paid(ANN, 900), BOB));

    expect(staff.value).toEqual(rows(BOB, rowKey ? paid(ANN, 900) : ANN));
    expect(pathsOf(conflicts)).toEqual(rowKey ? [] : [[]]);
    expect(staff.items.map(row => row.initialValue)).toEqual(rows(BOB, paid(ANN, 900)));
  });

  test.each([
    ['the same data', [ANN, BOB]],
    ['other data', [CY, ANN, BOB]],
  ])('after a removal and a rebase with %s, a row is clean and resets to itself', (_, next) => {
    const staff = makeStaff();
    const bob = staff.at(1);

    staff.remove(0);
    staff.rebase(rows(...next));
    expect(bob.isDirty).toBe(false);

    bob.reset();
    expect([bob.value]).toEqual(rows(BOB));
  });

  test('an edit stays off the old row that has taken the index of its own, and is reported', () => {
    const staff = makeStaff();

    staff.at(0).at('pay').setValue(900);

    expect(pathsOf(staff.rebase(rows(BOB)))).toEqual([rowKey ? [0] : []]);
    expect(staff.value).toEqual(rows(paid(ANN, 900), BOB));
  });

  test.each([true, false])('baselines are right after undoing a reset, when watching is %s', isWatched => {
    const form = createField({ staff: rows(ANN, BOB) }, [formPlugin({ rowKey }), historyPlugin()]);
    const list = form.at('staff');

    watch(() => isWatched && list.items.map(row => row.isDirty));
    list.swap(0, 1);
    list.reset();
    form.undo();
    expect(list.items.map(row => row.initialValue)).toEqual(rows(BOB, ANN));

    form.undo();
    form.reset();
    expect(list.items.map(row => [row.value, row.initialValue])).toEqual(rows(ANN, BOB).map(row => [row, row]));
  });
});

describe('without rowKey', () => {
  test('a placeholder that gets its real id merges by index, as a conflict', () => {
    const staff = createField([{ id: 0, who: '', pay: 0 }], formPlugin());

    staff.at(0).at('pay').setValue(900);

    expect(pathsOf(staff.rebase([{ id: 1, who: 'Ann', pay: 0 }]))).toEqual([[0]]);
    expect(staff.value).toEqual([paid(ANN, 900)]);
  });

  test('rows that look alike go by index', () => {
    const staff = createField(withoutIds(ANN, ANN), formPlugin());

    staff.at(1).at('pay').setValue(900);

    expect(staff.rebase(withoutIds(ANN, ANN, BOB))).toEqual([]);
    expect(staff.value).toEqual(withoutIds(ANN, paid(ANN, 900), BOB));
  });

  test('rows that are primitives go by index', () => {
    const slots = createField([9, 12], formPlugin());

    slots.at(0).setValue(10);

    expect(pathsOf(slots.rebase([12, 9]))).toEqual([[0]]);
    expect(slots.value).toEqual([10, 9]);
  });

  test('a list that was sorted through setValue takes no change into the wrong row', () => {
    const staff = createField([ANN, BOB], formPlugin());

    staff.setValue([BOB, ANN]);

    expect(pathsOf(staff.rebase([{ ...ANN, who: 'Anne' }, BOB]))).toEqual([[]]);
    expect(staff.value).toEqual([BOB, ANN]);
  });

  test('an edit follows its row through two lists', () => {
    const teams = createField(
      [
        { id: 1, staff: [ANN, BOB] },
        { id: 2, staff: [CY] },
      ],
      formPlugin()
    );

    teams.at(0).at('staff').at(0).at('pay').setValue(900);
    teams.rebase([
      { id: 2, staff: [CY] },
      { id: 1, staff: [BOB, ANN] },
    ]);

    expect(teams.value.map(team => team.staff)).toEqual([[CY], [BOB, paid(ANN, 900)]]);
  });
});
