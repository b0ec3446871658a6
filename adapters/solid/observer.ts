import { type ReadonlySignal, signal } from '@preact/signals-core';
import { type Accessor, createMemo } from 'solid-js';
import { callOrGet } from '../../core/calls/index.js';
import type { Field } from '../../core/types/index.js';
import { isEqual } from '../../core/values/index.js';
import { adoptField } from '../shared/keepFocus.js';
import type { Equality } from '../shared/selector.js';
import { trace } from '../shared/trace.js';
import { watch } from '../shared/watch.js';
import { batch, isServer, memo, subscribeWhileTracked } from './compat.js';

/** A field, a view, or an accessor of either. */
export type FieldSource<F> = F | Accessor<F>;

const pending: (() => void)[] = [];

/** Makes the running computation depend on a signal, until it runs again or is disposed. A server has none running. */
export function observe(source: ReadonlySignal): void {
  subscribeWhileTracked(trigger => watch(source, () => schedule(trigger)));
}

// One by one, triggers would let a computation see a fresh memo beside a stale one. A signal that is written in an
// effect wakes its watcher only after all effects in hand, by when every trigger of the batch is pending.
function schedule(trigger: () => void): void {
  if (!pending.length) {
    const isDue = signal(false);
    const stop = watch(isDue, () => {
      stop();
      batch(() => pending.splice(0).forEach(run => run()));
    });
    isDue.value = true;
  }
  pending.push(trigger);
}

/** A memo that follows fields and their signals as well as Solid's own state. */
export function useComputed<T>(compute: () => T, equals: Equality<T> = isEqual): Accessor<T> {
  // On a server a memo never runs again, and would miss a write that comes before the HTML is made.
  if (isServer) {
    // Solid 2 numbers its hydration ids by the computations that come before, so the client's must be counted.
    createMemo(() => {});
    return compute;
  }
  return memo(() => {
    const { isStale, result } = trace(compute);

    observe(isStale);
    return result();
  }, equals);
}

/** Follows the field that an argument stands for. */
export function useCurrentField<F extends Field>(source: FieldSource<F>, call: string): Accessor<F> {
  return useComputed(() => adoptField(callOrGet(source), call));
}
