import { $PROXY, createReaction, getOwner } from 'solid-js';
import type { Track } from '../shared/framework.js';
import { isServer, runDetached } from './compat.js';

/** The computations of `track`. Whoever calls it follows the fields that they read. */
const ownComputations = /* @__PURE__ */ new WeakSet<object>();

export function isTracking(): boolean {
  const owner = getOwner();

  // The body of a component has a root as its owner. It tracks nothing, and Solid 2 would warn of each `at` in it.
  return !isServer && !!owner && !('dispose' in owner) && !ownComputations.has(owner);
}

export const track: Track = (run, onChange) => {
  if (isServer) {
    run();
    return () => {};
  }
  return runDetached(dispose => {
    createReaction(onChange)(() => {
      ownComputations.add(getOwner()!);
      run();
    });
    return dispose;
  });
};

/** Also true of the object behind a store of Solid 1, which is changed in place. */
export function isProxy(value: object): boolean {
  return !!(value as { [$PROXY]?: unknown })[$PROXY];
}
