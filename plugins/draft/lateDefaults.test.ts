// The form starts on an empty list, the draft is restored, and the rows come later.

import { createField } from 'fieldtree';
import { formPlugin, historyPlugin, persistDraft } from 'fieldtree/plugins';
import { beforeEach, describe, expect, test } from 'vitest';
import { ANN, BOB, byId, CY, DEE, IDENTITIES, paid } from '../rows/testing/staff.js';
import { memoryStorage, type MemoryStorage } from './testing/storage.js';

let storage: MemoryStorage;

beforeEach(() => void (storage = memoryStorage()));

function pagesWith(rowKey: any) {
  /** With no rows, the page starts on a placeholder. */
  function load(rows?: unknown[], options: object = { lateDefaults: !rows }) {
    const reports: string[] = [];
    const form: any = createField({ title: '', staff: rows ?? [] }, [formPlugin({ rowKey }), historyPlugin()]);
    const start = () =>
      persistDraft(form, {
        key: 'pay',
        storage,
        ...options,
        exclude: path => path.at(-1) === 'iban',
        onError: error => reports.push(error.message),
      });

    return { form, staff: form.at('staff'), reports, start, draft: start() };
  }

  function leaveDraft(rows: unknown[], edit: (staff: any) => unknown): unknown {
    const { staff, draft } = load(rows);

    edit(staff);
    draft.stop();
    return staff.value;
  }
  return { load, leaveDraft };
}

const pay = (staff: any, index: number, amount: number) => staff.at(index).at('pay').setValue(amount);

const removeAndEdit = (staff: any) => (staff.remove(0), pay(staff, 0, 900));

describe.each(IDENTITIES)('with rows told apart by $by', ({ rowKey, rows }) => {
  const { load, leaveDraft } = pagesWith(rowKey);
  const all = rows(ANN, BOB, CY);

  const EDITS: Record<string, (staff: any) => unknown> = {
    'an edited row': staff => pay(staff, 1, 900),
    'an added row': staff => staff.push(...rows(DEE)),
    'moved rows': staff => staff.swap(0, 2),
    'a removed row beside an edited one': removeAndEdit,
    'an emptied list': staff => staff.setValue([]),
  };

  test.each(Object.keys(EDITS))('nothing is reported for %s when the same rows come', name => {
    const left = leaveDraft(all, EDITS[name]);
    const { form, staff, reports, draft, start } = load();

    draft.stop();
    start();
    form.at('title').rebase('May');

    expect([staff.rebase(all), staff.value, reports]).toEqual([[], left, []]);
  });

  describe.each(['at once', 'after a restart', 'after a reload', 'with a reload'])('when the rows come %s', when => {
    function finish(page: ReturnType<typeof load>) {
      if (when !== 'at once') {
        page.draft.stop();
      }
      if (when === 'after a restart') {
        page.start();
      }
      const last = when.endsWith('reload') ? load(when === 'with a reload' ? all : undefined) : page;

      expect([last.staff.rebase(all), page.reports, last.reports]).toEqual([[], [], []]);
      return last.staff;
    }

    test('a removal holds though a restored row was edited again', () => {
      leaveDraft(all, removeAndEdit);
      const page = load();

      pay(page.staff, 0, 950);
      const staff = finish(page);

      expect(staff.value).toEqual(rows(paid(BOB, 950), CY));
      expect(staff.items.map((row: any) => row.initialValue)).toEqual(rows(BOB, CY));
    });

    test('a removal holds though a row was added', () => {
      leaveDraft(all, removeAndEdit);
      const page = load();

      page.staff.push(...rows(DEE));
      const staff = finish(page);

      expect(staff.value).toEqual(rows(paid(BOB, 900), CY, DEE));
      expect(staff.items.map((row: any) => row.initialValue)).toEqual(rows(BOB, CY, DEE));
    });

    test('a restored row that was removed stays removed', () => {
      leaveDraft(all, removeAndEdit);
      const page = load();

      page.staff.remove(0);

      expect(finish(page).value).toEqual(rows(CY));
    });
  });

  test.each(Object.keys(EDITS))('without lateDefaults %s comes back, and is reported only if it is missing', name => {
    const left = leaveDraft(all, EDITS[name]);
    const { staff, reports } = load([], {});

    expect(reports).toEqual(name === 'an edited row' ? [expect.stringContaining('is restored in part')] : []);
    expect([staff.rebase(all), staff.value]).toEqual([[], left]);
  });

  test('a reset of the list drops what waited for its rows', () => {
    leaveDraft(all, removeAndEdit);
    const { staff } = load();

    staff.reset();
    staff.rebase(all);

    expect(staff.value).toEqual(all);
  });

  describe.each([
    ['an edited row', 'is restored in part'],
    ['a removed row beside an edited one', 'has a conflict'],
  ])('%s whose row is gone', (name, problem) => {
    beforeEach(() => void leaveDraft(all, EDITS[name]));

    test.each([[[]], [rows(DEE)], [rows(ANN, CY)]])('is reported once when the defaults bring %j', staff => {
      const { form, reports } = load();

      form.rebase({ title: 'May', staff });
      form.rebase({ title: 'June', staff: [...staff] });

      expect(reports).toEqual([expect.stringContaining(problem)]);
    });

    test('is reported at once by a page that starts on the list that the server has emptied', async () => {
      const { form, reports } = load([]);

      expect(reports).toEqual([expect.stringContaining(problem)]);
      await form.submit(() => {});
      expect(reports).toHaveLength(1);
    });

    test('is reported by the submit if no defaults come', async () => {
      const { form, reports } = load();

      await form.submit(() => {});

      expect(reports).toEqual([expect.stringContaining(problem)]);
    });
  });
});

test.each([(tags: any) => tags.at(1).setValue('oat'), (tags: any) => tags.push('oat'), (tags: any) => tags.swap(0, 1)])(
  'nothing is reported for a list of texts: %s',
  edit => {
    const { load, leaveDraft } = pagesWith(undefined);
    const left = leaveDraft(['tea', 'jam'], edit);
    const { staff, reports } = load();

    expect([staff.rebase(['tea', 'jam']), staff.value, reports]).toEqual([[], left, []]);
  }
);

describe('an edit under a placeholder that is null', () => {
  function load(address: { city: string } | null) {
    const reports: string[] = [];
    const form: any = createField({ name: '', address }, formPlugin());
    const onError = (error: Error) => reports.push(error.message);

    return { form, reports, draft: persistDraft(form, { key: 'address', storage, lateDefaults: !address, onError }) };
  }

  beforeEach(() => {
    const { form, draft } = load({ city: 'Oslo' });

    form.at('address').at('city').setValue('Bergen');
    draft.stop();
  });

  test('waits without a report', () => {
    const { form, reports } = load(null);

    expect([form.rebase({ name: 'Ada', address: { city: 'Oslo' } }), reports]).toEqual([[], []]);
    expect(form.value).toEqual({ name: 'Ada', address: { city: 'Bergen' } });
  });

  test('is reported once if the defaults have null too', () => {
    const { form, reports } = load(null);

    form.rebase({ name: 'Ada', address: null });
    form.rebase({ name: 'Ada King', address: null });

    expect(reports).toEqual([expect.stringContaining('is restored in part')]);
  });
});

describe('with rowKey', () => {
  const { load, leaveDraft } = pagesWith(byId);

  test("a row that was edited again keeps its field, and gets the server's changes", () => {
    leaveDraft([ANN, BOB, CY], removeAndEdit);
    const { staff, draft } = load();
    const bob = staff.at(0);

    pay(staff, 0, 950);
    staff.rebase([ANN, { ...BOB, who: 'Rob' }, CY, DEE]);
    draft.stop();

    expect(staff.value).toEqual([{ ...BOB, who: 'Rob', pay: 950 }, CY, DEE]);
    expect(staff.at(0)).toBe(bob);
    expect(load(staff.initialValue).staff.value).toEqual(staff.value);
  });

  test('an excluded value that was typed meanwhile is kept, and not stored', () => {
    const accounts = [ANN, BOB, CY].map(row => ({ ...row, iban: 'FR' }));

    leaveDraft(accounts, removeAndEdit);
    const { staff, draft } = load();

    staff.at(0).at('iban').setValue('DE89');
    draft.flush();
    expect(storage.dump()).not.toContain('DE89');
    staff.rebase(accounts);

    expect(staff.value).toEqual([{ ...paid(BOB, 900), iban: 'DE89' }, accounts[2]]);
  });

  test('an undone edit stays undone, and a transient one stays in its row', () => {
    leaveDraft([ANN, BOB, CY], removeAndEdit);
    const { form, staff } = load();

    pay(staff, 0, 950);
    form.undo();
    staff.at(0).at('who').setTransientValue('Rob');
    staff.rebase([ANN, BOB, CY]);
    staff.at(0).at('who').propagate();

    expect(staff.value).toEqual([{ ...BOB, who: 'Rob', pay: 900 }, CY]);
  });

  test('an edit waits for its row though another was added', () => {
    leaveDraft([ANN, BOB], staff => pay(staff, 1, 900));
    const { staff, reports } = load();

    staff.push(DEE);
    staff.rebase([ANN, BOB]);

    expect([staff.value, reports]).toEqual([[ANN, paid(BOB, 900), DEE], []]);
  });

  test('a removal holds behind a placeholder row', () => {
    leaveDraft([ANN, BOB, CY], removeAndEdit);
    const { staff } = load([{ id: 0, who: '', pay: 0 }]);

    pay(
      staff,
      staff.value.findIndex((row: any) => row.id === BOB.id),
      950
    );
    staff.rebase([ANN, BOB, CY]);

    expect(staff.value).toEqual([paid(BOB, 950), CY]);
  });
});
