// Which members of a field read its state, and so must be followed.

import { computed, type ReadonlySignal } from '@preact/signals-core';
import { derived, findBoundMethod, NODE, rowsMoved, type Slot } from '../../core/tree/index.js';
import { isSameList } from '../../core/values/index.js';

export type Method = (...args: any[]) => any;

/** Makes the reader that is running depend on a signal. */
export type Observe = (source: ReadonlySignal) => void;

/** The methods that only read. */
export const READERS = /^(at$|get[A-Z])/;

/** A state property may hold a function too. A method is either built in, or was assigned by a plugin. */
export function isMethod(field: any, name: string, member: unknown): boolean {
  return (
    typeof member === 'function' &&
    (member === findBoundMethod(field[NODE], name) || member === Reflect.getOwnPropertyDescriptor(field, name)?.value)
  );
}

/** The `get…` methods build a new array each time, which is no change if it holds the same things. */
export function resultOf(invoke: () => unknown): ReadonlySignal {
  let last: unknown;

  return computed(() => {
    const next = invoke();

    if (!(Array.isArray(last) && Array.isArray(next) && isSameList(last, next))) {
      last = next;
    }
    return last;
  });
}

/** What `at` depends on: which field has which key. */
export const rowArrangement: Slot<ReadonlySignal> = /* @__PURE__ */ derived(node => {
  rowsMoved.track(node);
  return {};
});
