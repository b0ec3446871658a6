// From posted text to a value of one type. Each reader answers undefined where it would have to guess.

import { type Branch, type Kind, matches } from '../plugins/jsonSchema/shape.js';
import type { Entry } from './posted.js';

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** Reading a bigint takes more than linear time in its digits. */
const INTEGER = /^[-+]?\d{1,1000}$/;

const DATE = /^(\d{4,6}|[-+]\d{6})-(\d\d)(?:-(\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[-+]\d\d:\d\d)?)?)?$/;

const BOOLEANS = new Map([
  ['on', true],
  ['true', true],
  ['off', false],
  ['false', false],
]);

const EXPECTED: Partial<Record<Kind, string>> = {
  number: 'a number',
  bigint: 'a whole number',
  boolean: 'true or false',
  date: 'a date',
  file: 'a file',
};

/** What to tell the person when an entry cannot be read as this kind. */
export function unreadableMessage(kind: Kind): string {
  return `Expected ${EXPECTED[kind] ?? 'text'}`;
}

export function readEntry(entry: Entry, branch: Branch): unknown {
  if (typeof entry !== 'string') {
    return branch.kind === 'file' || branch.kind === 'any' ? entry : undefined;
  }
  switch (branch.kind) {
    case 'number':
      return readNumber(entry.trim());
    case 'bigint':
      return INTEGER.test(entry.trim()) ? BigInt(entry) : undefined;
    case 'boolean':
      return BOOLEANS.get(entry);
    case 'date':
      return readDate(entry);
    case 'file':
      return undefined;
    default:
      return branch.keywords.format === 'date-time' ? toDateTime(entry, branch.keywords.pattern) : entry;
  }
}

function readNumber(text: string): number | undefined {
  const number = NUMBER.test(text) ? +text : NaN;
  const isRounded = !Number.isSafeInteger(number) && /^[-+]?\d+$/.test(text) && String(number) !== text;

  return isFinite(number) && !isRounded ? number : undefined;
}

/** A time with no zone is UTC, as it is for `useInput`. */
function readDate(text: string): Date | undefined {
  const [, year, month, day = '01', time = '00:00', zone = 'Z'] = DATE.exec(text) ?? [];
  const date = year && `${/^\d/.test(year) ? `+${year.padStart(6, '0')}` : year}-${month}-${day}`;
  const result = new Date(`${date}T${time}${zone}`);

  // `Date` takes 30 February for a day in March.
  return date && !isNaN(+result) && new Date(`${date}T00:00Z`).getUTCDate() === +day ? result : undefined;
}

/** A date input posts no zone, also where its field holds an ISO timestamp. */
function toDateTime(text: string, pattern: string | undefined): string {
  const parts = DATE.exec(text);

  return !parts || parts[5] || (pattern && matches(pattern, text)) ? text : (readDate(text)?.toISOString() ?? text);
}
