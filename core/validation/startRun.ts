// How a run starts: its fields join, and each of its results is taken as it is or worked out.

import { byRank } from '../errors/index.js';
import { deliver, startCall } from './call.js';
import type { Result, Run, RunPlan } from './model.js';
import { abortCall, announce, endRun, join, onRunStart, requestedRuns, runCount } from './run.js';

/** Starts a run, and shows the results that are there at once. Call it inside an action. */
export function startRun(
  { root, mode, members, options, accepts, acceptsWithin, onEnd }: RunPlan,
  results: Result[]
): Run {
  const run: Run = {
    root,
    mode,
    members,
    options,
    accepts,
    acceptsWithin,
    onEnd,
    results: results.sort(byCheckRank),
    calls: [],
    remaining: results.length,
    controller: undefined,
    validation: undefined,
    outcome: undefined,
    error: undefined,
  };

  onRunStart.emit(root.form, run);

  if (mode !== 'refresh') {
    requestedRuns(root.form).add(run);
  }
  runCount.add(root, 1);

  for (const node of members) {
    join(run, node);
  }
  for (const node of members) {
    if (!run.outcome) {
      announce('validation:start', run, node, sendNow);
    }
  }
  for (const result of results) {
    if (!run.outcome) {
      obtain(run, result);
    }
  }
  if (mode === 'sync' || (mode === 'refresh' && !run.remaining)) {
    endRun(run, 'finished');
  } else if (!run.remaining) {
    // A run that was asked for as async can be seen and aborted, even if all its checks are sync.
    void Promise.resolve().then(() => endRun(run, 'finished'));
  }
  return run;
}

function byCheckRank(a: Result, b: Result): number {
  return byRank(a.check, b.check);
}

function sendNow(delivery: () => void): void {
  delivery();
}

/** A refresh takes the result that is there, or waits for the one that `isValid` has asked for. */
function obtain(run: Run, result: Result): void {
  const { call } = result;
  const isReusable = run.mode === 'refresh' && !result.handErrors && !call?.handErrors?.size;

  if (isReusable && call && !call.run) {
    call.run = run;
    run.calls.push(call);
  } else if (isReusable && result.isCurrent) {
    deliver(run, result);
  } else {
    abortCall(result);
    startCall(result, run);
  }
}
