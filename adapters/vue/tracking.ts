// Finding out and changing what Vue tracks, for which it has no functions of its own.

import { computed, customRef, effect, effectScope, stop } from 'vue';
import { capture } from '../../core/calls/index.js';
import type { Track } from '../shared/framework.js';

/** The effects of `track`. Whoever calls it follows the fields that they read. */
const ownEffects = /* @__PURE__ */ new WeakSet<object>();

let findReader: (() => object | undefined) | undefined;

// In Vue 3.5, tracking a custom ref returns the link to its reader. That is not promised, so it is tried out first.
// Without it every read counts as tracked, which is as right, and only slower.
function createReaderFinder(): () => object | undefined {
  let trackProbe!: () => { sub?: object } | void;

  customRef(track => {
    trackProbe = track;
    return { get() {}, set() {} };
  });
  const find = (): object | undefined => trackProbe()?.sub;

  return computed(find).value ? find : () => ({});
}

export function isTracking(): boolean {
  const reader = (findReader ??= createReaderFinder())();
  return !!reader && !ownEffects.has(reader);
}

export const track: Track = (run, onChange) => {
  let isReady = false;

  // In a scope of its own, since the component that happens to be setting up may end before the caller does.
  const runner = effectScope(true).run(() =>
    effect(
      () => {
        if (isReady) {
          run();
        }
      },
      {
        scheduler: () => {
          if (runner.effect.dirty) {
            onChange();
          }
        },
      }
    )
  )!;

  ownEffects.add(runner.effect);
  isReady = true;
  runner();
  return () => stop(runner);
};

export function untrack<T>(run: () => T): T {
  // A rule that calls a method is tracking too, and needs no shield.
  if (!isTracking()) {
    return run();
  }
  let outcome!: () => T;

  track(
    () => (outcome = capture(run)),
    () => {}
  )();
  return outcome();
}
