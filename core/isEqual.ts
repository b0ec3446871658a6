/** Compares by SameValueZero, which is how a field decides that a write changes nothing. */
export function isEqual(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
