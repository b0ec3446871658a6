// What a person enters into a control of any kind, on its way to the field. Nothing here needs an element.

import { action, type Signal } from '@preact/signals-core';
import { install } from '../../core/plugin/index.js';
import {
  baseline,
  contains,
  type FieldNode,
  type Form,
  onWrite,
  readValue,
  type Slot,
  slot,
  state,
  subtreeOf,
  trackValue,
} from '../../core/tree/index.js';
import { deepEqual, isEqual } from '../../core/values/index.js';
import { controlChecks } from './controlChecks.js';
import { emptyValueOf, isBlank, isUnset, removeAddedKeys } from './emptyValue.js';

/** How a control's content becomes a value, and back. */
export interface Conversion<Value = any, Shown = any> {
  /** What an emptied control writes. By default it follows from the field's baseline and the form's schema. */
  empty?: Value | undefined;

  /** Turns what was entered into a value. It is not called for an empty control. Throw to say why it cannot be read. */
  parse?: ((entered: Shown) => Value) | undefined;

  /** Turns a value into what the control shows. It is not called for `null`, `undefined` or `''`. */
  format?: ((value: NonNullable<Value>) => Shown) | undefined;
}

/** One control of a field. Its identity tells it from the field's other controls. */
export interface Editor {
  readonly node: FieldNode;
  readonly options: Conversion;
}

/** What one control goes on showing in place of the field's value, for as long as the field has that `value`. */
interface Entry {
  editor: object;
  entered: unknown;
  value: unknown;
  isUnreadable: boolean;
}

const entries: Slot<Signal<Entry | undefined>> = state<Entry | undefined>(undefined);

/** Whether a container came to be only because a control wrote into it. */
const origins = slot(() => ({ wasAdded: false }));

/** Writes a value that the person chose. */
export const enterValue: (node: FieldNode, value: unknown) => void = action((node: FieldNode, value: unknown) => {
  const current = readValue(node);

  install(node.form, editsFeature);

  // Browsers report one edit several times, and a second date or array would count as another.
  if (!deepEqual(value, current)) {
    const added = current === undefined ? unsetAncestorsOf(node) : [];

    node.field.setValue(typeof value === 'function' ? () => value : value);
    added.forEach(container => (origins(container).wasAdded = true));
  }
});

/** Writes what stands for an emptied control. `usual` is the empty value of its kind, such as `''`, `null` or `[]`. */
export const enterEmpty: (editor: Editor, usual: unknown) => void = action(
  ({ node, options }: Editor, usual: unknown) => {
    enterValue(node, 'empty' in options ? options.empty : emptyValueOf(node, usual));
    removeAddedKeys(node, container => origins.find(container)?.wasAdded);
  }
);

/** Leaves the field `null`, and invalid, while the control shows what cannot be read. */
export const enterUnreadable: (editor: Editor, entered: unknown, message: string) => void = action(
  (editor: Editor, entered: unknown, message: string) => {
    const { node } = editor;

    enterValue(node, null);
    entries(node).value = { editor, entered, value: null, isUnreadable: true };
    controlChecks(node.form).setBadInput?.(node, message);
  }
);

/** Takes what a control reports: it is empty, or parsed, or unreadable. `read` stands in for a missing `parse`. */
export const enter: (editor: Editor, entered: unknown, read?: (entered: any) => unknown) => void = action(
  (editor: Editor, entered: unknown, read: (entered: any) => unknown = same => same) => {
    const { node, options } = editor;
    const { parse, format } = options;
    const isText = typeof entered === 'string';
    let value: unknown;

    if (isBlank(parse && isText ? entered.trim() : entered)) {
      const usual = !parse ? read(entered) : typeof baseline(node).peek() === 'string' ? '' : null;

      dropEntry(node);
      return enterEmpty(editor, Array.isArray(entered) ? entered : usual);
    }
    try {
      value = (parse ?? read)(entered);
    } catch (error) {
      return enterUnreadable(editor, entered, (error as Error | undefined)?.message ?? String(error));
    }
    if (parse && Number.isNaN(value)) {
      return enterUnreadable(editor, entered, 'Invalid value');
    }
    dropEntry(node);
    enterValue(node, value);

    if ((parse || format) && isText && deepEqual(value, readValue(node))) {
      entries(node).value = { editor, entered, value: readValue(node), isUnreadable: false };
    }
  }
);

/** What a control shows: what was entered while that stands, else the formatted value. Subscribes to both. */
export function shownBy(editor: object, node: FieldNode, { parse, format }: Conversion): unknown {
  const value = trackValue(node);
  const entry = parse || format ? entries(node).value : undefined;

  if (entry?.editor === editor) {
    return entry.entered;
  }
  return format && (value ?? '') !== '' ? format(value) : value;
}

/** Whether the control shows what could not be read. */
export function isUnreadable(editor: Editor): boolean {
  const entry = entries.find(editor.node)?.peek();

  return entry?.editor === editor && entry.isUnreadable;
}

/** The person has left the control, so its value is formatted. What cannot be read stays, to be corrected. */
export function finishEntry(editor: Editor): void {
  if (!isUnreadable(editor)) {
    discardEntry(editor);
  }
}

/** The control is gone, and with it what it showed. */
export function discardEntry(editor: Editor): void {
  if (entries.find(editor.node)?.peek()?.editor === editor) {
    dropEntry(editor.node);
  }
}

function dropEntry(node: FieldNode): void {
  const entry = entries.find(node)?.peek();

  if (entry) {
    entries(node).value = undefined;

    if (entry.isUnreadable) {
      controlChecks(node.form).setBadInput?.(node, undefined);
    }
  }
}

function unsetAncestorsOf({ parent }: FieldNode): FieldNode[] {
  return parent && isUnset(readValue(parent)) ? [parent, ...unsetAncestorsOf(parent)] : [];
}

function editsFeature(form: Form): void {
  onWrite.listen(form, ({ cause, origin, changed }) => {
    for (const node of cause === 'reset' ? subtreeOf(origin) : changed) {
      if (cause === 'reset' || !isEqual(entries.find(node)?.peek()?.value, readValue(node))) {
        dropEntry(node);
      }
      // Whoever writes to a container, or above it, means it to be there. A write into it does not count.
      if (origins.find(node) && contains(origin, node)) {
        origins(node).wasAdded = false;
      }
    }
  });
}
