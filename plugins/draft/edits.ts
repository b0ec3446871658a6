// From two values to the edits between them, and back. Both work on the data, whatever accessor the form has.

import { baselineKeyOf, type FieldNode, findChild, MAX_DEPTH } from '../../core/tree/index.js';
import {
  type Container,
  copy,
  deepEqual,
  deleteEntry,
  hasEntry,
  isContainer,
  isEqual,
  isIndex,
  isMapLike,
  isSameKind,
  isSetLike,
  keysOfBoth,
  naturalValueAccessor,
  put,
} from '../../core/values/index.js';
import { branchOf, type PathSet } from './pathSet.js';
import type { DraftEdit } from './types.js';

const { get } = naturalValueAccessor;

/**
 * Lists where `value` differs from `base`, looking only along the paths in `within`.
 *
 * @param root The field that holds `value`. It tells which lists had their rows moved.
 */
export function findEdits(base: unknown, value: unknown, within: PathSet, root?: FieldNode): DraftEdit[] {
  const edits: DraftEdit[] = [];
  const open = new Set<unknown>();

  function visit(base: any, value: any, within: PathSet, node: FieldNode | undefined, path: unknown[]): void {
    if (isEqual(base, value) || (within !== true && !within.size)) {
      return;
    }
    // Meeting a value again inside itself closes a cycle.
    const keys = open.has(value) || path.length >= MAX_DEPTH ? [] : comparableKeys(base, value, node);

    if (!keys.length) {
      if (!deepEqual(base, value)) {
        edits.push({ path, value });
      }
      return;
    }
    open.add(value);

    for (const key of keys) {
      const branch = branchOf(within, key);

      if (!branch) {
        continue;
      }
      if (!Array.isArray(value) && !hasEntry(value, key)) {
        edits.push({ path: [...path, key] });
      } else if (value instanceof Map && !base.has(key)) {
        edits.push({ path: [...path, key], value: value.get(key) });
      } else {
        visit(get(base, key), get(value, key), branch, node && findChild(node, key), [...path, key]);
      }
    }
    open.delete(value);
  }

  visit(base, value, within, root, []);
  return edits;
}

/** The keys by which two values can be compared, or none if they can only be compared whole. */
function comparableKeys(base: any, value: any, node: FieldNode | undefined): unknown[] {
  if (!isKeyed(value) || !isSameKind(base, value)) {
    return [];
  }
  if (Array.isArray(value)) {
    const isShifted = [...(node?.childNodes?.values() ?? [])].some(row => baselineKeyOf(row)?.key !== row.key);
    return isShifted || base.length !== value.length ? [] : [...value.keys()];
  }
  const keys = keysOfBoth(value, base);

  // A key that is an object would be another key after a reload.
  return keys.some(key => Object(key) === key) ? [] : keys;
}

function isKeyed(value: unknown): value is Container {
  return (
    isContainer(value) && (value instanceof Map || !(isMapLike(value) || isSetLike(value) || ArrayBuffer.isView(value)))
  );
}

/** Whether the value has the containers that the path leads through. A path makes none, and grows no array. */
export function fits(value: unknown, path: readonly unknown[]): boolean {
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

export function valueAt(value: unknown, path: readonly unknown[]): unknown {
  return path.reduce(get, value);
}

/** Returns the value with the edits made, and those that did not fit. Each container is copied once. */
export function applyEdits(value: unknown, edits: readonly DraftEdit[]): { value: unknown; unfit: DraftEdit[] } {
  const copies = new Set<unknown>();
  const unfit: DraftEdit[] = [];

  function apply(container: any, edit: DraftEdit, depth: number): unknown {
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
    return put(own, key, apply(get(own, key), edit, depth + 1));
  }

  for (const edit of edits) {
    if (fits(value, edit.path)) {
      value = apply(value, edit, 0);
    } else {
      unfit.push(edit);
    }
  }
  return { value, unfit };
}
