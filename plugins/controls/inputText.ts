// Between the text of an input of some `type` and a value. None of this needs an element, so it also runs on a server.

import { isEqual } from '../../core/values/index.js';
import { dateToText, textToDate, textToTime, timeToText } from './dates.js';
import type { ElementsValueAccessorOptions } from './formats.js';

const AS_NUMBERS: ElementsValueAccessorOptions = { dateFormat: 'timestamp', timeFormat: 'number' };

/** Whether a value is shown as an empty input. */
export function isEmpty(value: unknown): boolean {
  return (value ?? '') === '' || (typeof value === 'number' && !isFinite(value));
}

export function textToValue(type: string | undefined, text: string, formats?: ElementsValueAccessorOptions): unknown {
  switch (type) {
    case 'number':
    case 'range':
      return text.trim() && isFinite(+text) ? +text : null;
    case 'date':
    case 'datetime-local':
      return textToDate(text, formats?.dateFormat);
    case 'time':
      return isNaN(textToTime(text)) ? null : formats?.timeFormat === 'number' ? textToTime(text) : text;
    default:
      return text;
  }
}

export function valueToText(type: string | undefined, value: unknown): string {
  if (isEmpty(value)) {
    return '';
  }
  switch (type) {
    case 'date':
    case 'datetime-local':
      return dateToText(value, type !== 'date');
    case 'time':
      return timeToText(value);
    default:
      return String(value);
  }
}

/** Whether the text is one way to spell the value, as `1.50` is for 1.5. */
export function textMeans(type: string | undefined, text: string, value: unknown): boolean {
  const read = (spelling: string): unknown => textToValue(type, spelling, AS_NUMBERS);

  // The sign of a zero, on the way to typing -0.5, is no difference to `isEqual`.
  return isEqual(read(text), read(valueToText(type, value)));
}
