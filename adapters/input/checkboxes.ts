// Each checkbox of a group has a `useInput` of its own, and an option of any type.

import { baseline, readValue } from '../../core/tree/index.js';
import { deepEqual } from '../../core/values/index.js';
import { holdsBooleans, isFlagList, readCheckboxes } from '../../plugins/controls/choices.js';
import { enterEmpty, enterValue } from '../../plugins/controls/edits.js';
import { isBlank } from '../../plugins/controls/emptyValue.js';
import { byDocumentOrder } from '../../plugins/elements/documentOrder.js';
import { inputsOf } from './group.js';
import type { AnyOptions, BoundInput } from './types.js';

export function isChecked(input: BoundInput, options: AnyOptions, value: unknown): boolean {
  if (isFlagList(value, options.value, options.checkboxFormat)) {
    return !!value[boxesOf(input).indexOf(input)];
  }
  return options.value === undefined || typeof value === 'boolean' ? !!value : includes(value, options.value);
}

/** Writes that this checkbox is checked, or is not. */
export function toggle(input: BoundInput, checked: boolean): void {
  const current = readValue(input.node);

  // Browsers report one click several times.
  if (checked === isChecked(input, input.options, current)) {
    return;
  }
  const value = toggled(input, checked, current);

  if (value === false || isBlank(value)) {
    enterEmpty(input, value);
  } else {
    enterValue(input.node, value);
  }
}

function toggled(input: BoundInput, checked: boolean, current: unknown): unknown {
  const { value: option, checkboxFormat = 'auto' } = input.options;
  const sample = current ?? baseline(input.node).peek();
  const boxes = boxesOf(input);

  if (holdsBooleans(checkboxFormat) || isFlagList(current, option, checkboxFormat)) {
    const controls = input.control ? boxes.map(box => box.control!) : [{ value: null, checked }];

    return readCheckboxes(controls, checkboxFormat === 'booleanArray' ? checkboxFormat : 'boolean', sample);
  }
  if (option === undefined || typeof sample === 'boolean') {
    return checked;
  }
  const shown = [...boxes, input].map(box => box.options.value);

  // What was chosen stays chosen while its checkbox is off screen.
  const hidden = Array.isArray(current) ? current.filter(item => !includes(shown, item)) : [];

  const choices = [...hidden, ...shown.filter((value, index) => !includes(shown.slice(0, index), value))].map(
    value => ({ value, checked: deepEqual(value, option) ? checked : includes(current, value) })
  );
  // A checkbox with an option is one of a group, even the only one, unless its field holds a single value.
  const format = checkboxFormat !== 'auto' ? checkboxFormat : Array.isArray(sample ?? []) ? 'valueArray' : 'value';

  return readCheckboxes(choices, format, current);
}

function includes(value: unknown, option: unknown): boolean {
  return Array.isArray(value) ? value.some(item => deepEqual(item, option)) : deepEqual(value, option);
}

/** The checkboxes of the input's field that are on screen, in document order. */
function boxesOf({ node }: BoundInput): BoundInput[] {
  return [...(inputsOf.find(node) ?? [])]
    .filter(({ control, options }) => control && (control.type ?? options.type) === 'checkbox')
    .sort((a, b) => byDocumentOrder(a.control!, b.control!));
}
