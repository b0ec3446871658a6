// The text of a native control, on its way to the field.

import { baseline, readValue } from '../../core/tree/index.js';
import type { Control } from './content.js';
import { discardEntry, type Editor, enter, enterUnreadable, isUnreadable, shownFor } from './edits.js';
import type { TextFormats } from './formats.js';
import { textMeans } from './inputText.js';
import { hasBadInput } from './typing.js';

/** Writes the value of the control's text, which `read` gives, unless the text is what the field's value shows. */
export function enterText(
  editor: Editor,
  control: Control,
  type: string,
  formats: TextFormats,
  read: (text: string) => unknown
): void {
  const { node, options } = editor;
  const text = String(control.value ?? '');
  const current = readValue(node);
  const shown = shownFor(editor, node, options, current);

  function readUnlessBaseline(): unknown {
    const value = read(text);
    const initial = baseline(node).peek();

    // An input cannot show all of some values, such as a time of day or `\r\n`. To type the same again is no edit.
    return text && typeof initial === typeof value && textMeans(type, text, initial, formats) ? initial : value;
  }

  if (hasBadInput(control)) {
    enterUnreadable(editor, '', control.validationMessage);
  } else if (isUnreadable(editor) || !textMeans(shown === current ? type : '', text, shown, formats)) {
    enter(editor, text, options.parse ?? readUnlessBaseline);
  }
}

/** The events at which to call `hasUnreportedEdit`. Enter submits before it is released. */
export const UNREPORTED_EDIT_EVENTS: readonly string[] = ['keydown', 'keyup', 'blur'];

/**
 * A date input sends no event when a first part is filled in or the last is deleted, as its `value` stays empty. For the
 * same reason React calls no `onChange` for a number's lone minus sign.
 */
export function hasUnreportedEdit(editor: Editor, control: Control): boolean {
  return !control.value && hasBadInput(control) !== isUnreadable(editor);
}

/** Call it after showing a value, which may have cleared the text that the browser could not read. */
export function forgetClearedText(editor: Editor, control: Control): void {
  if (isUnreadable(editor) && !control.value && !hasBadInput(control)) {
    discardEntry(editor);
  }
}
