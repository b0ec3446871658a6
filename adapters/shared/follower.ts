import { signal } from '@preact/signals-core';
import { capture } from '../../core/calls/index.js';
import type { Unsubscribe } from '../../core/types/index.js';
import type { Track } from './framework.js';
import type { Method } from './readers.js';

/** A rule or a condition's test, made to follow a framework's state. */
export interface Follower<F> {
  /** Acts as the function does, and makes its caller depend on the framework's state that the function reads. */
  readonly callback: F;

  /** Lets go of that state for good. The callback can still be called. */
  stop(): void;
}

export function createFollower<F extends Method>(original: F, track: Track): Follower<F> {
  const changed = signal({});
  let release: Unsubscribe | undefined;
  let isStopped = false;

  function letGo(): void {
    release?.();
    release = undefined;
  }

  function onChange(): void {
    letGo();
    changed.value = {};
  }

  function apply(_original: F, _receiver: unknown, args: unknown[]): unknown {
    let outcome!: () => unknown;

    letGo();
    void changed.value;
    release = track(() => (outcome = capture(() => original(...args))), onChange);

    if (isStopped) {
      letGo();
    }
    return outcome();
  }

  return {
    // Unlike a new function, a proxy still shows whether the original is declared `async`.
    callback: typeof original === 'function' ? new Proxy(original, { apply }) : original,
    stop() {
      isStopped = true;
      letGo();
    },
  };
}
