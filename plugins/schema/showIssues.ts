// A schema's call in a run: it brings the parts up to date, and hands their issues to the fields.

import { action } from '@preact/signals-core';
import { errorCount, errorsOf, fieldsWithErrors, isLeftOut, toErrorList } from '../../core/errors/index.js';
import { descend, type FieldNode, isSeenBy, nearestTransientOrRoot } from '../../core/tree/index.js';
import {
  asyncInSyncRun,
  type Call,
  isPending,
  onRunProgress,
  onStatusChange,
  showErrors,
} from '../../core/validation/index.js';
import { isSameIssue } from '../issues/issues.js';
import type { SchemaIssue } from './dialect.js';
import { withPlainContainers } from './parts/entries.js';
import { awaitedParts, evaluate } from './parts/evaluate.js';
import { issuesOf, issuesWithin } from './parts/issues.js';
import type { Location } from './parts/locate.js';
import { forgetPart, nearestPart, type Part, type PartTree } from './parts/part.js';
import { withLocation } from './parts/withLocation.js';

/** Returns a promise if an answer is missing. */
export function showIssues(call: Call, treeOf: () => PartTree, isFirstTry = true): PromiseLike<void> | void {
  const { mode, result } = call;
  const tree = treeOf();

  return withLocation(tree, result.node, location => {
    const { scope, nearest, containers } = location;

    if (isFirstTry && mode !== 'refresh') {
      forgetPart(scope.part);
      onStatusChange.emit(scope.node.form, scope.node);
    }
    const outcome = evaluate(
      { tree, mode, containers, startsAsync: true, run: call.run, retries: isFirstTry },
      scope.part,
      scope.source
    );

    if (outcome) {
      if (mode !== 'refresh') {
        call.output = () => withPlainContainers(() => outcome.output());
      }
      return showAll(call, tree, location);
    }
    if (mode === 'sync') {
      throw asyncInSyncRun();
    }
    const awaited = awaitedParts(scope.part);

    if (mode === 'refresh') {
      // All that is missing then is what no field would show.
      if (!awaited.length) {
        return show(call, result.node, issuesOf(tree, location, result.node));
      }
      show(call, result.node, issuesOf(tree, location, result.node), (node, error) =>
        isStillAwaited(tree, node, error)
      );
      onRunProgress.emit(result.node.form, call.run!);
    }
    const near = mode === 'refresh' && !nearest.part.outcome ? [scope.part, nearest.part] : [scope.part];

    return Promise.race([...near.map(newsOf), ...(awaited.length ? [Promise.all(awaited.map(newsOf))] : [])]).then(
      action(() => (isPending(call) ? showIssues(call, treeOf, false) : undefined))
    );
  });
}

function newsOf(part: Part): Promise<void> {
  return new Promise(resolve => (part.waiters ??= []).push(resolve));
}

/** A refresh also shows what a refinement now says of other fields, unless an earlier one has. */
function showAll(call: Call, tree: PartTree, location: Location): void {
  const { node } = call.result;
  const { part, node: scope } = location.scope;
  const isSeen = nearestTransientOrRoot(node).depth <= scope.depth;

  if (call.mode === 'refresh' && isSeen && part.shown !== part.outcome) {
    part.shown = part.outcome;
    show(call, scope, issuesWithin(tree, part));
  } else {
    show(call, node, issuesOf(tree, location, node));
  }
}

/** Whether a field's error may have come from a part whose next answer is missing. */
function isStillAwaited(tree: PartTree, node: FieldNode, error: unknown): boolean {
  const { part } = nearestPart(tree, node);

  for (let above = part.parent; above; above = above.parent) {
    if (!above.outcome && above.described?.issues.some(issue => isSameIssue(issue, error))) {
      return true;
    }
  }
  return !part.outcome;
}

/** Replaces the schema's errors at and under a field, bar those that `keeps` picks. */
function show(
  call: Call,
  root: FieldNode,
  issues: readonly SchemaIssue[],
  keeps?: (node: FieldNode, error: unknown) => boolean
): void {
  const { check } = call.result;

  if (!issues.length && !errorCount.has(root)) {
    return;
  }
  const byField = new Map<FieldNode, unknown[]>();

  fieldsWithErrors(root).forEach(node => byField.set(node, []));

  for (const issue of issues) {
    const node = descend(root, issue.path.slice(root.depth));

    if (isLeftOut(node)) {
      call.missed ??= node;
    } else {
      byField
        .set(node, byField.get(node) ?? [])
        .get(node)!
        .push(issue);
    }
  }
  byField.forEach((found, node) => {
    if (isSeenBy(root, node)) {
      const kept = keeps ? errorsOf(node, check).filter(error => keeps(node, error)) : [];
      showErrors(call.run!, check, node, toErrorList(node, [...found, ...kept]));
    }
  });
}
