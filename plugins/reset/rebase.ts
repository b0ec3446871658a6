// A three-way merge: `base` is the old baseline, `mine` the value, and `theirs` the new baseline.

import {
  baseline,
  baselineKeyOf,
  descend,
  type FieldNode,
  findChild,
  readValue,
  subtreeOf,
  write,
} from '../../core/tree/index.js';
import type { Field } from '../../core/types/index.js';
import {
  type Container,
  copy,
  isContainer,
  isMapLike,
  isPlainObject,
  isSameKind,
  isSetLike,
  keysOf,
  keysOfBoth,
  naturalValueAccessor,
  put,
} from '../../core/values/index.js';
import { equalityOf } from './dirty.js';
import { setBaseline } from './setBaseline.js';

const { get } = naturalValueAccessor;

export function rebase(root: FieldNode, next: unknown): Field[] {
  const isEqual = equalityOf(root.form);
  const conflicts = new Set<FieldNode>();
  const open = new Set<unknown>();

  function merge(base: any, mine: any, theirs: any, node: FieldNode | undefined, path: unknown[]): unknown {
    if (isEqual(base, mine)) {
      return theirs;
    }
    if (isEqual(base, theirs) || isEqual(theirs, mine)) {
      return mine;
    }
    const isMergeable = Array.isArray(mine)
      ? Array.isArray(base) &&
        Array.isArray(theirs) &&
        base.length === mine.length &&
        !hasShiftedRows(node) &&
        mine.every((row, index) => index < theirs.length || isEqual(base[index], row))
      : isRecord(mine) && isSameKind(mine, theirs) && (base === undefined || base === null || isSameKind(mine, base));

    // Meeting a value again inside itself closes a cycle.
    if (!isMergeable || open.has(mine)) {
      conflicts.add(descend(root, path));
      return mine;
    }
    const merged = copy(theirs);
    open.add(mine);

    for (const key of Array.isArray(mine) ? keysOf(theirs) : keysOfBoth(theirs, mine)) {
      const child = node && findChild(node, key);
      const value = merge(get(base, key), get(mine, key), get(theirs, key), child, [...path, key]);

      if (value !== get(theirs, key)) {
        put(merged, key, value);
      }
    }
    open.delete(mine);
    return merged;
  }

  const transients = subtreeOf(root)
    .filter(node => node.isTransient && node !== root)
    .map(node => ({ node, base: baseline(node).value }));

  const merged = merge(baseline(root).value, readValue(root), next, root, []);

  setBaseline(root, next);
  write(root, merged, root.isTransient, 'rebase');

  // A transient value is an edit too, though no ancestor sees it.
  for (const { node, base } of transients) {
    const [mine, theirs] = [readValue(node), baseline(node).value];

    if (!isEqual(base, mine) && !isEqual(base, theirs) && !isEqual(theirs, mine)) {
      conflicts.add(node);
    }
  }
  return [...conflicts].map(node => node.field);
}

function isRecord(value: unknown): value is Container {
  return (
    isPlainObject(value) || isMapLike(value) || (isContainer(value) && !isSetLike(value) && keysOf(value).length > 0)
  );
}

function hasShiftedRows(list: FieldNode | undefined): boolean {
  return [...(list?.childNodes?.values() ?? [])].some(row => baselineKeyOf(row)?.key !== row.key);
}
