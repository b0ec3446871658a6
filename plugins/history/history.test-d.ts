import { createField, type Field } from 'fieldtree';
import { formPlugin, type HistoryPlugin, historyPlugin, persistDraft } from 'fieldtree/plugins';
import { expectTypeOf, test } from 'vitest';

test('every field has the members of the history, and its state is read-only', () => {
  const form = createField({ name: '' }, [formPlugin(), historyPlugin()]);

  expectTypeOf(form.at('name')).toExtend<Field<string, HistoryPlugin>>();
  expectTypeOf(form.canUndo).toEqualTypeOf<boolean>();

  // @ts-expect-error It is state.
  form.canUndo = true;
});

test('a draft takes any form and the storages of the browser, and needs a key', () => {
  persistDraft(createField({ name: '' }), { key: 'contact', storage: sessionStorage });
  persistDraft(createField([{ name: '' }], [formPlugin(), historyPlugin()]), { key: 'guests' });

  // @ts-expect-error There is no key.
  persistDraft(createField({ name: '' }), {});
});
