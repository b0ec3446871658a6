import { expectArgument } from '../../core/calls/index.js';
import type { DateFormat } from './dates.js';

/** What checkboxes are read as. */
export type CheckboxFormat = 'auto' | 'boolean' | 'booleanArray' | 'value' | 'valueArray';

/** Decides what the inputs that have several natural values are read as. */
export interface ElementsValueAccessorOptions {
  /**
   * - `'auto'`, the default: one checkbox is a boolean, and several are the array of the checked values.
   * - `'boolean'`: one is a boolean, and several are an array of booleans.
   * - `'value'`: one is its value or `null`, and several are the array of the checked values.
   * - `'booleanArray'` and `'valueArray'`: always arrays.
   */
  checkboxFormat?: CheckboxFormat | undefined;

  /** For `date` and `datetime-local`, whose wall-clock time is read as UTC. The default, `'value'`, is their text. */
  dateFormat?: DateFormat | undefined;

  /** For `time`: its text, which is the default, or the milliseconds into the day. */
  timeFormat?: 'value' | 'number' | undefined;
}

/** The formats of one input's text. */
export interface TextFormats extends ElementsValueAccessorOptions {
  /** With `'local'`, a date input shows and reads a moment in the user's time zone, in place of UTC. */
  timeZone?: 'local' | undefined;
}

const KNOWN_FORMATS = {
  checkboxFormat: ['auto', 'boolean', 'booleanArray', 'value', 'valueArray'],
  dateFormat: ['value', 'object', 'timestamp', 'iso', 'utc', 'gmt'],
  timeFormat: ['value', 'number'],
  timeZone: ['local'],
};

export function expectFormats(formats: TextFormats, call: string): void {
  expectArgument(formats && typeof formats === 'object', call, 'an object of options', formats);

  for (const [name, known] of Object.entries(KNOWN_FORMATS)) {
    const format = formats[name as keyof typeof KNOWN_FORMATS];

    if (format !== undefined) {
      expectArgument(known.includes(format), call, `a ${name} of ${known.join(', ')}`, format);
    }
  }
}
