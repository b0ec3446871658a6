export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Whether a function was declared `async`. Any other shows that it is only by returning a promise. */
export function isAsyncFunction(value: unknown): boolean {
  return typeof value === 'function' && (value as any)[Symbol.toStringTag] === 'AsyncFunction';
}

/** Marks the result of an abandoned call as handled. */
export function abandon(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {});
}

export function asyncInSyncRun(): Error {
  return new Error("validate(): sync validation isn't supported, as a validator is async. Call validateAsync()");
}
