// One call of a check, from its start to its result.

import { action } from '@preact/signals-core';
import { type Call, POSTPONED, type Result, type Run } from './model.js';
import { abandon, asyncInSyncRun, isThenable } from './promises.js';
import { showResult } from './results.js';
import { endCall, endRun, isPending, onRunProgress } from './run.js';

/** Calls the check of a result: for a run, or else quietly. Call it inside an action. */
export function startCall(result: Result, run?: Run): void {
  const call: Call = { result, mode: run?.mode ?? 'quiet', options: run?.options, reports: undefined, run };

  result.call = call;
  run?.calls.push(call);

  try {
    const answer = result.check.execute(call);

    if (answer === POSTPONED) {
      endCall(call);
    } else if (!isThenable(answer)) {
      finish(call);
    } else if (call.mode === 'sync') {
      abandon(answer);
      throw asyncInSyncRun();
    } else {
      Promise.resolve(answer).then(
        () => finishLater(call),
        (error: unknown) => fail(call, error)
      );
    }
  } catch (error) {
    fail(call, error);
  }
}

function finish(call: Call): void {
  const { result, run, handErrors } = call;
  const { check } = result;

  if (isPending(call)) {
    result.reports = call.reports;
    result.handErrors = handErrors?.size ? handErrors : undefined;
    result.hasThrown = false;

    // Options can change what a check says, and a validator's sync method may check less than its async one.
    result.isCurrent = !check.parts && call.options === undefined && !isPartial(call);

    if (run && !result.handErrors) {
      deliver(run, result);
    }
    endCall(call);

    // What the validator did by hand went nowhere, so the fields need a call of their own.
    if (run && result.handErrors) {
      endRun(run, 'outdated');
    }
  }
}

function isPartial({ mode, result: { check } }: Call): boolean {
  return mode === 'sync' && !check.subject && !!check.isAsync?.();
}

const finishLater = action((call: Call) => {
  finish(call);

  if (call.run && !call.run.remaining) {
    endRun(call.run, 'finished');
  }
});

const fail = action((call: Call, error: unknown) => {
  if (isPending(call)) {
    call.result.hasThrown = true;
    call.result.isCurrent = false;

    if (call.run) {
      endRun(call.run, 'failed', error);
    } else {
      endCall(call);
    }
  }
});

export function deliver(run: Run, result: Result): void {
  result.isShown = true;
  result.isDue = false;
  run.remaining--;

  if (!result.check.parts) {
    showResult(run, result);
  }
  onRunProgress.emit(run.root.form, run);
}
