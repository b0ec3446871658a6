import { createField } from 'fieldtree';
import { type DraftOptions, formPlugin, persistDraft, type RowKey } from 'fieldtree/plugins';
import { beforeEach, describe, expect, test } from 'vitest';
import { ANN, BOB, byId, CY, DEE, IDENTITIES, paid } from '../rows/testing/staff.js';
import { memoryStorage, type MemoryStorage } from './testing/storage.js';

let storage: MemoryStorage;

beforeEach(() => void (storage = memoryStorage()));

function pagesWith(rowKey: RowKey | undefined, options?: Partial<DraftOptions>) {
  function load(rows: unknown[]) {
    const reports: string[] = [];
    const staff: any = createField({ staff: rows }, formPlugin({ rowKey })).at('staff');
    const onError = (error: Error) => reports.push(error.message);

    return { staff, reports, draft: persistDraft(staff.parentField, { key: 'pay', storage, onError, ...options }) };
  }

  function leaveDraft(rows: unknown[], edit: (staff: any) => unknown): void {
    const { staff, draft } = load(rows);

    edit(staff);
    draft.stop();
  }
  return { load, leaveDraft };
}

const raiseFirst = (staff: any) => staff.at(0).at('pay').setValue(900);

describe.each(IDENTITIES)('with rows told apart by $by', ({ rowKey, rows }) => {
  const { load, leaveDraft } = pagesWith(rowKey);

  test('an edit follows a row that the server has moved', () => {
    leaveDraft(rows(ANN, BOB), raiseFirst);
    const { staff, reports } = load(rows(BOB, ANN));

    expect([staff.value, reports]).toEqual([rows(BOB, paid(ANN, 900)), []]);
  });

  test.each([[[]], [[{ id: 0, who: '', pay: 0 }]]])('an edit finds its row behind the placeholder %j', placeholder => {
    leaveDraft(rows(ANN, BOB), raiseFirst);
    const { staff } = load(rows(...placeholder));

    staff.rebase(rows(BOB, ANN));

    expect(staff.value).toEqual(rows(BOB, paid(ANN, 900)));
  });

  test('an edit whose row is gone stays off the others, is reported, and stays in the draft', () => {
    leaveDraft(rows(ANN, BOB), raiseFirst);
    const { staff, reports, draft } = load(rows(BOB));

    expect([staff.value, reports]).toEqual([rows(BOB), [expect.stringContaining('is restored in part')]]);

    staff.at(0).at('pay').setValue(250);
    draft.stop();
    expect(load(rows(BOB, ANN)).staff.value).toEqual(rows(paid(BOB, 250), paid(ANN, 900)));
  });

  test("a pushed row is merged with the server's changes if there is a rowKey, and else they are reported", () => {
    leaveDraft(rows(ANN, BOB), staff => staff.push(...rows(DEE)));
    const { staff, reports } = load(rows(paid(ANN, 150), BOB, CY));

    expect(staff.value).toEqual(rowKey ? rows(paid(ANN, 150), BOB, CY, DEE) : rows(ANN, BOB, DEE));
    expect(reports).toEqual(rowKey ? [] : [expect.stringContaining('has a conflict: the rows at ["staff"]')]);
  });

  test('restored rows have their own baselines', () => {
    leaveDraft(rows(ANN, BOB, CY), staff => (staff.remove(0), staff.swap(0, 1), raiseFirst(staff)));
    const { staff, reports } = load(rows(ANN, BOB, CY));

    expect([staff.value, reports]).toEqual([rows(paid(CY, 900), BOB), []]);
    expect(staff.items.map((row: any) => row.initialValue)).toEqual(rows(CY, BOB));
  });

  test("an excluded key has its own row's baseline, and nothing that is stored depends on it", () => {
    const pages = pagesWith(rowKey, { exclude: path => path.at(-1) === 'iban' });
    const accounts = (bank: string) => rows(ANN, BOB).map(row => ({ ...row, iban: `${bank} ${row.who}` }));

    const [first, second] = ['FR', 'DE'].map(bank => {
      storage.items.clear();
      pages.leaveDraft(accounts(bank), staff => staff.insert(0, { ...rows(CY)[0], iban: `${bank} Cy` }));
      return storage.dump();
    });
    const { staff, reports } = pages.load(accounts('DE'));

    expect(first).toBe(second);
    expect([staff.value.map((row: any) => row.iban), reports]).toEqual([['', 'DE Ann', 'DE Bob'], []]);
  });

  test('an edit of one row stores none of the baseline, and no trace of a key that names a secret', () => {
    const [first, second] = ['8812', '4711'].map(pin => {
      storage.items.clear();
      leaveDraft(
        rows(ANN, BOB).map(row => ({ ...row, pin })),
        raiseFirst
      );
      return storage.dump();
    });

    expect(first).toBe(second);
    expect(first).not.toMatch(/Ann|Bob/);
  });

  test('a push that cannot be stored leaves the earlier draft', () => {
    class Badge {
      colour = 'red';
    }
    const { staff, draft, reports } = load(rows(ANN));

    raiseFirst(staff);
    draft.flush();
    staff.push({ ...BOB, badge: new Badge() });
    draft.stop();

    expect(reports).toEqual([expect.stringContaining('is saved without ["staff"]')]);
    expect(load(rows(ANN)).staff.value).toEqual(rows(paid(ANN, 900)));
  });

  test('a migrated edit still follows its row', () => {
    const migrate: DraftOptions['migrate'] = edits =>
      edits.map(({ path, value }) => ({ path: [...path.slice(0, -1), 'bonus'], value }));

    leaveDraft(rows(ANN, BOB), raiseFirst);
    const { staff } = pagesWith(rowKey, { version: 1, migrate }).load(rows(BOB, ANN));

    expect(staff.value.map((row: any) => row.bonus)).toEqual([undefined, 900]);
  });
});

describe('with rowKey', () => {
  const { load, leaveDraft } = pagesWith(byId);

  test("a removal and the user's order are merged with the server's rows", () => {
    leaveDraft([ANN, BOB, CY], staff => staff.setValue([CY, ANN]));
    const { staff, reports } = load([paid(ANN, 150), BOB, CY, DEE]);

    expect([staff.value, reports]).toEqual([[CY, paid(ANN, 150), DEE], []]);
  });

  test('a row that was edited here and removed there stays, and is reported', () => {
    leaveDraft([ANN, BOB], staff => (raiseFirst(staff), staff.push(CY)));
    const { staff, reports } = load([BOB]);

    expect([staff.value, reports]).toEqual([[paid(ANN, 900), BOB, CY], [expect.stringContaining('has a conflict')]]);
  });

  test('a pushed row that has reached the server is there once', () => {
    leaveDraft([ANN], staff => staff.push({ who: 'Bob', pay: 200 }));
    const { staff, reports } = load([ANN, BOB]);

    expect([staff.value, staff.isDirty, reports]).toEqual([[ANN, BOB], false, []]);
  });
});

test('an edit in format 1 goes by its index', () => {
  storage.setItem('pay', '{"format":1,"version":0,"edits":[[[1,5],[2,3,4],"staff",0,"pay",900]]}');
  const { staff, reports } = pagesWith(byId).load([BOB, ANN]);

  expect([staff.value, reports]).toEqual([[paid(BOB, 900), ANN], []]);
});
