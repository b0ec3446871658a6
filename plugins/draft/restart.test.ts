// StrictMode stops each draft and starts it again on the same form, before late defaults have come.

import { createField } from 'fieldtree';
import { formPlugin, persistDraft } from 'fieldtree/plugins';
import { describe, expect, test } from 'vitest';
import { memoryStorage, type MemoryStorage } from './testing/storage.js';

const [ANN, BOB, CY, DEE] = ['Ann', 'Bob', 'Cy', 'Dee'].map((name, index) => ({ id: index + 1, name }));

const EDITS: Record<string, (staff: any) => unknown> = {
  'a removed row': staff => staff.remove(0),
  'a removed row beside an added one': staff => (staff.remove(0), staff.push(DEE)),
  'a removed row beside an edited one': staff => (staff.remove(0), staff.at(0).at('name').setValue('Bo')),
  'an added row': staff => staff.push(DEE),
  'moved rows': staff => staff.swap(0, 1),
  'an edited row': staff => staff.at(1).at('name').setValue('Rob'),
  'an emptied list': staff => staff.setValue([]),
};

describe.each([undefined, (row: any) => row.id])('with the rowKey %s', rowKey => {
  function open(storage: MemoryStorage, rows: unknown[]) {
    const form = createField({ staff: rows }, formPlugin({ rowKey }));

    return { form, staff: form.at('staff'), start: () => persistDraft(form, { key: 'staff', storage, onError() {} }) };
  }

  function leaveDraft(edit: (staff: any) => unknown): MemoryStorage {
    const storage = memoryStorage();
    const { staff, start } = open(storage, [ANN, BOB]);
    const draft = start();

    edit(staff);
    draft.stop();
    return storage;
  }

  describe.each([[[]], [[{ id: 0, name: '' }]]])('behind the placeholder %j', placeholder => {
    function load(storage: MemoryStorage, restarts: number): unknown {
      const { form, start } = open(storage, placeholder);

      for (let count = 0; count < restarts; count++) {
        start().stop();
      }
      const draft = start();

      form.rebase({ staff: [CY, ANN, BOB] });
      draft.stop();
      return form.value;
    }

    test.each(Object.keys(EDITS))('restarts make no difference to %s', name => {
      expect(load(leaveDraft(EDITS[name]), 2)).toEqual(load(leaveDraft(EDITS[name]), 0));
    });
  });

  test('what is typed between a stop and the next start is kept', () => {
    const { form, staff, start } = open(leaveDraft(EDITS['a removed row beside an edited one']), []);

    start().stop();
    staff.at(0).at('name').setValue('Rob');
    const draft = start();

    form.rebase({ staff: [ANN, BOB] });
    draft.stop();

    expect(staff.value).toContainEqual({ ...BOB, name: 'Rob' });
  });
});
