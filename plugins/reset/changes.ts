// What differs from the baseline, as fields and as a value.

import { baseline } from '../../core/baseline.js';
import { childOf, MAX_DEPTH } from '../../core/children.js';
import { collect } from '../../core/collect.js';
import { type Container, isContainer, isPlainObject, isSetLike, put } from '../../core/containers.js';
import { keysOf, keysOfBoth } from '../../core/deepEqual.js';
import { naturalValueAccessor } from '../../core/naturalValueAccessor.js';
import type { FieldNode } from '../../core/node.js';
import type { Field } from '../../core/types/field.js';
import { readValue, trackValue } from '../../core/value.js';
import { type Equality, equalityOf, isDirty, writesWithin } from './dirty.js';

const { get } = naturalValueAccessor;

export function getDirtyFields(node: FieldNode): Field[] {
  writesWithin.track(node);

  if (node.form.accessor === naturalValueAccessor) {
    makeDirtyFields(node, []);
  }
  return collect(node, other => isDirty(other).value).map(dirty => dirty.field);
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

  keys.forEach(key => isEqual(get(base, key), get(value, key)) || childOf(node, key));
  node.childNodes?.forEach(child => makeDirtyFields(child, isContainer(value) ? [...ancestors, value] : ancestors));
}

function indexed(value: unknown): Container {
  return !isContainer(value) ? {} : isSetLike(value) ? [...value] : value;
}

export function getDirtyValue(node: FieldNode): unknown {
  const value = trackValue(node);
  return isDirty(node).value ? difference(baseline(node).value, value, equalityOf(node.form), []) : undefined;
}

function difference(base: unknown, value: unknown, isEqual: Equality, ancestors: unknown[]): unknown {
  if (!isPlainObject(base) || !isPlainObject(value) || ancestors.includes(value)) {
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
