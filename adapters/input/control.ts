// Between a field's value and one native control, in both directions.

import { baseline, readValue } from '../../core/tree/index.js';
import { deepEqual, isSameList } from '../../core/values/index.js';
import { createElementsValueAccessor } from '../../plugins/controls/elementsValueAccessor.js';
import { textMeans, textToValue } from '../../plugins/controls/inputText.js';
import { showText } from '../../plugins/controls/showText.js';
import { isChecked, toggle } from './checkboxes.js';
import { showEmail } from './email.js';
import type { Input } from './Input.js';
import type { Control } from './types.js';

const accessor = /* @__PURE__ */ createElementsValueAccessor();

/**
 * The value that the control gives its field. Where it shows the current value that is the answer, since browsers
 * report one edit several times, and a second `Date` or array would count as another.
 */
export function readControl(input: Input, control: Control, current: unknown): unknown {
  const { options } = input;
  const { type, checked } = control;

  switch (type) {
    case 'radio':
      return checked && !deepEqual(current, options.value) ? options.value : current;
    case 'checkbox':
      return checked === isChecked(input, options, current) ? current : toggle(input, checked, current);
    case 'file':
      return keepIfSame(current, accessor.get([control]));
    case 'select-one':
      return readOption(input, control.value);
    case 'select-multiple':
      return keepIfSame(
        current,
        accessor.get([control]).map((text: string) => readOption(input, text))
      );
    default:
      return textMeans(type, control.value, current) ? current : textToValue(type, control.value, options);
  }
}

export function showValue(input: Input, control: Control, value: unknown): void {
  switch (control.type) {
    case 'radio':
      control.checked = deepEqual(value, input.options.value);
      break;
    case 'checkbox':
      control.checked = isChecked(input, input.options, value);
      break;
    case 'file':
    case 'select-one':
    case 'select-multiple':
      accessor.set([control], value);
      break;
    case 'email':
      showEmail(control, value);
      break;
    default:
      showText(control, value);
  }
}

function keepIfSame(current: unknown, next: unknown): unknown {
  return isSameList([current ?? []].flat(), [next ?? []].flat()) ? current : next;
}

/** The options of a select are text. A field that holds numbers or booleans, or started with them, keeps its type. */
function readOption({ node }: Input, text: string): unknown {
  const sample = [readValue(node), baseline(node).peek()].flat().find(item => item !== null && item !== undefined);

  if (typeof sample === 'number' && String(+text) === text) {
    return +text;
  }
  if (typeof sample === 'boolean' && /^(true|false)$/.test(text)) {
    return text === 'true';
  }
  return text || (/^(number|boolean)$/.test(typeof sample) ? null : text);
}
