const MAX_LEVELS = 256;

/** What is counted over a whole body, by the code of the error for having more. */
const LIMITS = {
  too_many_entries: { most: 100_000, message: 'The form has more than 100,000 entries' },
  too_many_rows: { most: 1000, message: 'The indexes in the form imply more than 1,000 rows that no entry fills' },

  // One short name can stand for hundreds of nested objects, or for a row with as many keys.
  too_many_fields: { most: 500_000, message: 'The names in the form imply more than 500,000 fields' },

  // Each is an error, whose path a schema copies at every level on the way up.
  too_many_missing: { most: 100_000, message: 'The required fields that the form lacks add up to over 100,000 levels' },
};

/** A body that is refused as a whole. `readForm` answers with it as the one error, at the root. */
export class RefusedBody extends Error {
  constructor(
    readonly code: keyof typeof LIMITS | 'too_deep' | 'too_many_errors' | 'bad_body',
    message: string
  ) {
    super(message);
  }
}

/** Returns a function that adds to a count, and refuses the body once that is past the limit. */
export function counter(code: keyof typeof LIMITS): (added?: number) => void {
  let count = 0;

  return (added = 1) => {
    count += added;

    if (count > LIMITS[code].most) {
      throw new RefusedBody(code, LIMITS[code].message);
    }
  };
}

/** Looks over a body before anything is built from it. */
export function checkBody(body: unknown): asserts body is Iterable<[string, string | File]> {
  // Anyone can call a server function with any argument, so this is no error of the programmer's to throw.
  if (!/ (FormData|URLSearchParams)]/.test({}.toString.call(body))) {
    throw new RefusedBody('bad_body', 'The body is neither FormData nor URLSearchParams');
  }
  const countEntry = counter('too_many_entries');

  for (const [name] of body as FormData) {
    countEntry();

    if (name.length >= MAX_LEVELS && name.split('.', MAX_LEVELS + 1).length > MAX_LEVELS) {
      throw new RefusedBody('too_deep', 'A name in the form has more than 256 levels');
    }
  }
}
