// Dates and times, as inputs spell them. An input has no time zone, so its wall-clock time stands for that time in UTC.

/** What a `date` or `datetime-local` input is read as. */
export type DateFormat = 'value' | 'object' | 'timestamp' | 'iso' | 'utc' | 'gmt';

const DAY = 86_400_000;
const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';

/** The timestamp of a value in any `DateFormat`, or NaN. */
function toTimestamp(value: unknown): number {
  if (typeof value !== 'string') {
    return typeof value === 'number' ? value : ((value as Partial<Date> | null | undefined)?.getTime?.() ?? NaN);
  }
  // `Date.parse` would take a wall-clock time as local, and the year 0002, on the way to typing 2024, as 2002.
  const [, year, day, time = '00:00'] =
    /^(\d{4,6})(-\d\d-\d\d)(?:[T ]([\d:.]+))?$/.exec(
      value.replace(/^\w+, (\d\d) (\w+) (\d+) ([\d:]+) GMT$/, (_, date, month, fullYear, clock) => {
        return `${fullYear}-${String(MONTHS.indexOf(month) / 3 + 1).padStart(2, '0')}-${date}T${clock}`;
      })
    ) ?? [];

  return Date.parse(year ? `+${year.padStart(6, '0')}${day}T${time}Z` : value);
}

/** The value of the text of a `date` or `datetime-local` input, or `null` if it is empty. */
export function textToDate(text: string, format: DateFormat = 'value'): Date | number | string | null {
  const date = new Date(toTimestamp(text));

  if (isNaN(+date)) {
    return null;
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
export function dateToText(value: unknown, hasTime: boolean): string {
  const date = new Date(toTimestamp(value));

  if (!(date.getUTCFullYear() > 0)) {
    return '';
  }
  const [day, time] = date.toISOString().replace(/^\+0*/, '').slice(0, -1).split('T');

  return hasTime ? `${day}T${time!.replace(/(:00)?\.000$/, '')}` : day!;
}

/** The milliseconds into the day that the text of a `time` input stands for, or NaN. */
export function textToTime(text: string): number {
  return /^\d\d:\d\d/.test(text) ? Date.parse(`1970-01-01T${text}Z`) : NaN;
}

/** The text that shows a time, given as text, as milliseconds into the day or as a date. */
export function timeToText(value: unknown): string {
  if (typeof value === 'string' && textToTime(value) >= 0) {
    return value;
  }
  return dateToText((toTimestamp(value) % DAY) + DAY, true).slice(11);
}
