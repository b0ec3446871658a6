// The runs that users ask for.

import { batch, untracked } from '@preact/signals-core';
import { beforeErrorsUsed, errorCount, isFieldInvalid } from '../errors/index.js';
import { type FieldNode, subtreeOf } from '../tree/index.js';
import type { Run, RunPlan } from './model.js';
import { asyncInSyncRun } from './promises.js';
import { formChecks, formResults, ownResults } from './results.js';
import { endRunsOf, runCount } from './run.js';
import { startRun } from './startRun.js';

/** Replaces the runs at and under a field with a new one. */
function startFullRun(root: FieldNode, plan: Pick<RunPlan, 'mode' | 'options' | 'onEnd'>): Run {
  const findMembers = (): FieldNode[] => subtreeOf(root, node => !node.isTransient);

  return untracked(() => {
    beforeErrorsUsed.emit(root.form);

    // In a batch of its own first, so that subscribers hear the old runs end before the new one starts.
    if (runCount.has(root.form.root)) {
      endRunsOf(findMembers(), 'replaced');
    }
    return batch(() => {
      const members = findMembers();

      endRunsOf(members, 'replaced');
      return startRun({ ...plan, root, members }, [...formResults(root), ...members.flatMap(ownResults)]);
    });
  });
}

/** Whether no field at or under this one shows that it is invalid. */
export function showsNoErrors(root: FieldNode): boolean {
  return untracked(() => !errorCount.has(root) && !subtreeOf(root).some(isFieldInvalid));
}

function outcomeOf(run: Run): boolean {
  if (run.outcome === 'finished') {
    return showsNoErrors(run.root);
  }
  throw run.outcome === 'failed' ? run.error : new Error('Validation aborted');
}

export function validate(node: FieldNode, options: unknown): boolean {
  if ([...formChecks(node.form).values()].some(check => check.isAsyncOnly)) {
    throw asyncInSyncRun();
  }
  return outcomeOf(startFullRun(node, { mode: 'sync', options }));
}

/** Resolves with the run once it has ended, in whichever way. */
export function runAsync(node: FieldNode, options?: unknown): Promise<Run> {
  return new Promise(onEnd => startFullRun(node, { mode: 'async', options, onEnd }));
}

export function validateAsync(node: FieldNode, options: unknown): Promise<boolean> {
  return runAsync(node, options).then(outcomeOf);
}
