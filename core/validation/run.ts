// The life of a run: its fields join, its tasks start, each commits as it finishes, and the last one ends the run.

import { action, type Signal } from '@preact/signals-core';
import { byRank } from '../errors/index.js';
import {
  emit,
  type FieldNode,
  type Form,
  type Hook,
  hook,
  type Slot,
  slot,
  state,
  type Tally,
  tally,
} from '../tree/index.js';
import { commit, POSTPONED, type Request, type Task } from './task.js';
import type { Validation } from './types.js';

/** `sync` and `async` runs were asked for, and take in all fields under their root. A `refresh` starts by itself. */
export type RunMode = 'sync' | 'async' | 'refresh';

/** A run is `replaced` by a new one, `outdated` by a change, `cancelled` by the user, or `failed` by a validator. */
export type RunOutcome = 'finished' | 'replaced' | 'outdated' | 'cancelled' | 'failed';

export interface RunPlan {
  readonly root: FieldNode;
  readonly mode: RunMode;
  /** The fields that show as validating. */
  readonly members: FieldNode[];
  readonly options?: unknown;
  /** Narrows the fields whose errors the run may change. */
  readonly accepts?: ((node: FieldNode) => boolean) | undefined;
  readonly onEnd?: ((run: Run) => void) | undefined;
}

export interface Run extends RunPlan {
  readonly tasks: Task[];
  readonly controller: AbortController;
  readonly validation: Validation;
  outcome?: RunOutcome;
  /** What a validator threw, if the run failed. */
  error?: unknown;
}

const NO_RUNS: readonly Run[] = [];

export const activeRuns: Slot<Set<Run>, Form> = slot<Set<Run>, Form>(() => new Set());

/** The runs that a field is a member of. A refresh can overlap another run. */
export const runsOf: Slot<Signal<readonly Run[]>> = state(NO_RUNS);

/** Counts the runs that started at or under each field. */
export const runCount: Tally = tally();

/** A run has its tasks, and none of them has started. */
export const onRunStart: Hook<Run> = hook();
export const onTaskCommit: Hook<Task> = hook();
export const onRunEnd: Hook<Run> = hook();

export function asyncInSyncRun(): Error {
  return new Error("validate(): sync validation isn't supported, as a validator is async. Call validateAsync()");
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Marks the result of an abandoned call as handled. */
export function abandon(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {});
}

export function join(run: Run, node: FieldNode): void {
  runsOf(node).value = [...runsOf(node).value, run];
}

/** Starts a run and commits its sync tasks. */
export const startRun: (plan: RunPlan, requests: Request[]) => Run = action((plan: RunPlan, requests: Request[]) => {
  const { root, mode, members, options, accepts, onEnd } = plan;
  const controller = new AbortController();
  const validation = { rootField: root.field, abortController: mode === 'sync' ? null : controller };

  // Not spread: V8 is slow to add `outcome` to a copy, which would double the cost of a validated keystroke.
  const run: Run = { root, mode, members, options, accepts, onEnd, tasks: [], controller, validation };

  for (const [check, taskRoot] of requests.sort(([a], [b]) => byRank(a, b))) {
    run.tasks.push({ run, check, root: taskRoot, reports: new Map(), track: callback => callback() });
  }
  onRunStart.emit(root.form, run);
  activeRuns(root.form).add(run);
  runCount.add(root, 1);
  members.forEach(node => join(run, node));
  members.forEach(node => run.outcome || emit('validation:start', node, root, validation, deliver => deliver()));

  try {
    run.tasks.forEach(task => run.outcome || execute(task));
  } catch (error) {
    endRun(run, 'failed', error);
  }
  if (mode === 'sync' || (mode === 'refresh' && isComplete(run))) {
    endRun(run, 'finished');
  } else if (controller.signal.aborted) {
    endRun(run, 'cancelled');
  } else {
    controller.signal.addEventListener('abort', () => endRun(run, 'cancelled'));

    // A run that was asked for as async can be seen and aborted, even if all its validators are sync.
    if (isComplete(run)) {
      void Promise.resolve().then(() => endRun(run, 'finished'));
    }
  }
  return run;
});

function isComplete(run: Run): boolean {
  return run.tasks.every(task => task.isDone);
}

function execute(task: Task): void {
  const { run } = task;
  const result = task.check.execute(task);

  if (!isThenable(result)) {
    if (result !== POSTPONED && !run.outcome) {
      finish(task);
    }
  } else if (run.mode === 'sync') {
    abandon(result);
    throw asyncInSyncRun();
  } else {
    Promise.resolve(result).then(
      action(() => {
        if (!run.outcome) {
          finish(task);

          if (isComplete(run)) {
            endRun(run, 'finished');
          }
        }
      }),
      (error: unknown) => endRun(run, 'failed', error)
    );
  }
}

function finish(task: Task): void {
  commit(task);
  onTaskCommit.emit(task.root.form, task);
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
    activeRuns(root.form).delete(run);
    runCount.add(root, -1);

    for (const node of run.members) {
      runsOf(node).value = runsOf(node).value.filter(other => other !== run);
      emit('validation:end', node, root, run.validation);
    }
    if (outcome !== 'finished') {
      run.controller.abort();
    }
    onRunEnd.emit(root.form, run);
    run.onEnd?.(run);
  }
);

/** Ends every run that one of these fields is a member of. */
export const endRunsOf: (nodes: readonly FieldNode[], outcome: RunOutcome) => void = action(
  (nodes: readonly FieldNode[], outcome: RunOutcome) => {
    nodes.forEach(node => runsOf.find(node)?.value.forEach(run => endRun(run, outcome)));
  }
);
