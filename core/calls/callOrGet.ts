/** Calls a function and returns its result, or returns any other value as it is. */
export function callOrGet<T>(value: T | (() => T)): T;
export function callOrGet<T, A>(value: T | ((arg: A) => T), arg: A): T;
export function callOrGet(value: unknown, ...args: unknown[]): unknown {
  return typeof value === 'function' ? value(...args) : value;
}
