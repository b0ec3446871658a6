// When a debounced rule may run: after a pause, and only if the field's other checks have finished and passed.

import { action, type ReadonlySignal } from '@preact/signals-core';
import { errors, errorsByOwner, Rank } from '../../core/errors/index.js';
import { derived, type FieldNode, selfAndAncestors, type Slot } from '../../core/tree/index.js';
import { type Call, covers, isPending, resultsAt } from '../../core/validation/index.js';

/** Whether a schema, a validator or a rule that is not debounced has an error on the field. */
export const failsOtherChecks: Slot<ReadonlySignal<boolean>> = derived(node => {
  void errors(node).value;
  return [...errorsByOwner(node).keys()].some(owner => owner.rank < Rank.DebouncedRule);
});

/** A call whose result the field waits to show, of a check that is not debounced. */
export function findOtherCall(node: FieldNode): Call | undefined {
  return selfAndAncestors(node)
    .flatMap(resultsAt)
    .find(result => result.call?.run && result.check.rank < Rank.DebouncedRule && covers(result, node))?.call;
}

function endOf(call: Call): Promise<void> {
  return new Promise(resolve => (call.onEnd ??= []).push(resolve));
}

/** Calls back after the delay, once no other check of the field is pending. Never calls back if the call ends first. */
export function whenDue<T>(call: Call, delay: number, callback: () => T): Promise<Awaited<T> | undefined> {
  const proceed: () => any = action(() => {
    if (isPending(call)) {
      const other = findOtherCall(call.result.node);
      return other ? endOf(other).then(proceed) : callback();
    }
  });

  return new Promise<void>(resolve => {
    if (delay) {
      const timer = setTimeout(resolve, delay);
      (call.onEnd ??= []).push(() => clearTimeout(timer));
    } else {
      resolve();
    }
  }).then(proceed);
}
