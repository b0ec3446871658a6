import { expectArgument } from '../../core/calls/index.js';
import { hasFocus } from '../elements/focus.js';
import { isBoxChecked, isChosen, readCheckboxes } from './choices.js';
import { type ElementsValueAccessorOptions, expectFormats } from './formats.js';
import { isEmpty, textToValue, valueToText } from './inputText.js';
import { dropBadInput, showText } from './showText.js';

/** Reads a field's value from its elements, and writes it to them. */
export interface ElementsValueAccessor {
  /** Returns the value that the elements show. `currentValue` is the one that the field holds. */
  get(elements: readonly Element[], currentValue?: any): any;

  /** Makes the elements show a value. */
  set(elements: readonly Element[], value: any): void;
}

const nativeAccessors = /* @__PURE__ */ new WeakSet<ElementsValueAccessor>();

/** Makes the accessor for native inputs, selects and textareas. The first element decides how a group is read. */
export function createElementsValueAccessor(options: ElementsValueAccessorOptions = {}): ElementsValueAccessor {
  expectFormats(options, 'createElementsValueAccessor');

  const formats = { ...options };
  const accessor: ElementsValueAccessor = {
    get(elements, currentValue) {
      expectArgument(Array.isArray(elements), 'get', 'an array of elements', elements);
      return elements.length ? read(elements, formats, currentValue) : null;
    },
    set(elements, value) {
      expectArgument(Array.isArray(elements), 'set', 'an array of elements', elements);

      let boxCount = 0;

      for (const element of elements) {
        if (kindOf(element) === 'checkbox') {
          element.checked = isBoxChecked(value, element.value, boxCount++, formats.checkboxFormat);
        } else {
          show(element, value);
        }
      }
    },
  };

  nativeAccessors.add(accessor);
  return accessor;
}

/** Whether an accessor is ours, and so has no use for an element without a value. */
export function isNativeAccessor(accessor: ElementsValueAccessor): boolean {
  return nativeAccessors.has(accessor);
}

/** The `type` of an input or select. It goes by the tag, as `instanceof` fails for the elements of another frame. */
export function kindOf(element: Element): string | undefined {
  return /^(input|select)$/.test(element.localName) ? (element as HTMLInputElement).type : undefined;
}

/** A form has a `value` only in that one of its inputs has that name. */
export function hasValue(element: Element): boolean {
  return 'value' in element && element.localName !== 'form';
}

function read(elements: readonly Element[], formats: ElementsValueAccessorOptions, currentValue: unknown): unknown {
  const first = elements[0] as HTMLInputElement;
  const kind = kindOf(first);
  const group = elements.filter(element => kindOf(element) === kind) as HTMLInputElement[];

  switch (kind) {
    case 'checkbox':
      return readCheckboxes(group, formats.checkboxFormat, currentValue);
    case 'radio':
      return group.find(radio => radio.checked)?.value ?? null;
    case 'image':
      return first.src;
    case 'file':
      return first.multiple ? [...(first.files ?? [])] : (first.files?.[0] ?? null);
    case 'select-multiple':
      return [...(elements[0] as HTMLSelectElement).options].flatMap(option => (option.selected ? option.value : []));
    default:
      return hasValue(first) ? textToValue(kind, first.value, formats) : null;
  }
}

function show(element: Element, value: unknown): void {
  const input = element as HTMLInputElement;

  switch (kindOf(element)) {
    case 'radio':
      input.checked = isChosen(value, input.value);
      break;
    case 'image':
      if (isEmpty(value)) {
        input.removeAttribute('src');
      } else {
        input.src = String(value);
      }
      break;
    case 'file':
      if ([value].flat().every(isEmpty)) {
        input.value = '';
      }
      break;
    case 'select-multiple':
      for (const option of (element as HTMLSelectElement).options) {
        option.selected = isChosen(value, option.value);
      }
      break;
    case 'select-one':
      // Always written: a select that shows nothing has the same `value` as one that shows an empty option.
      input.value = valueToText('', value);
      break;
    default:
      if (hasValue(element)) {
        if (!hasFocus(element)) {
          dropBadInput(element);
        }
        showText(element, value);
      }
  }
}
