// Runs that start by themselves, for the results that validated fields wait to show. They start when the batch ends,
// or sooner if errors are read, so that a batch calls each check once.

import { action, effect, signal, untracked } from '@preact/signals-core';
import { byRank } from '../../core/errors/index.js';
import { attempt } from '../../core/events/index.js';
import { type FieldNode, type Form, isAttached, isSeenBy, selfAndAncestors, slot } from '../../core/tree/index.js';
import { currentCall, type Result, results, type Run, startRun } from '../../core/validation/index.js';
import { showsResults, showsResultsWithin } from './triggers.js';

interface Queue {
  /** Each result that is due, with the field whose trigger asked for it, if any. */
  due: Map<Result, FieldNode | undefined>;
  isRefreshing?: boolean;
}

const queueOf = slot<Queue, Form>(() => ({ due: new Map() }));

/** Makes a result due, and leaves it to `refreshAtBatchEnd`. The results of one trigger share a run. */
export function markDue(result: Result, triggered?: FieldNode): void {
  const { due } = queueOf(result.node.form);

  result.isDue = isWanted(result);

  if (result.isDue) {
    due.set(result, triggered ?? due.get(result));
  }
}

export function refreshLater(result: Result, triggered?: FieldNode): void {
  markDue(result, triggered);
  refreshAtBatchEnd(result.node.form);
}

// The effect that was woken last runs first. A new one for each write is therefore ahead of all that watch the values
// written, and those see each value together with its errors.
export function refreshAtBatchEnd(form: Form): void {
  if (queueOf(form).due.size) {
    const isOver = signal(false);

    untracked(() =>
      effect(function (this: { dispose(): void }) {
        if (isOver.value) {
          this.dispose();
          refreshNow(form);
        }
      })
    );
    isOver.value = true;
  }
}

export function refreshNow(form: Form): void {
  const queue = queueOf(form);

  // A validator that reads errors sees them as they are.
  if (queue.due.size && !queue.isRefreshing && !currentCall()) {
    startDueRuns(queue);
  }
}

const startDueRuns = action((queue: Queue) => {
  const { due } = queue;
  const byTrigger = new Map<unknown, Result[]>();

  queue.due = new Map();
  queue.isRefreshing = true;

  for (const [result, triggered] of due) {
    const group = byTrigger.get(triggered ?? result) ?? [];

    byTrigger.set(triggered ?? result, group);
    group.push(result);
  }
  try {
    // In the order of their checks, since a debounced rule asks what the others have found.
    for (const group of [...byTrigger.values()].sort(([a], [b]) => byRank(a!.check, b!.check))) {
      refresh(due.get(group[0]!) ?? scopeOf(group[0]!), group.filter(needsRun));
    }
  } finally {
    queue.isRefreshing = false;
  }
});

function scopeOf({ check, node }: Result): FieldNode {
  return check.parts?.scopeOf(node) ?? node;
}

function isWanted(result: Result): boolean {
  const { check, node } = result;
  return check.subject ? showsResults(node) : showsResultsWithin(node) || showsResultsWithin(scopeOf(result));
}

/** Where a run is already working out this result, or one that covers it, that one is due in its place. */
function needsRun(result: Result): boolean {
  const { check, node } = result;

  if (!result.isDue || results(node).get(check) !== result || !isAttached(node) || !isWanted(result)) {
    result.isDue = false;
    return false;
  }
  for (const above of check.subject ? [node] : selfAndAncestors(node)) {
    const wider = results.find(above)?.get(check);
    const run = wider?.call?.run;

    // The refresh of a schema has shown its sync issues already, and only on the fields that wanted them then.
    if (run && isSeenBy(above, node) && (above === node || run.mode !== 'refresh' || !check.parts)) {
      result.isDue = false;
      wider.isDue = true;
      return false;
    }
  }
  return true;
}

/** Only `root` shows as validating, and no other run is disturbed. */
function refresh(root: FieldNode, needed: Result[]): void {
  if (needed.length) {
    startRun(
      {
        root,
        mode: 'refresh',
        members: [root],
        accepts: showsResults,
        acceptsWithin: showsResultsWithin,
        onEnd: reportFailure,
      },
      needed
    );
  }
}

// Nobody awaits a refresh. Its error is thrown from the write that started it or, if it comes later, left to the host
// to report as an unhandled rejection.
function reportFailure(run: Run): void {
  if (run.outcome === 'failed') {
    attempt(error => {
      throw error;
    }, run.error);
  }
}
