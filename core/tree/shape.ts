// What can be told of a container without assembling its value, and so at no cost in its width.

import { isIndex, isPlainObject } from '../values/index.js';
import type { FieldNode } from './node.js';

export function holdsArray(node: FieldNode): boolean {
  return Array.isArray(node.stored);
}

export function holdsPlainObject(node: FieldNode): boolean {
  return isPlainObject(node.stored);
}

/** Whether the array or plain object above this field has its key, even if that holds `undefined`. */
export function isPresent({ parent, key, isUnmerged }: FieldNode): boolean {
  const container = parent!.stored;

  if (Array.isArray(container)) {
    return isIndex(key) && key < container.length;
  }
  return isUnmerged || Object.hasOwn(container, key);
}
