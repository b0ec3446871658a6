import { effect } from '@preact/signals-core';

/** Returns a list that gains an entry each time that an effect reading this runs. */
export function watch<T>(read: () => T): T[] {
  const seen: T[] = [];

  effect(() => void seen.push(read()));
  return seen;
}
