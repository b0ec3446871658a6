// Every public operation, as a job on an order with N lines and a record of N keys.
//
// `each` is called N times, with the turn, and should cost the same in a form of any size. `whole` is called a few
// times, and should cost in step with the size. `copies` marks a job that copies its container once outside a batch.
// `before` runs untimed. `covers` names the members and exports that a job stands for, where its name does not.

import { dispatchEvents } from 'fieldtree';
import { inspect } from 'fieldtree/devtools';
import { deleteKey, narrow, persistDraft, renameKey, toFormData } from 'fieldtree/plugins';

export const lineOf = id => ({ id, item: 'Tea' });

const nothing = () => {};
const later = async () => {};
const textAt = turn => (turn % 2 ? 'Jam' : 'Ham');

const editAll = ({ items }) => items.forEach(item => item.setValue('Rye'));
const flagAll = ({ items }) => items.forEach(item => item.addError('Sold out'));
const validate = ({ form }) => form.validate();

const withItems = ({ form }, turn) => ({
  ...form.value,
  lines: form.value.lines.map(line => ({ ...line, item: textAt(turn) })),
});

function draftOf(order) {
  const stored = (order.stored ??= new Map());
  const storage = {
    getItem: key => stored.get(key) ?? null,
    setItem: (key, text) => stored.set(key, text),
    removeItem: key => stored.delete(key),
  };
  return persistDraft(order.form, { key: 'order', storage });
}

const FIELD_STATE = [
  ...['value', 'initialValue', 'isTransient', 'key', 'path', 'id', 'parentField', 'children', 'errors', 'error'],
  ...['isInvalid', 'warnings', 'validation', 'isValidating', 'isHidden', 'isDisabled', 'isReadonly', 'isRequired'],
  ...['hints', 'annotations', 'element', 'isFocused', 'rootField', 'valueAccessor', 'valueType'],
];

const FORM_STATE = [
  ...['isValid', 'isDirty', 'isTouched', 'isPending', 'errorCount', 'canUndo', 'canRedo', 'isSubmitting'],
  ...['isSubmitted', 'submitCount', 'submitter'],
];

export const operations = {
  at: { each: ({ lines }, turn) => lines.at(turn).at('note') },
  setValue: { before: validate, each: ({ items }, turn) => items[turn].setValue('') },
  'setValue under a refinement on the list': {
    isRefined: true,
    copies: true,
    before: validate,
    each: ({ items }, turn) => items[turn].setValue(''),
  },
  'setValue of the root': { whole: (order, turn) => order.form.setValue(withItems(order, turn)) },
  'setValue that reverses the list': { whole: ({ lines }) => lines.setValue(lines.value.toReversed()) },
  'setTransientValue, propagate': {
    each({ items }, turn) {
      items[turn].setTransientValue('Jam');
      items[turn].propagate();
    },
  },
  "A field's state": { covers: FIELD_STATE, each: ({ items }, turn) => FIELD_STATE.map(name => items[turn][name]) },
  "A write, then the root's state": {
    covers: FORM_STATE,
    before: ({ form }) => FORM_STATE.map(name => form[name]),
    each({ form, items }, turn) {
      items[turn].setValue('');
      FORM_STATE.map(name => form[name]);
    },
  },
  'on, signal, dispatchEvents, narrow': {
    each({ items }, turn) {
      items[turn].on('ping', nothing);
      items[turn].signal('value');
      narrow(items[turn], Boolean);
      dispatchEvents([{ type: 'ping', targetField: items[turn], originField: items[turn], data: turn }]);
    },
  },
  'ref, focus, blur, scrollIntoView': {
    each({ items }, turn) {
      items[turn].ref({ focus: nothing });
      ['focus', 'blur', 'scrollIntoView'].forEach(name => items[turn][name]());
    },
  },

  push: { copies: true, each: ({ lines, size }, turn) => lines.push(lineOf(size + turn)) },
  'push to a validated list': {
    copies: true,
    before: validate,
    each: ({ lines, size }, turn) => lines.push(lineOf(size + turn)),
  },
  'insert before the last row': {
    copies: true,
    each: ({ lines, size }, turn) => lines.insert(size + turn - 1, lineOf(size + turn)),
  },
  'remove the last row': { copies: true, each: ({ lines, size }, turn) => lines.remove(size - 1 - turn) },
  'remove the first row, which moves all others': { whole: ({ lines }) => lines.remove(0) },
  'swap, move neighbours': {
    copies: true,
    each({ lines, size }, turn) {
      lines.swap(turn, size - 1 - turn);
      lines.move(turn, Math.min(turn + 1, size - 1));
    },
  },
  'move the first row to the end, items': {
    whole({ lines, size }) {
      lines.move(0, size - 1);
      return lines.items;
    },
  },
  deleteKey: { copies: true, each: ({ stock }, turn) => deleteKey(stock, `key${turn}`) },
  'renameKey, which keeps the order of all keys': {
    whole: ({ stock }, turn) => renameKey(stock, `key${turn}`, `name${turn}`),
  },
  'A key that comes and goes': {
    each({ form }, turn) {
      form.at('tags').at(`tag${turn}`).setValue(1);
      deleteKey(form.at('tags'), `tag${turn}`);
    },
  },

  setInitialValue: { each: ({ items }, turn) => items[turn].setInitialValue('Jam') },
  'reset of a field': { before: editAll, each: ({ items }, turn) => items[turn].reset() },
  'rebase of a field': { each: ({ items }, turn) => items[turn].rebase('Jam') },
  'rebase of the root, with moved rows': {
    before: editAll,
    whole: ({ form }) => form.rebase({ ...form.initialValue, lines: form.initialValue.lines.toReversed() }),
  },
  'reset of the root': {
    whole(order) {
      editAll(order);
      order.form.reset();
    },
  },
  'getDirtyFields, getDirtyValue': {
    before: editAll,
    whole: ({ form }) => [form.getDirtyFields(), form.getDirtyValue()],
  },
  'undo, redo': {
    before: ({ items }) => items[0].setValue('Jam'),
    each({ form }) {
      form.undo();
      form.redo();
    },
  },
  clearHistory: { each: ({ form }) => form.clearHistory() },

  addError: { each: ({ items }, turn) => items[turn].addError('Sold out') },
  setError: { each: ({ items }, turn) => items[turn].setError('Sold out') },
  deleteError: { before: flagAll, each: ({ items }, turn) => items[turn].deleteError('Sold out') },
  clearErrors: { before: flagAll, each: ({ items }, turn) => items[turn].clearErrors() },
  'getErrors with one error': {
    before: ({ items }) => items[0].addError('Sold out'),
    each: ({ form }) => form.getErrors(),
  },
  // It asks every field, since a user's plugin may define `isInvalid`.
  getInvalidFields: { before: flagAll, whole: ({ form }) => form.getInvalidFields() },
  'getErrors with an error on each row': { before: flagAll, whole: ({ form }) => form.getErrors() },
  'setServerErrors on each row': {
    whole: ({ form, items }, turn) => form.setServerErrors(items.map(({ path }) => ({ path, message: textAt(turn) }))),
  },
  'setServerErrors, all on one field': {
    whole: ({ form, items }, turn) => form.setServerErrors(items.map(({ id }) => ({ message: id + turn }))),
  },

  touch: { each: ({ items }, turn) => items[turn].touch() },
  'touch of all': { whole: ({ form }) => form.touch({ recursive: true }) },
  'validate of a field': { each: ({ items }, turn) => items[turn].validate() },
  'validateAsync of a field': { each: ({ items }, turn) => items[turn].validateAsync() },
  abortValidation: { each: ({ items }, turn) => items[turn].abortValidation() },
  'validate of the root': { whole: validate },
  revalidate: { before: validate, whole: ({ form }) => form.revalidate() },
  setSchema: { before: validate, whole: ({ form, makeSchema }) => form.setSchema(makeSchema()) },
  addRule: { before: validate, each: ({ items }, turn) => items[turn].addRule(nothing) },
  eachItem: { whole: ({ lines }) => lines.eachItem(line => line.at('item').addRule(nothing))() },
  'submit, handleSubmit with an async and a debounced rule on each row': {
    before: ({ items }) => items.forEach(item => [item.addRule(later), item.addRule(later, { debounce: 300 })]),
    whole: ({ form }) => form.handleSubmit(nothing)(),
  },

  hideWhen: { before: validate, each: ({ items }, turn) => items[turn].hideWhen(() => true) },
  'A write that hides a key of its row': {
    before: ({ items }) => items.forEach(item => item.parentField.at('note').hideWhen(() => item.value === 'Jam')),
    each: ({ items }, turn) => items[turn].setValue('Jam'),
  },
  'disableWhen, readonlyWhen': {
    each: ({ items }, turn) => [items[turn].disableWhen(() => true), items[turn].readonlyWhen(() => true)],
  },
  annotate: { each: ({ items }, turn) => items[turn].annotate({ turn }) },
  'annotate all': { whole: ({ form }, turn) => form.annotate({ turn }, { recursive: true }) },

  'persistDraft and a write': { before: draftOf, each: ({ items }, turn) => items[turn].setValue('Jam') },
  'persistDraft, saving and restoring': {
    whole(order, turn) {
      const draft = draftOf(order);

      order.items.forEach(item => item.setValue(textAt(turn)));
      draft.stop();
      order.form.reset();
    },
  },
  toFormData: { whole: ({ form }) => toFormData(form) },
  inspect: { whole: ({ form }) => inspect(form) },
};
