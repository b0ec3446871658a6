// Runs that start by themselves, for the results that validated fields wait to show. They start when the batch ends,
// or sooner if errors are read, so that a batch calls each check once.

import { action } from '@preact/signals-core';
import { byRank } from '../../core/errors/index.js';
import { attempt, beforeEffects } from '../../core/events/index.js';
import { type FieldNode, type Form, formSlot, isAttached, isSeenBy } from '../../core/tree/index.js';
import { currentCall, findResult, type Result, type Run, startRun } from '../../core/validation/index.js';
import { showsResults, showsResultsWithin } from './triggers.js';

interface Queue {
  due: Result[];
  isRefreshing: boolean;
}

const queueOf = formSlot<Queue>(() => ({ due: [], isRefreshing: false }));

/** Makes a result due, and leaves it to `refreshAtBatchEnd`. The results of one trigger share a run. */
export function markDue(result: Result, triggered?: FieldNode): void {
  result.isDue = isWanted(result);

  if (result.isDue) {
    if (result.trigger === undefined) {
      queueOf(result.node.form).due.push(result);
    }
    result.trigger = triggered ?? result.trigger ?? null;
  }
}

export function refreshLater(result: Result, triggered?: FieldNode): void {
  markDue(result, triggered);
  refreshAtBatchEnd(result.node.form);
}

/** Each value is then seen together with its errors. */
export function refreshAtBatchEnd(form: Form): void {
  if (queueOf(form).due.length) {
    beforeEffects(refreshNow, form);
  }
}

export function refreshNow(form: Form): void {
  const queue = queueOf(form);

  // A validator that reads errors sees them as they are.
  if (queue.due.length && !queue.isRefreshing && !currentCall()) {
    startDueRuns(queue);
  }
}

/** The results that share a run, with the field whose trigger asked for them, if any. */
interface Group {
  trigger: FieldNode | null;
  results: Result[];
}

const startDueRuns = action((queue: Queue) => {
  const groups = takeGroups(queue.due);

  queue.due = [];
  queue.isRefreshing = true;
  try {
    // In the order of their checks, since a debounced rule asks what the others have found.
    for (const { trigger, results } of groups.sort(byFirstCheck)) {
      refresh(trigger ?? scopeOf(results[0]!), results.filter(needsRun));
    }
  } finally {
    queue.isRefreshing = false;
  }
});

/** Takes the results off the queue. */
function takeGroups(due: Result[]): Group[] {
  const groups: Group[] = [];
  const byTrigger = due.length > 1 ? new Map<FieldNode | null, Group>() : undefined;

  for (const result of due) {
    const trigger = result.trigger!;
    const group = trigger && byTrigger?.get(trigger);

    if (group) {
      group.results.push(result);
    } else {
      groups.push({ trigger, results: [result] });
      byTrigger?.set(trigger, groups.at(-1)!);
    }
    result.trigger = undefined;
  }
  return groups;
}

function byFirstCheck(a: Group, b: Group): number {
  return byRank(a.results[0]!.check, b.results[0]!.check);
}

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

  if (!result.isDue || findResult(check, node) !== result || !isAttached(node) || !isWanted(result)) {
    result.isDue = false;
    return false;
  }
  for (let above: FieldNode | null = node; above; above = check.subject ? null : above.parent) {
    const wider = findResult(check, above);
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
