// Reading values. A write leaves its ancestors stale, and each assembles its value here, when somebody asks for it.

import { signal } from '@preact/signals-core';
import { type Container, copy, put } from '../values/index.js';
import type { FieldNode } from './node.js';

/** The field's current value. Subscribes to nothing. */
export function readValue(node: FieldNode): any {
  if (node.unmerged) {
    privateValueOf(node);
  }
  node.isPrivate = false;
  return node.stored;
}

/** The field's current container, as a copy that may be changed in place. Between two reads it is copied once. */
export function privateValueOf(node: FieldNode): Container {
  const container = node.isPrivate ? node.stored : copy(node.stored);

  node.unmerged?.forEach(child => {
    put(container, child.key, readSharedValue(child));
    child.isUnmerged = false;
  });
  node.stored = container;
  node.isPrivate = true;
  node.unmerged = undefined;
  return container;
}

/** The value that the field's parent has for it, which differs from its own while it is transient. */
export function readSharedValue(node: FieldNode): any {
  return node.isTransient ? node.sharedValue : readValue(node);
}

/** The field's current value. Subscribes to it. */
export function trackValue(node: FieldNode): any {
  const value = readValue(node);

  void (node.valueSignal ??= signal(value)).value;
  return value;
}

/** Wakes the readers of a value. The signal only tells changes apart, so any new object stands for a stale value. */
export function announceValue(node: FieldNode, token: unknown): void {
  if (node.valueSignal) {
    node.valueSignal.value = token;
  }
}

/** Leaves the ancestors that see this field stale. Those that are stale already have told their readers. */
export function markAncestorsStale(node: FieldNode): void {
  for (; node.parent && !node.isTransient && !node.isUnmerged; node = node.parent) {
    node.isUnmerged = true;
    (node.parent.unmerged ??= []).push(node);
    announceValue(node.parent, {});
  }
}
