// What a component's change handler is given: a plain value, or an event whose target holds one.

import { baseline, readValue } from '../../core/tree/index.js';
import { type Editor, enter, enterEmpty, enterUnreadable, enterValue } from '../../plugins/controls/edits.js';
import { isBlank } from '../../plugins/controls/emptyValue.js';
import { schemaVerdict } from '../../plugins/schema/verdict.js';

export function isEvent(reported: any): boolean {
  return typeof reported?.preventDefault === 'function' && !!reported.target;
}

export function enterReported(editor: Editor, reported: any): void {
  if (isEvent(reported)) {
    enterFrom(editor, reported.target);
  } else {
    // Number fields report NaN when they are emptied.
    enterPlain(editor, Number.isNaN(reported) ? null : reported);
  }
}

function enterPlain(editor: Editor, reported: unknown): void {
  enter(editor, (reported ?? '') === '' ? fittingEmpty(editor, reported) : reported);
}

/** Kits report `null`, `undefined` or `''` for no value, whichever of these the field's type has. */
function fittingEmpty({ node, options }: Editor, reported: unknown): unknown {
  const initial = baseline(node).peek();
  const known = [initial, readValue(node)];

  if (reported === '' && (options.parse || known.some(value => typeof value === 'string'))) {
    return reported;
  }
  if (known.some(Array.isArray)) {
    return [];
  }
  if (initial !== '' && isBlank(initial)) {
    return initial;
  }
  return reported === undefined && schemaVerdict(node, undefined) !== 'refused' ? undefined : null;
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
  } else if (value === '' && /^(date|time|month|week)/.test(type)) {
    enter(editor, null);
  } else {
    enterPlain(editor, value);
  }
}
