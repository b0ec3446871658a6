import { signal } from '@preact/signals-core';
import { isEqual, isIndex, isPlainObject, naturalValueAccessor, readerOf } from '../values/index.js';
import { hasTwinKeys, numberRows } from './children.js';
import { emit, isHeard } from './emit.js';
import { clearSubtree, type Hook, hook } from './hook.js';
import type { FieldNode } from './node.js';
import { type Notifier, notifier } from './slot.js';
import { contains, nearestTransientOrRoot } from './traversal.js';
import { announceValue, markAncestorsStale, readSharedValue, readValue } from './value.js';

/** Why a value is written. A `reset` also overrides the transient values under the field. */
export type Cause = 'edit' | 'list' | 'reset' | 'rebase' | 'submit';

export interface Write {
  /** The field that was written to. It may lie in a removed row, or under a transient field. */
  origin: FieldNode;
  cause: Cause;
  /** The highest field that got a new value at once: `origin`, or a container above it that could not wait. */
  top: FieldNode;
  /** What the parent of `top` had for it before. */
  previous: unknown;
  /** The fields at and under `top` that changed, parents first. */
  changed: FieldNode[];
}

/** Every value is in place. Listeners keep their own state in step, and run no validator. */
export const onWrite: Hook<Write> = hook();

/** Follows `onWrite`, when all state is current. */
export const afterWrite: Hook<Write> = hook();

export const transientChanged: Notifier = notifier();

export const CHANGE_VALUE = 'change:value';

const cycleProbe = signal(0);
let writeCount = 0;

/** Gives a field a value, at a cost that follows its depth and the fields under it. Call it inside an action. */
export function write(origin: FieldNode, value: unknown, isTransient = false, cause: Cause = 'edit'): void {
  const isFlipped = origin.isTransient !== isTransient;

  if (cause !== 'reset' && !isFlipped && isEqual(readValue(origin), value)) {
    return;
  }
  // In a runaway cycle of effects every write to a signal throws. Let that happen while nothing has changed yet.
  cycleProbe.value = ++writeCount;

  const isShared = !isTransient && (cause !== 'reset' || !isEqual(readSharedValue(origin), value));
  const top = isShared ? findTop(origin) : origin;
  const previous = readSharedValue(top);

  for (let node = origin; node !== top; node = node.parent!) {
    value = origin.form.accessor.set(readValue(node.parent!), node.key, value);
  }
  if (isFlipped) {
    setTransient(origin, isTransient);
  }
  const record: Write = { origin, cause, top, previous, changed: [] };

  if (isShared) {
    emitForAncestors(top, origin);
  }
  assign(top, value, record, isFlipped ? origin : undefined);

  if (isShared) {
    markAncestorsStale(top);
  }
  onWrite.emit(origin.form, record);
  afterWrite.emit(origin.form, record);
}

/** Whether a write changed what the form holds: not in a removed row, nor at or under a transient field. */
export function reachesForm({ top }: Write): boolean {
  const highest = nearestTransientOrRoot(top);
  return highest === top.form.root && !highest.isTransient;
}

function setTransient(node: FieldNode, isTransient: boolean): void {
  node.sharedValue = isTransient ? readValue(node) : undefined;
  node.isTransient = isTransient;
  transientChanged.notify(node);
}

function findTop(origin: FieldNode): FieldNode {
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
function canMergeLater(parent: FieldNode, key: unknown): boolean {
  const { stored } = parent;

  if (parent.form.accessor !== naturalValueAccessor || hasTwinKeys.find(parent)) {
    return false;
  }
  if (Array.isArray(stored)) {
    return isIndex(key) && key < stored.length;
  }
  return !!parent.unmerged || isPlainObject(stored) || stored?.constructor === Map;
}

// An event carries the previous value, so an ancestor is assembled for each write only while somebody listens to it.
function emitForAncestors({ parent, isTransient }: FieldNode, origin: FieldNode): void {
  if (parent && !isTransient && isHeard(CHANGE_VALUE, parent)) {
    emitForAncestors(parent, origin);
    emit(CHANGE_VALUE, parent, origin, readValue(parent));
  }
}

function assign(node: FieldNode, value: unknown, record: Write, flipped: FieldNode | undefined): void {
  const previous = readValue(node);
  const isReset = record.cause === 'reset' && contains(record.origin, node);

  if (isReset && node.isTransient) {
    setTransient((flipped = node), false);
  }
  if (!isEqual(previous, value)) {
    node.stored = value;
    announceValue(node, value);
  } else if (node !== flipped) {
    // An equal value can still hide transient fields, whose values a reset or a write to them replaces.
    if (isReset || contains(node, record.origin)) {
      assignChildren(node, previous, record, flipped, isReset);
    }
    return;
  }
  record.changed.push(node);
  emit(CHANGE_VALUE, node, record.origin, previous);
  assignChildren(node, previous, record, flipped, isReset);
}

function assignChildren(
  node: FieldNode,
  previous: unknown,
  record: Write,
  flipped: FieldNode | undefined,
  isReset: boolean
): void {
  if (!node.childNodes) {
    return;
  }
  numberRows(node);

  const read = readerOf(node.form.accessor, node.stored);

  for (const child of node.childNodes.values()) {
    const value = read(child.key);

    if (child.isTransient && !isReset) {
      child.sharedValue = value;
    } else {
      assign(child, value, record, flipped);
    }
    if (holdsRow(previous, child.key) && !holdsRow(node.stored, child.key)) {
      clearSubtree(child);
    }
  }
}

function holdsRow(value: unknown, index: number): boolean {
  return Array.isArray(value) && isIndex(index) && index < value.length;
}
