// What can be told of a container without assembling its value, and so at no cost in its width.

import { hasEntry, isContainer, isIndex, isPlainObject } from '../values/index.js';
import { findChild } from './children.js';
import type { FieldNode } from './node.js';

/** A value of the field's kind, and of its length if it is an array. Its entries may be out of date: do not keep it. */
export function shapeOf(node: FieldNode): any {
  return node.stored;
}

export function holdsArray(node: FieldNode): boolean {
  return Array.isArray(node.stored);
}

export function holdsPlainObject(node: FieldNode): boolean {
  return isPlainObject(node.stored);
}

export function lengthOf(list: FieldNode): number {
  return holdsArray(list) ? list.stored.length : 0;
}

/** Whether the container above this field has its key, even if that holds `undefined`. A hole in an array counts. */
export function isPresent(node: FieldNode): boolean {
  return holdsArray(node.parent!) ? isIndex(node.key) && node.key < lengthOf(node.parent!) : hasOwnKey(node);
}

/** Whether there is a container above this field, and that has its key as an own one. */
export function hasOwnKey({ parent, key, isUnmerged }: FieldNode): boolean {
  return isUnmerged || (isContainer(parent?.stored) && hasEntry(parent.stored, key));
}

/** Whether the field's container has this key as an own one. */
export function hasKey(node: FieldNode, key: unknown): boolean {
  return !!findChild(node, key)?.isUnmerged || (isContainer(node.stored) && hasEntry(node.stored, key));
}
