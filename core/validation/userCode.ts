// Calling the validators and rules that users write.

import { divertHandErrors } from '../errors/index.js';
import { formSlot, type FormSlot } from '../tree/index.js';
import type { Call, Result } from './model.js';

interface Tracker {
  /** Calls back, and notes which signals the callback reads. Set where results are kept current. */
  track?<T>(result: Result, callback: () => T): T;
}

export const tracker: FormSlot<Tracker> = formSlot(() => ({}));

let current: Call | undefined;

/** The call whose validator or rule is running right now. */
export function currentCall(): Call | undefined {
  return current;
}

/** Calls back as a part of this call. */
export function within<T>(call: Call, callback: () => T): T {
  const outer = current;

  current = call;
  try {
    return divertHandErrors(call.mode === 'quiet' ? (call.handErrors ??= new Map()) : undefined, callback);
  } finally {
    current = outer;

    if (call.handErrors?.size) {
      call.result.check.editsByHand = true;
    }
  }
}

/** Calls a user's validator or rule. */
export function callValidator<T>(call: Call, callback: () => T): T {
  const { track } = tracker(call.result.node.form);
  return track ? track(call.result, () => within(call, callback)) : within(call, callback);
}
