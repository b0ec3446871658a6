// What a change means for validation: which results it outdates, and which of them fields wait to show.

import { action } from '@preact/signals-core';
import { beforeErrorsUsed } from '../../core/errors/index.js';
import { install } from '../../core/plugin/index.js';
import {
  afterWrite,
  ancestorsThatSee,
  contains,
  type FieldNode,
  type Form,
  formSlot,
  type FormSlot,
  type Hook,
  hook,
  nearestTransientOrRoot,
  onClear,
  selfAndAncestors,
  subtreeOf,
  type Write,
} from '../../core/tree/index.js';
import {
  type Check,
  endRun,
  formChecks,
  onRunEnd,
  onRunProgress,
  onRunStart,
  onSchemaChange,
  requestedRuns,
  type Result,
  resultOf,
  resultsAt,
  type Run,
  tracker,
  validationFeature,
} from '../../core/validation/index.js';
import { outdate, track } from './outdate.js';
import { markDue, refreshAtBatchEnd, refreshNow } from './refresh.js';
import { markEdited, showEdit, triggers, validated } from './triggers.js';

/** Grows whenever checks have something new to look at. */
export const changeCount: FormSlot<{ value: number }> = formSlot(() => ({ value: 0 }));

/** The checks of these fields, of which the first is the highest, have something new to look at. */
export const onInputChange: Hook<readonly FieldNode[]> = hook();

export function revalidationFeature(form: Form): void {
  install(form, validationFeature, validated.feature);
  tracker(form).track = track;

  // Fields count as validated from the first result of a run, as that is when they can have errors to keep current.
  const counted = new WeakSet<Run>();

  function count(run: Run): void {
    if (run.mode !== 'refresh' && !counted.has(run)) {
      counted.add(run);
      validated.addBranch(run.root, node => !node.isTransient);
      run.members.forEach(showEdit);
    }
  }
  onRunProgress.listen(form, count);

  onRunEnd.listen(form, run => {
    if (run.outcome === 'finished') {
      count(run);
    }
    keepDue(run);
  });
  onRunStart.listen(form, run => {
    if (run.mode !== 'refresh') {
      refreshAtBatchEnd(form);
    }
  });
  beforeErrorsUsed.listen(form, () => refreshNow(form));
  onSchemaChange.listen(form, () => revalidate(form.root));
  afterWrite.listen(form, followWrite);

  onClear.listen(form, node => {
    showEdit(node);

    for (const result of resultsAt(node)) {
      result.isDue = result.isShown = false;
      outdate(result);
    }
  });
}

/** A result that fields waited for, and that its run did not bring, is still due. */
function keepDue({ results, outcome, root }: Run): void {
  const isGivenUp = outcome === 'cancelled' || outcome === 'failed';

  for (const result of results) {
    if (isGivenUp) {
      result.isDue = false;
    } else if (result.isDue) {
      markDue(result);
    }
  }
  // The run that replaces this one is about to start, and takes its share first.
  if (outcome !== 'replaced') {
    refreshAtBatchEnd(root.form);
  }
}

function followWrite({ origin, cause, top, changed }: Write): void {
  if (changed.length) {
    const affected = outdateAround(top, changed);
    const isTriggered = (cause === 'edit' || cause === 'list') && markEdited(origin);

    // Submit validates everything next.
    if (cause !== 'submit') {
      refreshAround(top, affected, isTriggered ? origin : undefined);
    }
  }
}

/** Runs afresh the checks of the validated fields at and under this one. */
export const revalidate: (root: FieldNode) => void = action((root: FieldNode) => {
  formChecks(root.form).forEach(check => check.parts?.forget(root));
  followChange(root);
});

/** Something other than a write has changed what the checks at and under this field look at. */
export function followChange(root: FieldNode): void {
  const nodes = subtreeOf(root);

  refreshAround(root, outdateAround(root, nodes));
  nodes.forEach(node => {
    if (node.isTransient) {
      refreshAround(node, []);
    }
  });
}

/** Outdates the results of the changed fields and of the ancestors that see them, and returns all those fields. */
function outdateAround(top: FieldNode, changed: readonly FieldNode[]): FieldNode[] {
  const { form } = top;
  const affected = [...ancestorsThatSee(top), ...changed];
  const written = changed[0] === top ? changed : [top, ...changed];

  changeCount(form).value++;

  for (const check of formChecks(form).values()) {
    check.parts?.update(written);
  }
  abortRequestedRuns(top, changed);

  for (const node of affected) {
    showEdit(node);
    resultsAt(node).forEach(outdate);
  }
  onInputChange.emit(form, written);
  return affected;
}

function abortRequestedRuns(top: FieldNode, changed: readonly FieldNode[]): void {
  const runs = requestedRuns(top.form);

  if (runs.size) {
    const highest = nearestTransientOrRoot(top);
    const touched = new Set([...selfAndAncestors(top.parent), ...changed]);
    const isLinked = ({ call, check, node }: Result): unknown =>
      call && check.parts && touched.has(check.parts.scopeOf(node));

    for (const run of [...runs]) {
      if (contains(highest, run.root) && (touched.has(run.root) || run.results.some(isLinked))) {
        endRun(run, 'outdated');
      }
    }
  }
}

function refreshAround(top: FieldNode, affected: readonly FieldNode[], triggered?: FieldNode): void {
  const { form } = top;

  if (triggers(form).validateOn) {
    for (const check of formChecks(form).values()) {
      markDue(resultFor(check, top), triggered);
    }
  }
  for (const node of affected) {
    for (const result of resultsAt(node)) {
      if (result.check.subject) {
        markDue(result, node === triggered ? node : undefined);
      }
    }
  }
  refreshAtBatchEnd(form);
}

/** How many readers watch `isValid` of some field. */
export const watchers: FormSlot<{ count: number }> = formSlot(() => ({ count: 0 }));

/** The result of a check of the whole form that covers every field whose errors may have changed with this one. */
function resultFor(check: Check, node: FieldNode): Result {
  // A validator of the user's own covers all under the field that it is given, and cannot say what depends on what.
  const highest = check.parts ? node : (ancestorsThatSee(node).reverse().find(validated.has) ?? node);
  return sharedResult(check, highest);
}

/** `isValid` asks a validator about the root, as submit does. While it is watched, fields show that same answer. */
export function sharedResult(check: Check, node: FieldNode): Result {
  const isShared = !check.parts && !check.editsByHand && watchers(node.form).count > 0;
  return resultOf(check, isShared ? nearestTransientOrRoot(node) : node);
}
