// A check is one source of validation errors, and a task is one call of a check.

import {
  appendError,
  errorCount,
  errorFormat,
  type ErrorOwner,
  type Errors,
  errorsOf,
  NO_ERRORS,
  setErrors,
} from '../errors/index.js';
import { type FieldNode, type Form, isSeenBy, type Slot, slot, subtreeOf } from '../tree/index.js';
import { deepEqual, isSameList } from '../values/index.js';
import type { Run } from './run.js';

/** What a check returns in a sync run that it cannot serve. Its earlier errors stay. */
export const POSTPONED: unique symbol = Symbol();

export interface Check extends ErrorOwner {
  /** The one field that this check is about. Without it, the check covers any field and all under it. */
  readonly subject?: FieldNode;
  readonly isAsyncOnly?: boolean;
  /** The highest field whose value decides the result for this one, where the check can tell. */
  scopeOf?(node: FieldNode): FieldNode;
  execute(task: Task): PromiseLike<unknown> | typeof POSTPONED | void;
}

export interface Task {
  readonly run: Run;
  readonly check: Check;
  readonly root: FieldNode;
  readonly reports: Map<FieldNode, Errors>;
  /** Calls back. Where results are kept current, it also notes which signals the callback reads. */
  track<T>(callback: () => T): T;
  isDone?: boolean;
  /** Whether fields show results that this task is to replace, so that it must be repeated if it is aborted. */
  isOwed?: boolean;
  /** A schema's parsed value. */
  parsed?: { output: unknown };
}

/** The checks that cover the whole form, by the schema or validator that each stands for. */
export const formChecks: Slot<Map<unknown, Check>, Form> = slot<Map<unknown, Check>, Form>(() => new Map());

/** The checks whose subject is this field. */
export const fieldChecks: Slot<Set<Check>> = slot(() => new Set());

/** A check to call, and the field to call it for. */
export type Request = readonly [check: Check, root: FieldNode];

export function formRequests(root: FieldNode): Request[] {
  return [...formChecks(root.form).values()].map(check => [check, root]);
}

export function fieldRequests(nodes: readonly FieldNode[]): Request[] {
  const requests: Request[] = [];

  nodes.forEach(node => fieldChecks.find(node)?.forEach(check => requests.push([check, node])));
  return requests;
}

let validatorDepth = 0;

export function isInValidator(): boolean {
  return validatorDepth > 0;
}

/** Calls a user's validator or rule for a task. */
export function callValidator<T>(task: Task, callback: () => T): T {
  return task.track(() => {
    validatorDepth++;
    try {
      return callback();
    } finally {
      validatorDepth--;
    }
  });
}

/** Whether the task decides this field's errors from its check. */
export function covers({ run, check, root }: Task, node: FieldNode): boolean {
  return (check.subject ? node === root : isSeenBy(root, node)) && (!run.accepts || run.accepts(node));
}

export function report(task: Task, node: FieldNode, error: unknown): void {
  if (covers(task, node)) {
    task.reports.set(node, appendError(node, task.reports.get(node) ?? NO_ERRORS, error));
  }
}

/** Replaces the check's earlier errors with the reported ones. Equal results are left as they are. */
export function commit(task: Task): void {
  const { check, root, reports } = task;
  const { isSame } = errorFormat(root.form);

  task.isDone = true;

  for (const node of check.subject ? [root] : subtreeOf(root, errorCount.has)) {
    if (!reports.has(node) && covers(task, node)) {
      setErrors(node, check, NO_ERRORS);
    }
  }
  reports.forEach((list, node) => {
    if (!isSameList(list, errorsOf(node, check), (a, b) => isSame(a, b) || deepEqual(a, b))) {
      setErrors(node, check, list);
    }
  });
}
