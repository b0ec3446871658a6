// Pushing a value down into the fields that exist. All is read before anything changes, since a getter can throw.

import { isEqual, isIndex, readerOf } from '../values/index.js';
import { numberRows } from './children.js';
import { emit } from './emit.js';
import { clearSubtree } from './hook.js';
import type { FieldNode } from './node.js';
import { type Notifier, notifier } from './slot.js';
import { contains } from './traversal.js';
import { announceValue, readValue } from './value.js';
import type { Write } from './writeRecord.js';

export const CHANGE_VALUE = 'change:value';

export const transientChanged: Notifier = notifier();

/**
 * Lists the steps that give a field and those under it a value. It changes nothing.
 *
 * @param isOriginChanged Whether the origin of the write counts as changed, even if its value is not.
 */
export function planAssignment(
  node: FieldNode,
  value: unknown,
  record: Write,
  steps: (() => void)[],
  isOriginChanged?: boolean
): void {
  const { origin, moves } = record;
  const isReset = record.cause === 'reset' && contains(origin, node);

  if (node.isTransient && !isReset && node !== origin && node !== record.top) {
    steps.push(() => (node.sharedValue = value));
    return;
  }
  const previous = readValue(node);
  const moved = moves?.get(node)?.after;
  const isFlipped = isReset && node.isTransient;

  if (!isEqual(previous, value) || isFlipped || moved || (isOriginChanged && node === origin)) {
    steps.push(() => {
      if (isFlipped) {
        setTransient(node, false);
      }
      if (!isEqual(previous, value)) {
        node.stored = value;
        announceValue(node, value);
        numberRows(node);
      }
      record.changed.push(node);
      emit(CHANGE_VALUE, node, origin, previous);
    });
  } else if (!isReset && !moves?.size && !contains(node, origin)) {
    // Otherwise even an equal value can hide transient fields to replace, or rows to move.
    return;
  }
  const children = moved ? new Map([...(node.childNodes ?? []), ...moved]) : node.childNodes;

  if (children) {
    const read = readerOf(node.form.accessor, value);

    for (const [key, child] of children) {
      if (child) {
        planAssignment(child, read(key), record, steps, isOriginChanged);

        if (holdsRow(previous, key) && !holdsRow(value, key)) {
          steps.push(() => clearSubtree(child));
        }
      }
    }
  }
}

export function setTransient(node: FieldNode, isTransient: boolean): void {
  node.sharedValue = isTransient ? readValue(node) : undefined;
  node.isTransient = isTransient;
  transientChanged.notify(node);
}

function holdsRow(value: unknown, index: unknown): boolean {
  return Array.isArray(value) && isIndex(index) && index < value.length;
}
