import { type ReadonlySignal, untracked } from '@preact/signals-core';
import type { Unsubscribe } from '../../core/types/index.js';
import { isEqual } from '../../core/values/index.js';
import type { Observe } from '../shared/readers.js';
import { outcomeOf, watch } from '../shared/watch.js';

/** What `useSyncExternalStore` needs. */
export interface Observer<T> {
  subscribe(notify: () => void): Unsubscribe;
  getSnapshot(): T;
}

/**
 * Keeps a snapshot until a signal that was observed changes. Whoever depends on a snapshot reads again from the next
 * one, so each starts with no signals. Nothing is watched until React subscribes, which it does only after a commit.
 */
export function createObserver<T extends object>(createSnapshot: (observe: Observe) => T): Observer<T> {
  const seen = new Map<ReadonlySignal, unknown>();
  const stops: Unsubscribe[] = [];

  let snapshot: T | undefined;
  let notify: (() => void) | undefined;

  const follow = (source: ReadonlySignal): unknown => notify && stops.push(watch(source, notify));
  const unfollow = (): void => stops.splice(0).forEach(stop => stop());

  function observe(source: ReadonlySignal): void {
    if (!seen.has(source)) {
      seen.set(source, peek(source));
      follow(source);
    }
  }

  return {
    subscribe(listener) {
      notify = listener;
      seen.forEach((_, source) => follow(source));

      return () => {
        notify = undefined;
        unfollow();
      };
    },
    // It compares values, and waits for no notice, so React also learns of a write that came before it subscribed.
    getSnapshot() {
      for (const [source, value] of seen) {
        if (!isEqual(peek(source), value)) {
          snapshot = undefined;
          seen.clear();
          unfollow();
        }
      }
      return (snapshot ??= createSnapshot(observe));
    },
  };
}

function peek(source: ReadonlySignal): unknown {
  return untracked(() => outcomeOf(source));
}
