// Between the text of an input of some `type` and a value. None of this needs an element, so it also runs on a server.

import { isEqual } from '../../core/values/index.js';
import { dateToText, textToDate, textToTime, timeToText } from './dates.js';
import type { TextFormats } from './formats.js';

const AS_NUMBERS: TextFormats = { dateFormat: 'timestamp', timeFormat: 'number' };

/** Whether a value is shown as an empty input. */
export function isEmpty(value: unknown): boolean {
  return (value ?? '') === '' || (typeof value === 'number' && !isFinite(value));
}

export function textToValue(type: string | undefined, text: string, formats: TextFormats = {}): unknown {
  const { dateFormat, timeFormat, timeZone } = formats;

  // A month is text like any other, unless a format asks for a date.
  switch (type === 'month' && dateFormat ? 'date' : type) {
    case 'number':
    case 'range':
      return text.trim() && isFinite(+text) ? +text : null;
    case 'date':
    case 'datetime-local':
      return textToDate(text, dateFormat, timeZone === 'local');
    case 'time':
      return isNaN(textToTime(text)) ? null : timeFormat === 'number' ? textToTime(text) : text;
    default:
      return text;
  }
}

export function valueToText(type: string | undefined, value: unknown, formats?: TextFormats): string {
  if (isEmpty(value)) {
    return '';
  }
  switch (type) {
    case 'date':
    case 'datetime-local':
    case 'month':
      return dateToText(type, value, formats?.timeZone === 'local');
    case 'time':
      return timeToText(value, formats?.timeZone === 'local');
    case 'textarea':
      return String(value).replace(/\r\n?/g, '\n');
    default:
      return String(value);
  }
}

/** Whether the text is one way to spell the value, as `1.50` is for 1.5. */
export function textMeans(type: string | undefined, text: string, value: unknown, formats?: TextFormats): boolean {
  const usual = valueToText(type, value, formats);

  // The sign of a zero, on the way to typing -0.5, is no difference to `isEqual`.
  return text === usual || isEqual(textToValue(type, text, AS_NUMBERS), textToValue(type, usual, AS_NUMBERS));
}
