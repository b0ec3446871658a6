// Errors are kept by owner, so that each source replaces only its own. All that users read is derived from here.

import type { Signal } from '@preact/signals-core';
import {
  emit,
  type FieldNode,
  formSlot,
  type FormSlot,
  type Hook,
  hook,
  type Notifier,
  notifier,
  type Slot,
  slot,
  state,
  type Tally,
  tally,
} from '../tree/index.js';
import { isEqual, isSameList } from '../values/index.js';
import { type FieldSet, fieldSet } from './fieldSet.js';

export type Errors = readonly any[];

/** The order of a field's errors, and of the checks in a run. It does not depend on the order of plugins. */
export const enum Rank {
  Input,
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

export const errorFormat: FormSlot<ErrorFormat> = formSlot(() => ({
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

/** True while validation takes the field to be missing. It then shows no error, and its owners keep theirs. */
export const leftOut: Slot<Signal<boolean>> = state(false);

export function isLeftOut(node: FieldNode): boolean {
  return !!leftOut.find(node)?.peek();
}

/** The fields that have errors or the flag. */
export const invalidFields: FieldSet = fieldSet();

/** The user is about to read or change errors, so whatever was put off until the end of the batch is due now. */
export const beforeErrorsUsed: Hook<void> = hook();

/** Makes a member that sees the errors of every write so far, also inside a batch. */
export function upToDate<Args extends unknown[], T>(
  member: (node: FieldNode, ...args: Args) => T
): (node: FieldNode, ...args: Args) => T {
  return (node, ...args) => {
    beforeErrorsUsed.emit(node.form);
    return member(node, ...args);
  };
}

export function errorsOf(node: FieldNode, owner: ErrorOwner): Errors {
  return errorsByOwner.find(node)?.get(owner) ?? NO_ERRORS;
}

/** The fields at and under this one that have errors, parents first. */
export function fieldsWithErrors(root: FieldNode): FieldNode[] {
  const found: FieldNode[] = [];

  if (errorCount.has(root)) {
    invalidFields.some(
      root,
      node => (errors.find(node)?.peek().length ? found.push(node) : isFlagged.find(node)?.peek()),
      true
    );
  }
  return found;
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

/** Makes one owner's list of these errors, as the form's format has it. */
export function toErrorList(node: FieldNode, added: Errors): Errors {
  const { normalize, concat } = errorFormat(node.form);
  const list = added.map(error => normalize(error, node));

  return concat ? list.reduce<Errors>((all, error) => concat(all, error), NO_ERRORS) : distinct(node, [], list);
}

/** Adds to `list` those of the errors that it lacks. Only errors with the same message are compared. */
function distinct(node: FieldNode, list: Errors, added: Errors): Errors {
  if (list.length + added.length < 2) {
    return list.length ? list : added;
  }
  const { isSame } = errorFormat(node.form);
  const byMessage = new Map<unknown, unknown[]>();

  return [...list, ...added].filter((error, index) => {
    const key = error?.message ?? error?.code ?? error;
    const alike = byMessage.get(key) ?? [];

    byMessage.set(key, alike);
    return (index < list.length || !alike.some(other => isSame(other, error))) && alike.push(error);
  });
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
    for (const [owner, list] of lists) {
      const updated = update(list);

      if (updated.length) {
        lists.set(owner, updated);
      } else {
        lists.delete(owner);
      }
    }
    publish(node);
  }
}

export function setFlagged(node: FieldNode, flag: boolean): void {
  if (isFlagged(node).value !== flag) {
    isFlagged(node).value = flag;
    invalidFields.add(node);
    announceErrors(node);
  }
}

export function setLeftOut(node: FieldNode, flag: boolean): void {
  leftOut(node).value = flag;
  publish(node);
  announceErrors(node);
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
    invalidFields.add(node);
    errorCount.add(node, next.length - previous.length);
    announceErrors(node);
    emit('change:errors', node, node, previous);
  }
}

// An error that two owners hold shows once, and stays until both have dropped it.
function mergeOwners(node: FieldNode): Errors {
  const lists = errorsByOwner(node);

  if (isLeftOut(node)) {
    return NO_ERRORS;
  }
  if (lists.size < 2) {
    return lists.values().next().value ?? NO_ERRORS;
  }
  return [...lists]
    .sort(([a], [b]) => byRank(a, b))
    .map(([, list]) => list)
    .reduce((merged, list) => distinct(node, merged, list));
}
