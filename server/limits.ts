export const MAX_ENTRIES = 100_000;
export const MAX_LEVELS = 256;
export const MAX_IMPLIED_ROWS = 1000;

/** A body that is refused as a whole. `readForm` answers with it as the one error, at the root. */
export class RefusedBody extends Error {
  constructor(
    readonly code: 'too_many_entries' | 'too_deep' | 'too_many_rows' | 'too_many_errors' | 'bad_body',
    message: string
  ) {
    super(message);
  }
}

/** Looks over a body before anything is built from it. */
export function checkBody(body: unknown): asserts body is Iterable<[string, string | File]> {
  // Anyone can call a server function with any argument, so this is no error of the programmer's to throw.
  if (!/ (FormData|URLSearchParams)]/.test({}.toString.call(body))) {
    throw new RefusedBody('bad_body', 'The body is neither FormData nor URLSearchParams');
  }
  let count = 0;

  for (const [name] of body as FormData) {
    if (++count > MAX_ENTRIES) {
      throw new RefusedBody('too_many_entries', 'The form has more than 100,000 entries');
    }
    if (name.length >= MAX_LEVELS && name.split('.', MAX_LEVELS + 1).length > MAX_LEVELS) {
      throw new RefusedBody('too_deep', 'A name in the form has more than 256 levels');
    }
  }
}
