// A three-way merge: `base` is the old baseline, `mine` the value, and `theirs` the new baseline. It changes nothing,
// and notes what has to happen to the fields.

import type { FieldNode, Plan } from '../../core/tree/index.js';
import {
  type Container,
  copy,
  deepEqual,
  deleteEntry,
  hasEntry,
  isContainer,
  isMapLike,
  isPlainObject,
  isSameKind,
  isSameList,
  isSetLike,
  keysOf,
  keysOfBoth,
  moveToEnd,
  naturalValueAccessor,
  put,
} from '../../core/values/index.js';
import { mergeRows, removedRows } from '../rows/mergeRows.js';
import { pairRows } from '../rows/pairRows.js';
import { isDeepest, type Place, placeIn, toRows } from '../rows/place.js';
import { planRows } from '../rows/planRows.js';
import { savedRowOf } from '../rows/savedRows.js';
import { createSourceFinder, type SourceFinder } from './baselineSources.js';
import type { Equality } from './dirty.js';

const { get } = naturalValueAccessor;

export interface Merge {
  isEqual: Equality;
  /** The fields at and above those whose transient values are edits. */
  withTransientEdits: ReadonlySet<FieldNode | undefined>;
  conflicts: Set<FieldNode>;
  plans: Map<FieldNode, Plan>;
  baselines: SourceFinder;
  /** The values that are being merged. Meeting one again inside itself closes a cycle. */
  open: Set<unknown>;
}

export function createMerge(isEqual: Equality, withTransientEdits: Merge['withTransientEdits']): Merge {
  const baselines = createSourceFinder();
  return { isEqual, withTransientEdits, conflicts: new Set(), plans: new Map(), baselines, open: new Set() };
}

export function merge(state: Merge, place: Place, base: unknown, mine: unknown, theirs: unknown): unknown {
  const { isEqual, open } = state;
  const isClean = Object.is(base, mine) || isEqual(base, mine);
  const isSettled = isClean ? !place.node && deepEqual(mine, theirs) : isEqual(base, theirs) || isEqual(theirs, mine);
  let merged: unknown;

  // Even a clean value is entered, since fields go with their rows, and so does what unmade fields would inherit.
  if (!isSettled && !open.has(mine) && !isDeepest(place)) {
    open.add(mine);
    merged = (Array.isArray(mine) ? mergeList : mergeRecord)(state, place, isClean ? mine : base, mine, theirs);
    open.delete(mine);
  }
  if (merged) {
    return merged;
  }
  if (!isClean && !isSettled) {
    state.conflicts.add(place.make());
  }
  state.baselines.visit(place, base, isClean ? theirs : mine, theirs);
  return isClean ? theirs : mine;
}

/** Merges what the form has for a transient field. No field shows that value, so none moves. */
export function mergeBehind(state: Merge, place: Place, base: unknown, mine: unknown, theirs: unknown): unknown {
  const apart = { ...createMerge(state.isEqual, new Set()), conflicts: state.conflicts };

  return merge(apart, { ...place, node: undefined }, base, mine, theirs);
}

function mergeChild(state: Merge, place: Place, base: unknown, mine: unknown, theirs: unknown): unknown {
  if (!place.node?.isTransient) {
    return merge(state, place, base, mine, theirs);
  }
  state.baselines.visit(place, base, mine, theirs);
  return mergeBehind(state, place, base, mine, theirs);
}

/** Returns nothing if the values cannot be merged key by key. */
function mergeRecord(state: Merge, place: Place, base: any, mine: any, theirs: any): unknown {
  if (!isRecord(mine) || !isSameKind(mine, theirs) || !isSameKind(mine, base ?? mine)) {
    return undefined;
  }
  let merged = theirs;

  state.baselines.setKeys(place, theirs);

  for (const key of keysOfBoth(theirs, mine)) {
    const value = mergeChild(state, placeIn(place, key), get(base, key), get(mine, key), get(theirs, key));
    const isDeleted = value === undefined && !!base && hasEntry(base, key) && !hasEntry(mine, key);

    if (isDeleted || !Object.is(value, get(theirs, key))) {
      merged = merged === theirs ? copy(theirs) : merged;

      if (isDeleted) {
        deleteEntry(merged, key);
      } else {
        merged = put(merged, key, value);
      }
    }
  }
  // A key that the user has renamed stays where it is among the others.
  if (merged !== theirs && (mine instanceof Map || isPlainObject(mine))) {
    const kept = keysOf(mine).filter(key => hasEntry(merged, key));

    if (kept.some((key, index) => index > 0 && hasEntry(theirs, key) && !hasEntry(theirs, kept[index - 1]))) {
      moveToEnd(merged, [...kept, ...keysOf(theirs).filter(key => hasEntry(merged, key) && !hasEntry(mine, key))]);
    }
  }
  return merged;
}

function isRecord(value: unknown): value is Container {
  return (
    isPlainObject(value) || isMapLike(value) || (isContainer(value) && !isSetLike(value) && keysOf(value).length > 0)
  );
}

/** Returns nothing if the list has to be kept whole. */
function mergeList(state: Merge, place: Place, base: any, mine: any, theirs: any): unknown {
  if (!Array.isArray(theirs) || !Array.isArray(base ?? [])) {
    return undefined;
  }
  const { isEqual, conflicts } = state;
  const old = toRows(base);
  const { isKeyed, matches, ...pairing } = pairRows(
    base === mine ? { ...place, node: undefined } : place,
    old,
    mine,
    theirs
  );

  const rows = pairing.rows.map((row, index) => {
    const at = placeIn(place, index);
    const isChanged = base !== mine && (row.base === undefined || !isEqual(old[row.base], mine[index]));

    return { ...row, at, isEdited: isChanged || state.withTransientEdits.has(at.node) };
  });
  const editedAndRemoved = rows.filter(row => row.base !== undefined && row.theirs === undefined && row.isEdited);
  const isRearranged = !base || old.length !== mine.length || rows.some((row, index) => row.base !== index);

  if (!isKeyed && (isRearranged || editedAndRemoved.length)) {
    conflicts.add(place.make());
    state.baselines.visit(place, base, mine, theirs);
    return mine;
  }
  editedAndRemoved.forEach(row => conflicts.add(row.at.make()));

  // The rows that the user removed stay removed, which is a conflict if the new baseline has changed them.
  const removed = removedRows(rows, matches, theirs.length, (index, target) => {
    if (savedRowOf.get(old[index] as object) !== theirs[target] && !isEqual(old[index], theirs[target])) {
      conflicts.add(place.make());
    }
  });
  const order = mergeRows(rows, removed);

  const values = order.map(({ mine: index, theirs: target }) => {
    if (index === undefined || target === undefined) {
      return index === undefined ? theirs[target!] : mine[index];
    }
    const { at, base: origin, isCertain, isEdited } = rows[index]!;
    const [was, is, next] = [old[origin!], mine[index], theirs[target]];

    if (!isCertain && isEdited && !isEqual(was, next) && !isEqual(next, is)) {
      conflicts.add(at.make());
    }
    return mergeChild(state, at, was, is, next);
  });

  // Without `rowKey`, a list that only grows or shrinks at its end keeps its fields, as in a plain write.
  if (isKeyed || order.some((row, index) => index < mine.length && row.mine !== index)) {
    const placements = order.map((row, index) =>
      row.mine === undefined ? { value: values[index], source: { key: row.theirs } } : { from: row.mine }
    );
    state.plans.set(place.make(), planRows(mine.length, placements));
  }
  state.baselines.setRows(
    place,
    rows.map((row, index) => row.theirs ?? (state.plans.has(place.node!) ? undefined : index))
  );
  return isSameList(values, theirs) ? theirs : values;
}
