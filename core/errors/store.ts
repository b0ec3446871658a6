// Errors are kept by owner, so that each source replaces only its own. All that users read is derived from here.

import type { Signal } from '@preact/signals-core';
import {
  emit,
  type FieldNode,
  type Form,
  type Notifier,
  notifier,
  type Slot,
  slot,
  state,
  type Tally,
  tally,
} from '../tree/index.js';
import { isEqual, isSameList } from '../values/index.js';

export type Errors = readonly any[];

/** The order of a field's errors, and of the checks in a run. It does not depend on the order of plugins. */
export const enum Rank {
  Schema,
  Validator,
  Rule,
  DebouncedRule,
  Server,
  Hand,
}

export interface ErrorOwner {
  readonly rank: Rank;
  /** Sorts the owners of one rank by when they were added, and not by which of them finished first. */
  order?: number;
}

export function byRank(a: ErrorOwner, b: ErrorOwner): number {
  return a.rank - b.rank || a.order! - b.order!;
}

/** What an error looks like in one form. */
export interface ErrorFormat {
  normalize(error: unknown, node: FieldNode): unknown;
  isSame(a: any, b: any): boolean;
  concat?: (errors: Errors, error: any) => Errors;
}

export const NO_ERRORS: Errors = Object.freeze([]);

export const errorFormat: Slot<ErrorFormat, Form> = slot<ErrorFormat, Form>(() => ({
  normalize: error => error,
  isSame: isEqual,
}));

export const errorsByOwner: Slot<Map<ErrorOwner, Errors>> = slot(() => new Map());

export const errors: Slot<Signal<Errors>> = state(NO_ERRORS);

export const errorCount: Tally = tally();

/** True while something that gives no error, such as the browser, holds the field invalid. */
export const isFlagged: Slot<Signal<boolean>> = state(false);

/** Notified when the errors or the flag of this field, or of one under it, change. */
export const errorsChanged: Notifier = notifier();

export function errorsOf(node: FieldNode, owner: ErrorOwner): Errors {
  return errorsByOwner.find(node)?.get(owner) ?? NO_ERRORS;
}

/** Adds an error to one owner's list, as the form's format has it. */
export function appendError(node: FieldNode, list: Errors, error: unknown): Errors {
  const { normalize, isSame, concat } = errorFormat(node.form);
  const added = normalize(error, node);

  if (concat) {
    return concat(list, added);
  }
  return list.some(other => isSame(other, added)) ? list : [...list, added];
}

export function setErrors(node: FieldNode, owner: ErrorOwner, list: Errors): void {
  if (list.length) {
    errorsByOwner(node).set(owner, list);
  } else if (!errorsByOwner.find(node)?.delete(owner)) {
    return;
  }
  publish(node);
}

/** Rewrites the lists of all owners in one step. */
export function updateErrors(node: FieldNode, update: (list: Errors) => Errors): void {
  const lists = errorsByOwner.find(node);

  if (lists?.size) {
    lists.forEach((list, owner) => ((list = update(list)).length ? lists.set(owner, list) : lists.delete(owner)));
    publish(node);
  }
}

export function setFlagged(node: FieldNode, flag: boolean): void {
  if (isFlagged(node).value !== flag) {
    isFlagged(node).value = flag;
    announceErrors(node);
  }
}

export function announceErrors(node: FieldNode | null): void {
  for (; node; node = node.parent) {
    errorsChanged.notify(node);
  }
}

function publish(node: FieldNode): void {
  const previous = errors(node).value;
  const next = mergeOwners(node);

  if (!isSameList(previous, next)) {
    errors(node).value = next;
    errorCount.add(node, next.length - previous.length);
    announceErrors(node);
    emit('change:errors', node, node, previous);
  }
}

// An error that two owners hold shows once, and stays until both have dropped it.
function mergeOwners(node: FieldNode): Errors {
  const lists = errorsByOwner(node);

  if (lists.size < 2) {
    return lists.values().next().value ?? NO_ERRORS;
  }
  const { isSame } = errorFormat(node.form);

  return [...lists]
    .sort(([a], [b]) => byRank(a, b))
    .reduce<Errors>(
      (merged, [, list]) => [...merged, ...list.filter(error => !merged.some(other => isSame(other, error)))],
      NO_ERRORS
    );
}
