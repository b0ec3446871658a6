import { signal } from '@preact/signals-core';
import { deleteEntry, isEqual, isIndex, isPlainObject, naturalValueAccessor, withoutEntry } from '../values/index.js';
import { CHANGE_VALUE, planAssignment, setTransient } from './assign.js';
import { hasCollidingKeys } from './children.js';
import { emit, isHeard } from './emit.js';
import type { FieldNode } from './node.js';
import { hasOwnKey } from './shape.js';
import { formSlot, type FormSlot } from './slot.js';
import { announceValue, markAncestorsStale, privateValueOf, readSharedValue, readValue } from './value.js';
import { afterWrite, type Cause, type Moves, onWrite, type Write } from './writeRecord.js';

/** Written in place of a value, it removes the field's key from its parent. The field stays, and holds `undefined`. */
export const MISSING: unique symbol = Symbol();

/** How a form whose rows have identities finds the moves that a new value implies. */
export const moveFinder: FormSlot<{ find?(origin: FieldNode, value: unknown): Moves | undefined }> = formSlot(
  () => ({})
);

const cycleProbe = signal(0);
let writeCount = 0;

/**
 * Gives a field a value, at a cost that follows its depth and the fields under it. Call it inside an action.
 *
 * @param moves The fields under it that get other keys. Without it, only those that `rowKey` identifies do.
 */
export function write(
  origin: FieldNode,
  value: unknown,
  isTransient = false,
  cause: Cause = 'edit',
  moves?: Moves
): void {
  const isFlipped = origin.isTransient !== isTransient;
  const isRemoved = value === MISSING && hasOwnKey(origin);

  if (value === MISSING) {
    value = undefined;
  }
  if (cause !== 'reset' && !isFlipped && !isRemoved && !moves?.size && isEqual(readValue(origin), value)) {
    return;
  }
  moves ??= moveFinder.find(origin.form)?.find?.(origin, value);

  // Sharing `undefined` again would add a key that is missing.
  const isIdle = (cause === 'reset' || value === undefined) && isEqual(readSharedValue(origin), value);
  const isShared = !isTransient && (isRemoved || !isIdle || !!moves?.size);
  const top = isShared ? findTop(origin) : origin;
  const previous = readSharedValue(top);
  const wasMissing = previous === undefined && !!top.parent && !hasOwnKey(top);
  const record: Write = { origin, cause, top, previous, wasMissing, changed: [], moves };
  const steps: (() => void)[] = [];

  for (let node = origin; node !== top; node = node.parent!) {
    const container = readValue(node.parent!);

    value =
      isRemoved && node === origin
        ? withoutEntry(container, node.key)
        : node.form.accessor.set(container, node.key, value);
  }
  planAssignment(top, value, record, steps, isFlipped || isRemoved);
  beginWrite(record, isShared);
  moves?.forEach(rearrangement => rearrangement.apply());

  if (isFlipped) {
    setTransient(origin, isTransient);
  }
  steps.forEach(step => step());

  if (isRemoved && top === origin) {
    deleteEntry(privateValueOf(top.parent!), top.key);
    announceChangeInPlace(top.parent!);
  } else if (isShared) {
    markAncestorsStale(top);
  }
  endWrite(record);
}

/** The last thing that can fail before a write changes anything. */
export function beginWrite({ top, origin }: Write, isShared: boolean): void {
  // In a runaway cycle of effects every write to a signal throws.
  cycleProbe.value = ++writeCount;

  if (isShared) {
    emitForAncestors(top.parent && (top === origin || !top.isTransient) ? top.parent : null, origin);
  }
}

export function endWrite(record: Write): void {
  onWrite.emit(record.origin.form, record);
  afterWrite.emit(record.origin.form, record);
}

export function announceChangeInPlace(container: FieldNode): void {
  announceValue(container, {});
  markAncestorsStale(container);
}

/** The highest field whose value a write to this one must work out at once. */
export function findTop(origin: FieldNode): FieldNode {
  let top = origin;

  for (let node = origin; node.parent && (node === origin || !node.isTransient); node = node.parent) {
    if (!canMergeLater(node.parent, node.key)) {
      top = node.parent;
    }
  }
  return top;
}

// Waiting is exact only where writing one key changes neither another key nor the container's kind or length. That
// rules out Sets, whose elements shift, class instances, which may have getters, and custom accessors.
export function canMergeLater(parent: FieldNode, key: unknown): boolean {
  const { stored } = parent;

  if (parent.form.accessor !== naturalValueAccessor || hasCollidingKeys.find(parent)) {
    return false;
  }
  if (Array.isArray(stored)) {
    return isIndex(key) && key < stored.length;
  }
  return !!parent.unmerged || isPlainObject(stored) || stored?.constructor === Map;
}

// An event carries the previous value, so an ancestor is assembled for each write only while somebody listens to it.
function emitForAncestors(ancestor: FieldNode | null, origin: FieldNode): void {
  if (ancestor && isHeard(CHANGE_VALUE, ancestor)) {
    emitForAncestors(ancestor.isTransient ? null : ancestor.parent, origin);
    emit(CHANGE_VALUE, ancestor, origin, readValue(ancestor));
  }
}

/** Changes what the form has for a transient field, which keeps its own value. Call it inside an action. */
export function writeBehind(node: FieldNode, value: unknown): void {
  if (node.parent) {
    const { parent, key } = node;
    const container = readValue(parent);
    const next = value === MISSING ? withoutEntry(container ?? {}, key) : node.form.accessor.set(container, key, value);

    write(parent, next, parent.isTransient, 'rebase', new Map());
  } else {
    node.sharedValue = value;
  }
}
