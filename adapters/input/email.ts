import { textMeans } from '../../plugins/controls/inputText.js';
import { showText } from '../../plugins/controls/showText.js';
import { hasFocus } from '../../plugins/elements/focus.js';
import type { Control } from './types.js';

/** An email input does not tell where its caret is, so the page's selection measures the distance to the end. */
export function showEmail(control: Control, value: unknown): void {
  if (textMeans('email', control.value, value)) {
    return;
  }
  const selection = hasFocus(control) ? control.ownerDocument.getSelection() : null;

  selection?.modify?.('extend', 'forward', 'lineboundary');

  const tail = selection?.toString() ?? '';
  const distance = control.value.endsWith(tail) ? tail.length : 0;

  showText(control, value);

  for (let step = 0; step < distance; step++) {
    selection!.modify('move', 'backward', 'character');
  }
}
