// What a select, a file input or a control with text holds, and how it is made to show a value.

import { isSameList } from '../../core/values/index.js';
import { writeText } from './caret.js';
import { isChosen } from './choices.js';
import type { TextFormats } from './formats.js';
import { isEmpty, textMeans, valueToText } from './inputText.js';
import { isComposing } from './typing.js';

/** A native control or a custom element. A `<select>` or `<textarea>` has the members that are used for its `type`. */
export type Control = HTMLInputElement;

export function selectedTexts(select: Element): string[] {
  return [...(select as HTMLSelectElement).options].flatMap(option => (option.selected ? option.value : []));
}

export function readFiles({ multiple, files }: Control): File[] | File | null {
  return multiple ? [...(files ?? [])] : (files?.[0] ?? null);
}

/** The text that shows a value. Text that is being composed, or that means the value already, stands. */
export function textFor(control: Control | undefined, type: string, value: unknown, formats?: TextFormats): string {
  const isKept = control && (isComposing(control) || textMeans(type, String(control.value), value, formats));

  return isKept ? control.value : valueToText(type, value, formats);
}

/** Shows a value in any control but a checkbox or radio. Its text is spelled as for an input of this `type`. */
export function showContent(control: Control, type: string, value: unknown, formats?: TextFormats): void {
  switch (control.type) {
    case 'file':
      showFiles(control, value);
      break;
    case 'select-multiple':
      for (const option of (control as Element as HTMLSelectElement).options) {
        option.selected = isChosen(value, option.value);
      }
      break;
    case 'select-one':
      // Always written: a select that shows nothing has the same `value` as one that shows an empty option.
      control.value = valueToText('', value);
      break;
    default:
      writeText(control, String(textFor(control, type, value, formats)));
  }
}

/** What is neither empty nor files, such as the address of an upload, leaves the input as it is. */
function showFiles(input: Control, value: unknown): void {
  const files = [value].flat().filter(file => !isEmpty(file)) as File[];

  if (!files.length) {
    input.value = '';
  } else if (globalThis.DataTransfer && files.every(isFile) && !isSameList(files, [...(input.files ?? [])])) {
    const transfer = new DataTransfer();

    files.forEach(file => transfer.items.add(file));
    input.files = transfer.files;
  }
}

/** A tag, unlike `instanceof`, also recognises the files of another frame. */
function isFile(value: unknown): boolean {
  return {}.toString.call(value) === '[object File]';
}
