import { action } from '@preact/signals-core';
import { expectArgument } from '../calls/index.js';
import { isContainer, isMapLike, naturalValueAccessor, toNumericKey } from '../values/index.js';
import { clearSubtree, onCreate } from './hook.js';
import { FieldNode } from './node.js';
import { type Notifier, notifier, type Slot, slot } from './slot.js';
import { readValue } from './value.js';

export const MAX_DEPTH = 256;

/** Notified when a field gains or loses a child. */
export const childrenChanged: Notifier = notifier();

/** Notified when a field gets another key, or leaves its parent. */
export const placeChanged: Notifier = notifier();

/** Notified when rows move, or another field takes or leaves a key of this one. */
export const rowsMoved: Notifier = notifier();

/** Set on a Map's field that has children for both `0` and `'0'`, which would collide if the value became an object. */
export const hasCollidingKeys: Slot<true> = slot(() => true);

/** Whether `0` and `'0'` are different keys of this field. */
export function hasExactKeys(node: FieldNode): boolean {
  return node.form.accessor !== naturalValueAccessor || isMapLike(node.stored);
}

/** The children that have been made. */
export function childNodesOf(node: FieldNode): FieldNode[] {
  return node.childNodes ? [...node.childNodes.values()] : [];
}

export function hasChildren(node: FieldNode): boolean {
  return !!node.childNodes;
}

export function findChild(parent: FieldNode, key: unknown): FieldNode | undefined {
  return parent.childNodes?.get(key) ?? (hasExactKeys(parent) ? undefined : findByOtherKeyType(parent, key));
}

/** The child at `'0'` for `0`, and the other way round. */
function findByOtherKeyType(parent: FieldNode, key: unknown): FieldNode | undefined {
  return parent.childNodes?.get(typeof key === 'number' ? String(key) : toNumericKey(key));
}

/** Returns the child with this key, and makes it on first use. */
export function childOf(parent: FieldNode, key: unknown): FieldNode {
  return findChild(parent, key) ?? addChild(parent, key);
}

const addChild = action((parent: FieldNode, key: unknown): FieldNode => {
  const { form, stored } = parent;

  if (hasExactKeys(parent)) {
    if (findByOtherKeyType(parent, key)) {
      hasCollidingKeys(parent);
    }
  } else if (isContainer(stored)) {
    expectArgument(/string|number|symbol/.test(typeof key), 'at', 'a key', key);
    key = Array.isArray(stored) ? toNumericKey(key) : key;
  }
  // No unmerged child has this key, so even a stale container has the right value for it.
  const container = hasCollidingKeys.find(parent) ? readValue(parent) : stored;
  const child = createChild(parent, key, form.accessor.get(container, key));
  const siblings = (parent.childNodes ??= new Map());

  siblings.set(key, child);
  try {
    initialize(child);
  } catch (error) {
    siblings.delete(key);
    throw error;
  }
  childrenChanged.notify(parent);
  return child;
});

/** Makes a node that its parent does not list yet. */
export function createChild(parent: FieldNode, key: unknown, value: unknown): FieldNode {
  if (parent.depth >= MAX_DEPTH) {
    throw new RangeError(`at(): fields nest at most ${MAX_DEPTH} deep`);
  }
  return new FieldNode(parent.form, parent, key, value);
}

/** Hands a new field to the plugins. If one throws, all that the field added to its ancestors is taken back. */
export function initialize(node: FieldNode): void {
  if (node.parent) {
    onCreate.emit(node.form, node);
  }
  try {
    node.form.inject(node.field);
  } catch (error) {
    clearSubtree(node);
    throw error;
  }
}

/** Under an array every index is a number, also one that was given as text before the array came. */
export function numberRows(node: FieldNode): void {
  if (Array.isArray(node.stored) && !hasExactKeys(node)) {
    node.childNodes?.forEach((child, key, children) => {
      const index = toNumericKey(key);

      if (!children.has(index)) {
        children.delete(key);
        children.set((child.key = index), child);
        placeChanged.notify(child);
      }
    });
  }
}

/** Follows a path as far as fields can nest. */
export function descend(node: FieldNode, path: readonly unknown[]): FieldNode {
  return path.reduce<FieldNode>((parent, key) => (parent.depth < MAX_DEPTH ? childOf(parent, key) : parent), node);
}
