// Between a field's value and one native control, in both directions.

import { baseline, type FieldNode, readValue } from '../../core/tree/index.js';
import { deepEqual } from '../../core/values/index.js';
import { type Control, readFiles, selectedTexts, showContent } from '../../plugins/controls/content.js';
import { enter, enterValue, formatted, shownFor } from '../../plugins/controls/edits.js';
import { isUnset } from '../../plugins/controls/emptyValue.js';
import { enterText, forgetClearedText } from '../../plugins/controls/enterText.js';
import { textToValue, valueToText } from '../../plugins/controls/inputText.js';
import { isChecked, toggle } from './checkboxes.js';
import type { AnyOptions, BoundInput } from './types.js';

const NATIVE_CONTROLS = ['input', 'select', 'textarea'];

/** A native control, or a custom element that has a value. */
export function isControl(target: unknown): target is Control {
  const element = target as Element | null | undefined;

  const name = element?.localName ?? '';

  return NATIVE_CONTROLS.includes(name) || (name.includes('-') && ('value' in element! || 'checked' in element!));
}

/** A custom element need not have a `type`. */
export function typeOf(control: Control | undefined, options: AnyOptions): string {
  return control?.type ?? options.type ?? '';
}

export function readControl(input: BoundInput, control: Control): void {
  const { node, options } = input;
  const type = typeOf(control, options);
  const readOption = options.parse ?? ((text: string) => optionToValue(input, text));

  switch (type) {
    case 'radio':
      if (control.checked) {
        enterValue(node, options.value);
      }
      break;
    case 'checkbox':
      toggle(input, control.checked);
      break;
    case 'file':
      enter(input, readFiles(control), files => files);
      break;
    case 'select-multiple':
      enter(input, selectedTexts(control), (texts: string[]) => texts.map(text => readOption(text)));
      break;
    default:
      enterText(
        input,
        control,
        type,
        options,
        type === 'select-one' ? readOption : text => textToValue(type, text, options)
      );
  }
}

export function showValue(input: BoundInput, control: Control): void {
  const { node, options } = input;
  const type = typeOf(control, options);
  const value = readValue(node);

  if (type === 'radio') {
    control.checked = deepEqual(value, options.value);
  } else if (type === 'checkbox') {
    control.checked = isChecked(input, options, value);
  } else if (type === 'file') {
    showContent(control, type, value);
  } else if (type === 'select-multiple') {
    showContent(control, type, optionTexts(options, value));
  } else {
    const shown = shownFor(input, node, options, value);

    showContent(control, shown === value ? type : '', shown, options);
    forgetClearedText(input, control);
  }
}

/** The `value` attribute of the option, radio or checkbox that stands for a value. */
export function optionText(options: AnyOptions, value: unknown): string {
  return valueToText('', formatted(options, value));
}

export function optionTexts(options: AnyOptions, value: unknown): string[] {
  return [value ?? []].flat().map(item => optionText(options, item));
}

/** The options of a select are text. A field that holds numbers or booleans, or started with them, keeps its type. */
function optionToValue({ node, options }: BoundInput, text: string): unknown {
  if (options.type === 'number') {
    return textToValue('number', text);
  }
  const kind = typeof sampleOf(node);

  if (kind === 'number' && String(+text) === text) {
    return +text;
  }
  if (kind === 'boolean' && /^(true|false)$/.test(text)) {
    return text === 'true';
  }
  return text || (/^(number|boolean)$/.test(kind) ? null : text);
}

function sampleOf(node: FieldNode): unknown {
  return [readValue(node), baseline(node).peek()].flat().find(item => !isUnset(item));
}
