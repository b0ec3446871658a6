// A list that was restored whole over one with none of the rows that it knew. That may be a placeholder, so the list is
// restored again when the baseline brings another, and what the user has done to it meanwhile is done again.

import { descend, type FieldNode } from '../../core/tree/index.js';
import { deepEqual } from '../../core/values/index.js';
import { createMerge, merge } from '../reset/merge.js';
import { baselineIndexesOf } from '../rows/baselineIndexes.js';
import { labelRows } from '../rows/labels.js';
import { type Place, placeOf, toRows } from '../rows/place.js';
import { rowKeyOf } from '../rows/rowKey.js';
import type { Target } from './outcome.js';
import type { Path } from './paths.js';

export interface Guess {
  path: Path;
  /** The list as the stored edits made it, and as the user has left it. */
  restored: unknown;
  edited: unknown;
}

/** Makes the user's edits of a guess in the list that replaces it. */
export function carryEdits(
  root: FieldNode,
  { path, restored, edited }: Guess,
  next: unknown,
  origins: Target['origins']
): { value: unknown; isConflict: boolean } {
  if (deepEqual(restored, edited)) {
    return { value: next, isConflict: false };
  }
  // The fields have gone with the rebase, so they say nothing about these rows.
  const place: Place = { ...placeOf(root), node: undefined, path, make: () => descend(root, path) };
  const state = createMerge(deepEqual, new Set());
  const value = merge(state, place, restored, edited, next);

  const [before, after] = [toRows(next), toRows(value)];
  const identify = rowKeyOf(root.form, path, before, after);
  const indexes = baselineIndexesOf(undefined, labelRows(before, identify), labelRows(after, identify));

  origins.set(
    value,
    indexes.map(index => origins.get(next)?.[index!])
  );
  return { value, isConflict: state.conflicts.size > 0 };
}
