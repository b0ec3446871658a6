// Between checkboxes, radios and options on one side, and a value on the other. None of this needs an element.

import type { CheckboxFormat } from './formats.js';
import { valueToText } from './inputText.js';

export interface Choice {
  value: unknown;
  checked: boolean;
}

export function holdsBooleans(format: CheckboxFormat | undefined): boolean {
  return format === 'boolean' || format === 'booleanArray';
}

export function readCheckboxes(boxes: readonly Choice[], format: CheckboxFormat = 'auto', current?: unknown): unknown {
  // A group that is built from data may happen to have one option.
  if (boxes.length > 1 || format.endsWith('Array') || Array.isArray(current)) {
    return holdsBooleans(format)
      ? boxes.map(box => box.checked)
      : boxes.filter(box => box.checked).map(box => box.value);
  }
  const { checked, value } = boxes[0]!;

  return format !== 'value' ? checked : checked ? value : null;
}

/** Whether the value, or one of an array of them, is the option that has this text. */
export function isChosen(value: unknown, option: string): boolean {
  return [value].flat().some(chosen => chosen !== null && chosen !== undefined && valueToText('', chosen) === option);
}

/** Whether the value has a flag for each checkbox, and is no list of options. Its items tell, before the format. */
export function isFlagList(value: unknown, option: unknown, format: CheckboxFormat | undefined): value is unknown[] {
  if (!Array.isArray(value)) {
    return false;
  }
  return holdsBooleans(format)
    ? value.every(item => !item || item === true || item === 1)
    : value.length > 0 && value.every(item => typeof item === 'boolean') && !/^(true|false)$/.test(String(option));
}
