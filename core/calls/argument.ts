/** Rejects a wrong argument with a message that names the call, what it needs and what it got. */
export function expectArgument(isValid: unknown, call: string, expected: string, actual: unknown): asserts isValid {
  if (!isValid) {
    throw new TypeError(`${call}() expects ${expected}, but got ${describe(actual)}`);
  }
}

export function expectFunction(value: unknown, call: string): void {
  expectArgument(typeof value === 'function', call, 'a function', value);
}

export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return `"${value}"`;
  }
  return Object(value) === value ? `a value of type ${Array.isArray(value) ? 'array' : typeof value}` : String(value);
}
