// Replacing the text of a control that has the caret, as a formatter does.

import { hasFocus } from '../elements/focus.js';
import { currentEventOf } from './typing.js';

/** Separators are what formatters add and move. */
const SEPARATORS = /[^\p{L}\p{N}]/gu;

/** Writes the text unless the control has it, and keeps the caret after the character that it was after. */
export function writeText(control: HTMLInputElement, text: string): void {
  const previous = String(control.value);

  if (text === previous) {
    return;
  }
  const { selectionStart, selectionEnd, selectionDirection } = control;
  const isFocused = hasFocus(control);

  // An email input does not tell where its caret is, so the page's selection measures the distance to the end.
  const selection = isFocused && control.type === 'email' ? control.ownerDocument.getSelection() : null;
  selection?.modify?.('extend', 'forward', 'lineboundary');

  const tail = String(selection ?? '');
  const isErasing = currentEventOf(control)?.inputType === 'deleteContentBackward';
  const follow = (position: number): number => followCaret(previous, text, position, isErasing);

  control.value = text;

  if (isFocused && typeof selectionStart === 'number') {
    control.setSelectionRange(follow(selectionStart), follow(selectionEnd!), selectionDirection ?? undefined);
  } else if (tail && previous.endsWith(tail)) {
    for (let position = follow(previous.length - tail.length); position < text.length; position++) {
      selection!.modify('move', 'backward', 'character');
    }
  }
}

function followCaret(previous: string, text: string, position: number, isErasing: boolean): number {
  const [head, tail] = [previous.slice(0, position), previous.slice(position)];

  // Backspace steps over a separator that is put back.
  if (isErasing && text.startsWith(head)) {
    return position;
  }
  if (text.endsWith(tail)) {
    return text.length - tail.length;
  }
  // The text after the caret was regrouped or cut off, so letters and digits are counted.
  const [all, before, after] = [text, head, tail].map(withoutSeparators) as [string, string, string];
  const count = all.endsWith(after) && !all.startsWith(before) ? all.length - after.length : before.length;
  let caret = 0;

  for (let seen = 0; seen < count && caret < text.length; caret++) {
    seen += withoutSeparators(text[caret]!).length;
  }
  const typedSeparators = /[^\p{L}\p{N}]*$/u.exec(head)![0];

  return text.startsWith(typedSeparators, caret) ? caret + typedSeparators.length : caret;
}

function withoutSeparators(text: string): string {
  return text.replace(SEPARATORS, '').toLowerCase();
}
