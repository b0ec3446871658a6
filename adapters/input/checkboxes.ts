// Each checkbox of a group has a `useInput` of its own, and an option of any type.

import { baseline } from '../../core/tree/index.js';
import { deepEqual } from '../../core/values/index.js';
import { readCheckboxes } from '../../plugins/controls/choices.js';
import type { CheckboxFormat } from '../../plugins/controls/formats.js';
import { byDocumentOrder } from '../../plugins/elements/documentOrder.js';
import { inputsOf } from './group.js';
import type { Input } from './Input.js';
import type { InputOptions } from './types.js';

function includes(value: unknown, option: unknown): boolean {
  return Array.isArray(value) ? value.some(item => deepEqual(item, option)) : deepEqual(value, option);
}

function holdsBooleans({ checkboxFormat }: InputOptions): boolean {
  return checkboxFormat === 'boolean' || checkboxFormat === 'booleanArray';
}

/** The checkboxes of the input's field that are on screen, in document order. */
function boxesOf({ node }: Input): Input[] {
  return [...(inputsOf.find(node) ?? [])]
    .filter(input => input.control?.type === 'checkbox')
    .sort((a, b) => byDocumentOrder(a.control!, b.control!));
}

export function isChecked(input: Input, options: InputOptions, value: unknown): boolean {
  if (Array.isArray(value) && holdsBooleans(options)) {
    return !!value[boxesOf(input).indexOf(input)];
  }
  return options.value === undefined || typeof value === 'boolean' ? !!value : includes(value, options.value);
}

/** The field's value once this checkbox was toggled. */
export function toggle(input: Input, checked: boolean, current: unknown): unknown {
  const { options } = input;

  if (holdsBooleans(options)) {
    const boxes = input.control ? boxesOf(input).map(box => box.control!) : [{ value: null, checked }];
    return readCheckboxes(boxes, options.checkboxFormat, current);
  }
  if (options.value === undefined || typeof current === 'boolean') {
    return checked;
  }
  const shown = [...boxesOf(input), input].map(box => box.options.value);

  // What was chosen stays chosen while its checkbox is off screen.
  const hidden = Array.isArray(current) ? current.filter(item => !includes(shown, item)) : [];

  const choices = [...hidden, ...shown.filter((option, index) => !includes(shown.slice(0, index), option))].map(
    value => ({ value, checked: deepEqual(value, options.value) ? checked : includes(current, value) })
  );
  return readCheckboxes(choices, formatOf(input, current), current);
}

/** A checkbox with an option is one of a group, even the only one, unless its field holds a single value. */
function formatOf({ node, options: { checkboxFormat = 'auto' } }: Input, current: unknown): CheckboxFormat {
  if (checkboxFormat !== 'auto') {
    return checkboxFormat;
  }
  return Array.isArray(current ?? baseline(node).peek() ?? []) ? 'valueArray' : 'value';
}
