import { expectArgument } from '../../core/calls/index.js';
import { hasFocus } from '../elements/focus.js';
import { isChosen, isFlagList, readCheckboxes } from './choices.js';
import { type Control, readFiles, selectedTexts, showContent } from './content.js';
import { type CheckboxFormat, type ElementsValueAccessorOptions, expectFormats, type TextFormats } from './formats.js';
import { isEmpty, textToValue } from './inputText.js';
import { clearBadInput, currentEventOf } from './typing.js';

/** Reads a field's value from its elements, and writes it to them. */
export interface ElementsValueAccessor {
  /** Returns the value that the elements show. `currentValue` is the one that the field holds. */
  get(elements: readonly Element[], currentValue?: any): any;

  /** Makes the elements show a value. */
  set(elements: readonly Element[], value: any): void;
}

const formatsByAccessor = /* @__PURE__ */ new WeakMap<ElementsValueAccessor, TextFormats>();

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

      let boxIndex = 0;

      for (const element of elements) {
        if (kindOf(element) === 'checkbox') {
          element.checked = isBoxChecked(value, element.value, boxIndex++, formats);
        } else {
          show(element, value, formats);
        }
      }
    },
  };

  formatsByAccessor.set(accessor, formats);
  return accessor;
}

/** The formats of an accessor that was made here. One of the user's own has none. */
export function formatsOf(accessor: ElementsValueAccessor): TextFormats | undefined {
  return formatsByAccessor.get(accessor);
}

/** The `type` of an input or select. It goes by the tag, as `instanceof` fails for the elements of another frame. */
export function kindOf(element: Element): string {
  return /^(input|select|textarea)$/.test(element.localName) ? (element as Control).type : '';
}

/** A form has a `value` only in that one of its inputs has that name. */
export function hasValue(element: Element): boolean {
  return 'value' in element && element.localName !== 'form';
}

function read(elements: readonly Element[], formats: TextFormats, currentValue: unknown): unknown {
  const first = elements[0] as Control;
  const kind = kindOf(first);
  const group = elements.filter(element => kindOf(element) === kind) as Control[];

  switch (kind) {
    case 'checkbox':
      return readCheckboxes(group, checkboxFormatFor(currentValue, first, formats), currentValue);
    case 'radio':
      return group.find(radio => radio.checked)?.value ?? null;
    case 'image':
      return first.src;
    case 'file':
      return readFiles(first);
    case 'select-multiple':
      return selectedTexts(first);
    case 'month':
      // One accessor serves a whole form, so its `dateFormat` says nothing of a month that is held as text.
      return isEmpty(currentValue) || /^\d+-\d\d$/.test(String(currentValue))
        ? first.value
        : textToValue(kind, first.value, formats);
    default:
      return hasValue(first) ? textToValue(kind, first.value, formats) : null;
  }
}

/** In the default format, a field that holds a flag for each checkbox goes on doing so. */
function checkboxFormatFor(value: unknown, box: Control, { checkboxFormat = 'auto' }: TextFormats): CheckboxFormat {
  return checkboxFormat === 'auto' && isFlagList(value, box.value, checkboxFormat) ? 'booleanArray' : checkboxFormat;
}

function isBoxChecked(value: unknown, option: string, index: number, { checkboxFormat }: TextFormats): boolean {
  if (isFlagList(value, option, checkboxFormat)) {
    return !!value[index];
  }
  return typeof value === 'boolean' ? value : isChosen(value, option);
}

function show(control: Control, value: unknown, formats: TextFormats): void {
  const kind = kindOf(control);

  if (kind === 'radio') {
    control.checked = isChosen(value, control.value);
  } else if (kind === 'image' && isEmpty(value)) {
    control.removeAttribute('src');
  } else if (kind === 'image') {
    control.src = String(value);
  } else if (hasValue(control)) {
    if (!hasFocus(control) && !currentEventOf(control)) {
      clearBadInput(control);
    }
    showContent(control, control.type, value, formats);
  }
}
