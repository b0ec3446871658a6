import { computed, type ReadonlySignal } from '@preact/signals-core';
import { capture } from '../../core/calls/index.js';

/** One run of a function that only its framework may run again. It subscribes to nothing until it is watched. */
export interface Trace<T> {
  /** Turns true, for good, when a signal that the function read changes. */
  readonly isStale: ReadonlySignal<boolean>;

  /** Returns what the function returned, or throws what it threw. */
  result(): T;
}

export function trace<T>(run: () => T): Trace<T> {
  let result: (() => T) | undefined;

  const isStale = computed(() => {
    if (result) {
      return true;
    }
    result = capture(run);
    return false;
  });

  isStale.peek();
  return { isStale, result: result! };
}
