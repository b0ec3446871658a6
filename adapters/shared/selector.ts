import { expectFunction } from '../../core/calls/index.js';
import { isEqual } from '../../core/values/index.js';

/** Tells whether a selector's new result is as good as the one before. */
export type Equality<T> = (previous: T, next: T) => boolean;

/** Checks the arguments of `useFieldSelector`, and returns the comparison to use. */
export function checkSelector<T>(select: unknown, equality: Equality<T> = isEqual): Equality<T> {
  expectFunction(select, 'useFieldSelector');
  expectFunction(equality, 'useFieldSelector');
  return equality;
}

/** Returns a function that hands back its last result for as long as new ones equal it. */
export function createKeeper<T>(): (next: T, equality: Equality<T>) => T {
  let kept: [T] | undefined;

  return (next, equality) => (kept && equality(kept[0], next) ? kept : (kept = [next]))[0];
}
