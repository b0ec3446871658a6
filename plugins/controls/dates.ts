// Dates and times, as inputs spell them. An input has no time zone: it shows a clock in UTC, or else in the user's zone.
// A `clock` here is what such a clock reads, as the timestamp at which a clock in UTC reads the same.

/** What a `date` or `datetime-local` input is read as. */
export type DateFormat = 'value' | 'object' | 'timestamp' | 'iso' | 'utc' | 'gmt';

const DAY = 86_400_000;
const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';

/** A month or a day, then perhaps a time, then whatever names a zone. */
const ISO_DATE = /^\+?(\d{4,6})(-\d\d)(-\d\d)?(?:[T ]([\d:.]+))?(.*)$/;

/** Shorter numbers spell a year or a day, as in 20250601. */
const TIMESTAMP = /^-?(0|\d{9,})$/;

function clockAt(timestamp: number, isLocal?: boolean): number {
  if (!isLocal) {
    return timestamp;
  }
  // `getTimezoneOffset` drops the seconds that zones had before 1900, and each year that is typed begins as 0001.
  const date = new Date(timestamp);
  const clock = new Date(0);

  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
}

/** The clock for a value in any `DateFormat`. It is NaN for what `Date.parse` would guess at, such as 06/01/2025. */
function clockOf(value: unknown, isLocal?: boolean): number {
  if (typeof value !== 'string') {
    return clockAt(typeof value === 'number' ? value : ((value as Partial<Date> | null)?.getTime?.() ?? NaN), isLocal);
  }
  // `Date.parse` would take the year 0002, on the way to typing 2024, as 2002.
  const text = value.replace(/^\w+, (\d\d) (\w+) (\d+) ([\d:]+) GMT$/, (_, day, month, year, time) => {
    return `${year.padStart(4, '0')}-${twoDigits(MONTHS.indexOf(month) / 3 + 1)}-${day}T${time}Z`;
  });
  const [, year, month, day = '-01', time = '00:00', zone] = ISO_DATE.exec(text) ?? [];

  if (!year) {
    return clockAt(
      TIMESTAMP.test(text) ? +text : /GMT|UTC|:\d\d [+-]\d{4}/.test(text) ? Date.parse(text) : NaN,
      isLocal
    );
  }
  const date = `+${year.padStart(6, '0')}${month}${day}`;
  const clock = Date.parse(`${date}T${time}Z`);

  // 30 February would run on into March.
  if (new Date(date).getUTCDate() !== -day) {
    return NaN;
  }
  return zone ? clockAt(zone === 'Z' ? clock : Date.parse(text), isLocal) : clock;
}

/** The value of the text of a date input, or `null` if it is empty. Throws for a time that the user's clocks skip. */
export function textToDate(text: string, format: DateFormat = 'value', isLocal?: boolean): unknown {
  const clock = clockOf(text);

  if (isNaN(clock)) {
    return null;
  }
  // With no zone in its text, a date and time is parsed as local.
  const date = new Date(isLocal ? new Date(clock).toISOString().slice(0, -1) : clock);

  if (text.includes('T') && clockAt(+date, isLocal) !== clock) {
    throw new RangeError('This time does not exist in your time zone');
  }
  switch (format) {
    case 'value':
      return text;
    case 'object':
      return date;
    case 'timestamp':
      return +date;
    case 'iso':
      return date.toISOString();
    default:
      return date.toUTCString();
  }
}

/** The text that shows a value in any `DateFormat`, or no text if it is no date that an input can show. */
export function dateToText(type: string, value: unknown, isLocal?: boolean): string {
  const date = new Date(clockOf(value, isLocal));

  if (!(date.getUTCFullYear() > 0)) {
    return '';
  }
  const text = date.toISOString().replace(/^\+0*/, '');

  return text.replace(type === 'month' ? /-\d\dT.*/ : type === 'date' ? /T.*/ : /((:00)?\.000)?Z/, '');
}

/** The milliseconds into the day that the text of a `time` input stands for, or NaN. */
export function textToTime(text: string): number {
  return /^\d\d:\d\d/.test(text) ? Date.parse(`1970-01-01T${text}Z`) : NaN;
}

/** The text that shows a time, given as text, as milliseconds into the day or as a date. */
export function timeToText(value: unknown, isLocal?: boolean): string {
  if (typeof value === 'string' && textToTime(value) >= 0) {
    // An input refuses a time that is finer than milliseconds.
    return value.slice(0, 12);
  }
  const clock = /^\d{1,8}$/.test(String(value)) ? Number(value) : clockOf(value, isLocal);

  return dateToText('time', (clock % DAY) + DAY).slice(11);
}

function twoDigits(count: number): string {
  return String(count).padStart(2, '0');
}
