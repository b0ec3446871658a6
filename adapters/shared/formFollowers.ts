import { afterBatch } from '../../core/events/index.js';
import { type FieldNode, type Form, isAttached, onClear } from '../../core/tree/index.js';
import type { Unsubscribe } from '../../core/types/index.js';
import { createFollower } from './follower.js';
import type { Framework } from './framework.js';
import type { Method } from './readers.js';

/** Gives `add` a callback that follows the framework's state. Returns the function that removes it again. */
export type AddFollower = (node: FieldNode, callback: Method, add: (callback: Method) => Unsubscribe) => Unsubscribe;

/**
 * Keeps the followers of one form. A store may outlive the form, so they let go of it when they are removed, when
 * their row is, and when the component that made the form ends.
 */
export function createFormFollowers(form: Form, framework: Framework): AddFollower {
  const stopsByNode = new Map<FieldNode, Set<() => void>>();
  let hasEnded = false;

  function stopAt(node: FieldNode): void {
    stopsByNode.get(node)?.forEach(stop => stop());
    stopsByNode.delete(node);
  }

  framework.onEnd(() => {
    hasEnded = true;
    [...stopsByNode.keys()].forEach(stopAt);
  });

  onClear.listen(form, node => {
    if (stopsByNode.has(node)) {
      afterBatch(() => {
        if (!isAttached(node)) {
          stopAt(node);
        }
      });
    }
  });

  return (node, original, add) => {
    const { callback, stop } = createFollower(original, framework.track);
    const remove = add(callback);

    stopsByNode.set(node, (stopsByNode.get(node) ?? new Set<() => void>()).add(stop));

    if (hasEnded) {
      stopAt(node);
    }
    return () => {
      stopsByNode.get(node)?.delete(stop);
      stop();
      remove();
    };
  };
}
