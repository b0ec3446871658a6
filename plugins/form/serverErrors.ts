import { action } from '@preact/signals-core';
import { expectArgument } from '../../core/calls/index.js';
import { errorCount, type ErrorOwner, NO_ERRORS, Rank, setErrors, toErrorList } from '../../core/errors/index.js';
import { defineMembers } from '../../core/plugin/index.js';
import {
  ancestorsThatSee,
  childNodesOf,
  contains,
  descend,
  type FieldNode,
  type Form,
  formSlot,
  holdsArray,
  onWrite,
  pathOf,
  readValue,
  selfAndAncestors,
  subtreeOf,
} from '../../core/tree/index.js';
import { invert } from '../rows/matchRows.js';
import { rowKeyOf } from '../rows/rowKey.js';
import { findRows } from './findRows.js';
import { followSentValue, type Locate, type SentValue } from './sentValue.js';

/** What a server says about one field. */
export interface ServerError {
  /** The keys from the field that `setServerErrors` is called on. Without it, that field is meant. */
  path?: readonly PropertyKey[] | undefined;
  message: string;
  /** `'custom'` by default. */
  code?: string | undefined;
}

const SERVER: ErrorOwner = { rank: Rank.Server };

/** The values whose handlers are running, oldest first. There are several only if a reset disowned a submit. */
const sentValues = formSlot<Set<SentValue>>(() => new Set());

/** Set once a server has objected. Until then a write has nothing to clear. */
const hasHadErrors = formSlot(() => true);

export function serverErrorsFeature(form: Form): void {
  defineMembers(form.members, {}, { setServerErrors: action(setServerErrors) });

  onWrite.listen(form, ({ top, changed, cause, previous }) => {
    if (changed.length && hasHadErrors.find(form) && errorCount.has(form.root)) {
      [...ancestorsThatSee(top), ...changed].forEach(clear);

      if (cause === 'edit') {
        clearReplacedRows(top, previous);
      }
    }
  });
}

function clear(node: FieldNode): void {
  setErrors(node, SERVER, NO_ERRORS);
}

/** Without `rowKey` a field stays at its index, where another row may now have the very value that was refused. */
function clearReplacedRows(node: FieldNode, previous: any): void {
  const children = childNodesOf(node).filter(errorCount.has);

  if (!children.length || previous === readValue(node)) {
    return;
  }
  const isList = Array.isArray(previous) && holdsArray(node);
  const oldIndexes = isList && invert(findRows(node, previous, index => index));
  const hasRowKey = isList && rowKeyOf(node.form, pathOf(node), previous);

  for (const child of children) {
    const oldKey = oldIndexes && child.key in previous ? oldIndexes[child.key] : child.key;

    if (hasRowKey || oldKey === child.key) {
      clearReplacedRows(child, node.form.accessor.get(previous, oldKey ?? child.key));
    } else {
      subtreeOf(child, errorCount.has).forEach(clear);
    }
  }
}

/** Calls a handler that sends the root's value, and tells whether no server error was set before it ended. */
export async function isAcceptedByServer(root: FieldNode, value: unknown, send: () => unknown): Promise<boolean> {
  const sent = followSentValue(root, value);

  sentValues(root.form).add(sent);
  try {
    await send();
  } finally {
    sentValues(root.form).delete(sent);
    sent.stop();
  }
  return !sent.errorCount;
}

/** Replaces the server errors at and under a field. While a handler runs, paths lead through the value that it sent. */
export function setServerErrors(origin: FieldNode, list: readonly ServerError[]): void {
  const isWellFormed = (error: ServerError): boolean =>
    typeof error?.message === 'string' && Array.isArray(error.path ?? []);

  expectArgument(
    Array.isArray(list) && list.every(isWellFormed),
    'setServerErrors',
    'an array of { path, message }, each path an array of keys',
    list
  );
  const running = [...sentValues(origin.form)];
  const locators = running.map(sent => sent.locatorAt(origin));
  const byField = new Map(subtreeOf(origin, errorCount.has).map((node): [FieldNode, unknown[]] => [node, []]));

  for (const { path, message, code } of list) {
    const node = running.length ? fieldMeantBy(path ?? [], locators) : descend(origin, path ?? []);

    if (node) {
      const issues = byField.get(node) ?? [];

      issues.push({ code: code ?? 'custom', message, path: pathOf(node) });
      byField.set(node, issues);
    }
  }
  if (list.length) {
    hasHadErrors(origin.form);
  }
  byField.forEach((issues, node) => setErrors(node, SERVER, toErrorList(node, issues)));
  running.forEach(sent => (sent.errorCount += list.length));
}

/** Nothing tells which of several handlers is calling. Where they would mean different rows, the list gets the error. */
function fieldMeantBy(path: readonly unknown[], locators: readonly Locate[]): FieldNode | undefined {
  const found = locators.map(locate => locate(path));
  const current = found.find(({ isOutdated }) => !isOutdated);

  return current && selfAndAncestors(current.node).find(above => found.every(({ node }) => contains(above, node)));
}
