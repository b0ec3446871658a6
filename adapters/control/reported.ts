// What a component's change handler is given: a plain value, or an event whose target holds one.

import { type Editor, enter, enterEmpty, enterUnreadable, enterValue } from '../../plugins/controls/edits.js';

export function enterReported(editor: Editor, reported: any): void {
  const isEvent = typeof reported?.preventDefault === 'function' && reported.target;

  if (isEvent) {
    enterFrom(editor, reported.target);
  } else {
    // Number fields report NaN when they are emptied.
    enter(editor, Number.isNaN(reported) ? null : reported);
  }
}

function enterFrom(
  editor: Editor,
  control: HTMLInputElement & Partial<Pick<HTMLSelectElement, 'selectedOptions'>>
): void {
  const { type, value, files } = control;

  if (control.validity?.badInput) {
    enterUnreadable(editor, value, control.validationMessage);
  } else if (type === 'checkbox' && editor.options.parse) {
    enter(editor, control.checked);
  } else if (type === 'checkbox' && control.checked) {
    enterValue(editor.node, true);
  } else if (type === 'checkbox') {
    enterEmpty(editor, false);
  } else if (type === 'file') {
    enter(editor, control.multiple ? [...files!] : (files![0] ?? null));
  } else if (type === 'select-multiple') {
    enter(
      editor,
      [...control.selectedOptions!].map(option => option.value)
    );
  } else if ((type === 'number' || type === 'range') && !editor.options.parse) {
    enter(editor, value === '' ? null : +value);
  } else {
    enter(editor, value);
  }
}
