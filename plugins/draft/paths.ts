// Paths through data, whatever accessor the form has.

import {
  type Container,
  copy,
  deleteEntry,
  isContainer,
  isIndex,
  isMapLike,
  isSetLike,
  naturalValueAccessor,
  put,
} from '../../core/values/index.js';
import type { DraftEdit } from './types.js';

export type Path = readonly unknown[];

const { get } = naturalValueAccessor;

export function isKeyed(value: unknown): value is Container {
  return (
    isContainer(value) && (value instanceof Map || !(isMapLike(value) || isSetLike(value) || ArrayBuffer.isView(value)))
  );
}

/** Whether the value has the containers that the path leads through. A path makes none, and grows no array. */
export function fits(value: unknown, path: Path): boolean {
  return path.every(key => {
    const container = value;

    if (!isKeyed(container) || (Array.isArray(container) && !(isIndex(key) && key < container.length))) {
      return false;
    }
    if (!Array.isArray(container) && !(container instanceof Map) && typeof key !== 'string') {
      return false;
    }
    value = get(container, key);
    return true;
  });
}

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce(get, value);
}

/** Makes an edit whose path fits. The containers in `copies` are changed in place, and all others are copied. */
export function withEdit(container: any, edit: DraftEdit, copies = new Set<unknown>(), depth = 0): unknown {
  if (depth === edit.path.length) {
    return edit.value;
  }
  const key = edit.path[depth];
  const own = copies.has(container) ? container : copy(container);

  copies.add(own);

  if (depth === edit.path.length - 1 && !('value' in edit)) {
    deleteEntry(own, key);
    return own;
  }
  return put(own, key, withEdit(get(own, key), edit, copies, depth + 1));
}

export function outermostList(value: unknown, path: Path): Path | undefined {
  return path.map((_, depth) => path.slice(0, depth)).find(start => Array.isArray(valueAt(value, start)));
}
