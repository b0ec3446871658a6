// The runs in progress: which fields they hold, and how they and their calls end.

import { action } from '@preact/signals-core';
import {
  emit,
  type FieldNode,
  formSlot,
  type FormSlot,
  type Hook,
  hook,
  isHeard,
  type Notifier,
  notifier,
  slot,
  type Tally,
  tally,
} from '../tree/index.js';
import type { Call, Result, Run, RunOutcome } from './model.js';
import type { Validation } from './types.js';

const NO_RUNS: readonly Run[] = [];

/** The runs in progress that the user asked for. */
export const requestedRuns: FormSlot<Set<Run>> = formSlot(() => new Set());

// Not a signal, so that a run makes none for the fields that nobody watches.
const membership = slot(() => NO_RUNS);

/** Notified when a field joins or leaves a run. */
export const runsChanged: Notifier = notifier();

/** Counts the runs that started at or under each field. */
export const runCount: Tally = tally();

/** A run is about to call its checks. */
export const onRunStart: Hook<Run> = hook();

/** A run has shown a result, or a part of one. */
export const onRunProgress: Hook<Run> = hook();

export const onRunEnd: Hook<Run> = hook();

/** A call has finished, failed or been aborted. */
export const onCallEnd: Hook<Call> = hook();

function controllerOf(run: Run): AbortController {
  if (!run.controller) {
    run.controller = new AbortController();
    run.controller.signal.addEventListener('abort', () => endRun(run, 'cancelled'));

    if (run.outcome && run.outcome !== 'finished') {
      run.controller.abort();
    }
  }
  return run.controller;
}

export function abortSignalOf(call: Call): AbortSignal {
  return (call.mode === 'quiet' ? (call.controller ??= new AbortController()) : controllerOf(call.run!)).signal;
}

export function validationOf(run: Run): Validation {
  return (run.validation ??= {
    rootField: run.root.field,
    abortController: run.mode === 'sync' ? null : controllerOf(run),
  });
}

export function isPending(call: Call): boolean {
  return call.result.call === call;
}

/** The runs that a field is a member of. A refresh can overlap another run. */
export function runsOf(node: FieldNode): readonly Run[] {
  return membership.find(node) ?? NO_RUNS;
}

export function join(run: Run, node: FieldNode): void {
  const others = runsOf(node);

  membership.set(node, others.length ? [...others, run] : [run]);
  runsChanged.notify(node);
}

export function leave(run: Run, node: FieldNode): void {
  const runs = runsOf(node);

  membership.set(node, runs.length === 1 && runs[0] === run ? NO_RUNS : runs.filter(other => other !== run));
  runsChanged.notify(node);
}

export function announce(type: string, run: Run, node: FieldNode, send?: (deliver: () => void) => void): void {
  emit(type, node, run.root, isHeard(type, node) && validationOf(run), send);
}

export function endCall(call: Call): void {
  if (isPending(call)) {
    call.result.call = undefined;
    call.onEnd?.forEach(listener => listener());
    onCallEnd.emit(call.result.node.form, call);
  }
}

/** Drops the answer that a result waits for. A run that waits for it too is outdated. */
export function abortCall({ call }: Result): void {
  if (call?.run) {
    endRun(call.run, 'outdated');
  } else if (call) {
    endCall(call);
    call.controller?.abort();
  }
}

/** Ends a run, unless it has ended. Results that are still to come are dropped. */
export const endRun: (run: Run, outcome: RunOutcome, error?: unknown) => void = action(
  (run: Run, outcome: RunOutcome, error?: unknown) => {
    if (run.outcome) {
      return;
    }
    const { root } = run;

    run.outcome = outcome;
    run.error = error;
    requestedRuns(root.form).delete(run);
    runCount.add(root, -1);

    for (const node of run.members) {
      leave(run, node);
      announce('validation:end', run, node);
    }
    if (outcome !== 'finished') {
      run.calls.forEach(endCall);
      run.controller?.abort();
      run.calls.forEach(call => call.controller?.abort());
    }
    onRunEnd.emit(root.form, run);
    run.onEnd?.(run);
  }
);

/** Ends every run that one of these fields is a member of. */
export const endRunsOf: (nodes: readonly FieldNode[], outcome: RunOutcome) => void = action(
  (nodes: readonly FieldNode[], outcome: RunOutcome) => {
    nodes.forEach(node => runsOf(node).forEach(run => endRun(run, outcome)));
  }
);
