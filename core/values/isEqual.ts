/** Compares by SameValueZero, which is how a field decides that a write changes nothing. */
export function isEqual(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

export function isSameList(a: readonly unknown[], b: readonly unknown[], isSame = isEqual): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
}
