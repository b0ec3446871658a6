import { effect, type ReadonlySignal, untracked } from '@preact/signals-core';
import type { Unsubscribe } from '../../core/types/index.js';

/** The signal's value, or else what it throws: an error belongs to the render that reads it, not to the write. */
export function outcomeOf(source: ReadonlySignal): unknown {
  try {
    return source.value;
  } catch (error) {
    return error;
  }
}

/** Calls `onChange` after each change of the signal from now on. */
export function watch(source: ReadonlySignal, onChange: () => void): Unsubscribe {
  let runs = 0;

  return effect(() => {
    outcomeOf(source);

    if (runs++) {
      untracked(onChange);
    }
  });
}
