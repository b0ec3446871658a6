// How a result stops being current. Validators and rules find their own dependencies: the signals that they read.

import { action, effect, untracked } from '@preact/signals-core';
import { capture } from '../../core/calls/index.js';
import { NO_ERRORS, setErrors } from '../../core/errors/index.js';
import { type FieldNode, type Hook, hook, subtreeOf } from '../../core/tree/index.js';
import { abortCall, type Check, deleteResult, findResult, type Result, resultOf } from '../../core/validation/index.js';
import { refreshLater } from './refresh.js';

export const onOutdate: Hook<Result> = hook();

/** Drops what a result has found, and the answer that it waits for. Fields show their errors until the next is in. */
export function outdate(result: Result): void {
  result.isCurrent = false;
  result.hasThrown = false;
  result.handErrors = undefined;
  unwatch(result);
  abortCall(result);
  onOutdate.emit(result.node.form, result);
}

/** Outdates a result, and works it out again if fields show it. */
export const renew: (result: Result) => void = action((result: Result) => {
  const isShown = result.check.subject || result.isShown || result.call?.run;

  outdate(result);

  if (isShown) {
    refreshLater(result);
  }
});

export function addCheck(check: Check, subject: FieldNode): void {
  renew(resultOf(check, subject));
}

export function removeCheck(check: Check, subject: FieldNode): void {
  const result = findResult(check, subject);

  if (result) {
    deleteResult(result);
    outdate(result);
    setErrors(subject, check, NO_ERRORS);
    check.show?.(subject, NO_ERRORS);
  }
}

function unwatch(result: Result | undefined): void {
  if (result?.unwatch) {
    result.unwatch();
    result.unwatch = undefined;
  }
}

/** Calls back, and renews the result when a signal that the callback has read changes. */
export function track<T>(result: Result, callback: () => T): T {
  const { check, node } = result;
  let pending: (() => T) | undefined = callback;
  let replay: () => T;

  unwatch(result);

  // This call answers for the fields under its own too.
  if (!check.subject && result.call?.run) {
    subtreeOf(node, child => !child.isTransient)
      .slice(1)
      .map(child => findResult(check, child))
      .forEach(narrower => {
        if (narrower && !narrower.call) {
          outdate(narrower);
        }
      });
  }

  // The first pass calls back. A second one means that something which the callback read has changed.
  result.unwatch = untracked(() =>
    effect(() => {
      if (pending) {
        replay = capture(pending);

        // The callback holds its run, and with that every field of the run.
        pending = undefined;
      } else {
        renew(result);
      }
    })
  );
  return replay!();
}
