// From two values to the edits between them. It works on the data, whatever accessor the form has.

import { baselineKeyOf, type FieldNode, findChild, MAX_DEPTH, peekBaseline } from '../../core/tree/index.js';
import {
  deepEqual,
  hasEntry,
  isEqual,
  isPlainObject,
  isSameKind,
  keysOfBoth,
  naturalValueAccessor,
} from '../../core/values/index.js';
import { baselineIndexesOf } from '../rows/baselineIndexes.js';
import { labelRows } from '../rows/labels.js';
import type { RowIndexes } from '../rows/matchRows.js';
import { type Place, placeIn, placeOf } from '../rows/place.js';
import { rowKeyOf } from '../rows/rowKey.js';
import type { Edit, ListLabels } from './edit.js';
import { type Describer, isBlank } from './listLabels.js';
import { isKeyed, type Path } from './paths.js';
import { branchOf, type PathSet } from './pathSet.js';

const { get } = naturalValueAccessor;

export interface FoundEdit extends Edit {
  at: Path;
}

/** The start of an edit: its path so far, and the lists on the way. */
type Route = { path: Path; through: readonly (ListLabels | null)[] };

const START: Route = { path: [], through: [] };

/**
 * Lists where `value` differs from `base`, looking only along the paths in `within`.
 *
 * @param root The field that holds `value`. It tells which lists had their rows moved.
 * @param describer Without it, the edits say nothing about the baseline.
 */
export function findEdits(
  base: unknown,
  value: unknown,
  within: PathSet,
  root: FieldNode,
  describer?: Describer
): FoundEdit[] {
  const open = new Set<unknown>();

  function visit(base: any, value: any, within: PathSet | undefined, place: Place, route: Route): FoundEdit[] {
    if (isEqual(base, value) || !within || (within !== true && !within.size)) {
      return [];
    }
    // Meeting a value again inside itself closes a cycle.
    const canEnter = !open.has(value) && place.path.length < MAX_DEPTH;
    const keys = canEnter ? comparableKeys(base, value) : [];

    if (!keys.length && !(canEnter && Array.isArray(base) && Array.isArray(value))) {
      return deepEqual(base, value) ? [] : [{ ...editAt(base, place, route), value }];
    }
    open.add(value);

    const edits = Array.isArray(value)
      ? visitList(base, value, within, place, route)
      : visitRecord(base, value, keys, within, place, route);

    open.delete(value);
    return edits;
  }

  function visitRecord(
    base: any,
    value: any,
    keys: unknown[],
    within: PathSet,
    place: Place,
    route: Route
  ): FoundEdit[] {
    const lastOld = keys.map(key => hasEntry(base, key) && hasEntry(value, key)).lastIndexOf(true);

    return keys.flatMap((key, position) => {
      const edits = visitEntry(base, value, key, branchOf(within, key), place, route);

      return position < lastOld && !hasEntry(base, key) ? edits.map(edit => ({ ...edit, position })) : edits;
    });
  }

  function visitEntry(
    base: any,
    value: any,
    key: unknown,
    within: PathSet | undefined,
    parent: Place,
    { path, through }: Route
  ): FoundEdit[] {
    if (!within) {
      return [];
    }
    const place = placeIn(parent, key);
    const route = { path: [...path, key], through };

    if (!hasEntry(value, key)) {
      return [editAt(get(base, key), place, route)];
    }
    if (value instanceof Map && !base.has(key)) {
      return [{ ...editAt(undefined, place, route), value: value.get(key) }];
    }
    return visit(get(base, key), get(value, key), within, place, route);
  }

  function visitList(base: unknown[], value: unknown[], within: PathSet, place: Place, route: Route): FoundEdit[] {
    const list = place.node && deepEqual(peekBaseline(place.node), base) ? place.node : undefined;
    const origins = originsOf(base, value, place, list);
    const labels = describer?.labelsOf(base, value, place.path);

    // Where only single rows were written to, it is the baseline that has moved or removed the others.
    const isInPlace =
      within === true
        ? base.length === value.length && origins.every((from, index) => from === index)
        : origins.every((from, index) => !branchOf(within, index) || from === fieldOriginOf(list, index));

    if (isInPlace) {
      const through = [...route.through, labels?.rows.every(isBlank) === false ? labels : null];

      return origins.flatMap((from, index) =>
        visit(base[from!], value[index], branchOf(within, index), placeIn(place, index), {
          path: [...route.path, from],
          through,
        })
      );
    }
    if (deepEqual(base, value)) {
      return [];
    }
    const edit = { ...editAt(base, place, route), value };

    if (!labels) {
      return [edit];
    }
    const rows = origins.map((from, index) =>
      from === undefined ? null : { from, edits: visit(base[from], value[index], true, placeIn(place, index), START) }
    );
    return [{ ...edit, list: { base: labels, contents: describer!.contentsOf(base, labels), rows } }];
  }

  function editAt(base: unknown, { path }: Place, route: Route): FoundEdit {
    return { ...route, at: path, was: describer?.fingerprintOf(base, path) };
  }

  return visit(base, value, within, placeOf(root), START);
}

/**
 * For each row, its index in `base`.
 *
 * @param list The list's field, if `base` is its baseline.
 */
function originsOf(base: unknown[], value: unknown[], { form, path }: Place, list: FieldNode | undefined): RowIndexes {
  const identify = rowKeyOf(form, path, base, value);
  const [old, labels] = [labelRows(base, identify), labelRows(value, identify)];

  return baselineIndexesOf(list, old, labels).map((from, index) => {
    const { identity, content } = old[from!] ?? {};

    // Only with `rowKey` does a field know that a plain write has put another row in its place.
    if (from === undefined || (list && identify)) {
      return from;
    }
    const isReplaced =
      identity === undefined
        ? !list && base.length !== value.length && content !== labels[index]!.content
        : !isEqual(identity, labels[index]!.identity) && !differsOnlyInId(base[from], value[index]);

    return isReplaced ? undefined : from;
  });
}

function differsOnlyInId(a: unknown, b: unknown): boolean {
  return isPlainObject(a) && isPlainObject(b) && deepEqual({ ...a, id: 0 }, { ...b, id: 0 });
}

/** The index in the baseline that the row's field says it has, or -1. */
function fieldOriginOf(list: FieldNode | undefined, index: number): number {
  const row = list && findChild(list, index);
  return row ? (baselineKeyOf(row)?.key ?? -1) : index;
}

/** The keys by which two records can be compared, or none if they can only be compared whole. */
function comparableKeys(base: any, value: any): unknown[] {
  const keys = isKeyed(value) && !Array.isArray(value) && isSameKind(base, value) ? keysOfBoth(value, base) : [];

  // A key that is an object would be another key after a reload.
  return keys.some(key => Object(key) === key) ? [] : keys;
}

/** The paths at which two values differ. They stop at a list, as its rows may have moved. */
export function changedPaths(before: any, after: any, path: Path = [], open = new Set<unknown>()): Path[] {
  if (isEqual(before, after)) {
    return [];
  }
  const keys = open.has(after) || path.length >= MAX_DEPTH ? [] : comparableKeys(before, after);

  if (!keys.length) {
    return deepEqual(before, after) ? [] : [path];
  }
  open.add(after);

  const paths = keys.flatMap(key =>
    hasEntry(before, key) === hasEntry(after, key)
      ? changedPaths(get(before, key), get(after, key), [...path, key], open)
      : [[...path, key]]
  );
  open.delete(after);
  return paths;
}
