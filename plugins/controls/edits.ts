// What a person enters into a control of any kind, on its way to the field. Nothing here needs an element.
// Call the functions that enter something inside an action.

import { batch, type Signal } from '@preact/signals-core';
import { install } from '../../core/plugin/index.js';
import {
  baseline,
  type FieldNode,
  type Form,
  onWrite,
  readValue,
  type Slot,
  state,
  subtreeOf,
  trackValue,
} from '../../core/tree/index.js';
import { deepEqual, isEqual } from '../../core/values/index.js';
import { setUnreadable } from '../issues/unreadable.js';
import { markAdded, removeAddedKeys } from './addedKeys.js';
import { emptyValueOf, isBlank, isUnset } from './emptyValue.js';
import { onControlEdit } from './onControlEdit.js';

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
  /** Why it cannot be read. */
  problem?: string;
}

const entries: Slot<Signal<Entry | undefined>> = state<Entry | undefined>(undefined);

/** Writes a value that the person chose. */
export function enterValue(node: FieldNode, value: unknown): void {
  const current = readValue(node);

  install(node.form, editsFeature);

  // Browsers report one edit several times, and a second date or array would count as another.
  if (!deepEqual(value, current)) {
    const added = current === undefined ? unsetAncestorsOf(node) : [];

    node.field.setValue(typeof value === 'function' ? () => value : value);
    added.forEach(markAdded);
    onControlEdit.emit(node.form, node);
  }
}

/** Writes what stands for an emptied control. `usual` is the empty value of its kind, such as `''`, `null` or `[]`. */
export function enterEmpty({ node, options }: Editor, usual: unknown): void {
  enterValue(node, 'empty' in options ? options.empty : emptyValueOf(node, usual));
  removeAddedKeys(node);
}

/** Leaves the field `null`, and invalid, while the control shows what cannot be read. */
export function enterUnreadable(editor: Editor, entered: unknown, message?: string): void {
  enterValue(editor.node, null);
  setEntry(editor.node, { editor, entered, value: readValue(editor.node), problem: message || 'Invalid value' });
}

/** Takes what a control reports, which is empty, or a value, or unreadable. `read` is used in place of `parse`. */
export function enter(
  editor: Editor,
  entered: unknown,
  read: (entered: any) => unknown = editor.options.parse ?? (same => same)
): void {
  const { node, options } = editor;
  const isText = typeof entered === 'string';
  const isParsed = isText && !!options.parse;
  const isEmptied = isBlank(isParsed ? entered.trim() : entered);
  let value: unknown;

  try {
    value = !isEmptied ? read(entered) : isParsed ? emptyLike(node) : options.parse ? entered : read(entered);
  } catch (error) {
    return enterUnreadable(editor, entered, (error as Error | undefined)?.message ?? String(error));
  }
  if (isParsed && Number.isNaN(value)) {
    return enterUnreadable(editor, entered);
  }
  setEntry(node, undefined);

  if (isEmptied) {
    enterEmpty(editor, value);
  } else {
    enterValue(node, value);
  }
  if (isText && converts(options) && (isEmptied || deepEqual(value, readValue(node)))) {
    setEntry(node, { editor, entered, value: readValue(node) });
  }
}

/** What a control shows for a value: what was entered while that stands, else the formatted value. */
export function shownFor(editor: object, node: FieldNode, options: Conversion, value: unknown): unknown {
  const entry = entries.find(node)?.peek();

  return entry?.editor === editor ? entry.entered : formatted(options, value);
}

export function formatted({ format }: Conversion, value: unknown): unknown {
  return format && (value ?? '') !== '' ? format(value) : value;
}

/** What a control shows now. Subscribes to it. */
export function shownBy(editor: object, node: FieldNode, options: Conversion, value = trackValue(node)): unknown {
  if (converts(options)) {
    void entries(node).value;
  }
  return shownFor(editor, node, options, value);
}

/** Whether the control shows what could not be read. */
export function isUnreadable(editor: Editor): boolean {
  return !!entryOf(editor)?.problem;
}

/** The person has left the control, so its value is formatted. What cannot be read stays, to be corrected. */
export function finishEntry(editor: Editor): void {
  if (!isUnreadable(editor)) {
    discardEntry(editor);
  }
}

/** The control is gone, or no longer shows what was entered. */
export function discardEntry(editor: Editor, node = editor.node): void {
  if (entryOf(editor, node)) {
    batch(() => setEntry(node, undefined));
  }
}

export function entryOf(editor: Editor, node = editor.node): Entry | undefined {
  const entry = entries.find(node)?.peek();

  return entry?.editor === editor ? entry : undefined;
}

function setEntry(node: FieldNode, entry: Entry | undefined): void {
  if (entry || entries.find(node)?.peek()) {
    entries(node).value = entry;
    setUnreadable(node, entry?.problem ?? null);
  }
}

function converts(options: Conversion): boolean {
  return !!(options.parse || options.format) || 'empty' in options;
}

/** The usual empty value of parsed text. */
function emptyLike(node: FieldNode): unknown {
  return typeof baseline(node).peek() === 'string' ? '' : null;
}

function unsetAncestorsOf({ parent }: FieldNode): FieldNode[] {
  return parent && isUnset(readValue(parent)) ? [parent, ...unsetAncestorsOf(parent)] : [];
}

function editsFeature(form: Form): void {
  onWrite.listen(form, ({ cause, origin, changed }) => {
    for (const node of cause === 'reset' ? subtreeOf(origin) : changed) {
      const entry = entries.find(node)?.peek();

      if (entry && (cause === 'reset' || !standsFor(entry, readValue(node)))) {
        setEntry(node, undefined);
      }
    }
  });
}

/** Empty text, which is also what a browser reports for what it cannot read, stands for any empty value. */
function standsFor({ entered, value }: Entry, current: unknown): boolean {
  return isEqual(value, current) || (entered === '' && isBlank(current));
}
