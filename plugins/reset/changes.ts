// What differs from the baseline, as fields and as a value.

import {
  baseline,
  childNodesOf,
  childOf,
  collectInDataOrder,
  type FieldNode,
  MAX_DEPTH,
  readValue,
  trackValue,
} from '../../core/tree/index.js';
import type { Field } from '../../core/types/index.js';
import {
  type Container,
  isContainer,
  isPlainObject,
  isSetLike,
  keysOf,
  keysOfBoth,
  naturalValueAccessor,
  put,
} from '../../core/values/index.js';
import { type Equality, equalityOf, isDirty, writesWithin } from './dirty.js';

const { get } = naturalValueAccessor;

export function getDirtyFields(node: FieldNode): Field[] {
  writesWithin.track(node);

  if (node.form.accessor === naturalValueAccessor) {
    makeDirtyFields(node, []);
  }
  return collectInDataOrder(node, other => isDirty(other).value).map(dirty => dirty.field);
}

// The answer must not depend on which fields happen to exist, so those whose values differ are made first.
function makeDirtyFields(node: FieldNode, ancestors: unknown[]): void {
  const value = readValue(node);
  const base = baseline(node).value;
  const isEqual = equalityOf(node.form);

  if (node.depth >= MAX_DEPTH || ancestors.includes(value)) {
    return;
  }
  const keys = isContainer(value) && isDirty(node).value ? keysOfBoth(indexed(value), indexed(base)) : [];

  keys.forEach(key => {
    if (!isEqual(get(base, key), get(value, key))) {
      childOf(node, key);
    }
  });
  childNodesOf(node).forEach(child => makeDirtyFields(child, isContainer(value) ? [...ancestors, value] : ancestors));
}

function indexed(value: unknown): Container {
  return !isContainer(value) ? {} : isSetLike(value) ? [...value] : value;
}

export function getDirtyValue(node: FieldNode): unknown {
  const value = trackValue(node);
  return isDirty(node).value ? difference(baseline(node).value, value, equalityOf(node.form), []) : undefined;
}

function difference(base: unknown, value: unknown, isEqual: Equality, ancestors: unknown[]): unknown {
  if (!isPlainObject(base) || !isPlainObject(value) || ancestors.includes(value) || ancestors.length >= MAX_DEPTH) {
    return value;
  }
  const changes = {};

  for (const key of keysOfBoth(value, base)) {
    if (!isEqual(get(base, key), get(value, key))) {
      put(changes, key, difference(get(base, key), get(value, key), isEqual, [...ancestors, value]));
    }
  }
  return keysOf(changes).length ? changes : value;
}
