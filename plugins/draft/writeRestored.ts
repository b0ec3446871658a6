// Puts a restored draft into the form, under the edits that the form has already.

import {
  baseline,
  descend,
  type FieldNode,
  prepareMoves,
  readValue,
  setRowOrigins,
  write,
} from '../../core/tree/index.js';
import { deepEqual, isEqual, isPlainObject, keysOf, naturalValueAccessor } from '../../core/values/index.js';
import { isEmptyObject, markAdded } from '../controls/addedKeys.js';
import { isUnset } from '../controls/emptyValue.js';
import { createMerge, merge } from '../reset/merge.js';
import { labelRows } from '../rows/labels.js';
import { followRows, type RowIndexes } from '../rows/matchRows.js';
import { isDeepest, type Place, placeIn, placeOf, toRows } from '../rows/place.js';
import { rowKeyOf } from '../rows/rowKey.js';
import { changedPaths } from './findEdits.js';
import { isKeyed, type Path, valueAt } from './paths.js';

const { get } = naturalValueAccessor;

/**
 * Returns the paths that changed, and the fields where the form's own edits were kept in place of the draft's.
 *
 * @param base What the form would hold without its own edits.
 * @param origins The index in the baseline of each row, for the lists in `restored` that were stored whole.
 * @param guessed The lists that the form holds from an earlier try. Their rows may be right, and yet lack their baselines.
 */
export function writeRestored(
  root: FieldNode,
  base: unknown,
  restored: unknown,
  origins: ReadonlyMap<unknown, RowIndexes>,
  guessed: readonly Path[]
): { changed: Path[]; overruled: FieldNode[] } {
  const current = readValue(root);
  const state = createMerge(deepEqual, new Set());
  const value = merge(state, placeOf(root), base, current, restored);
  const changed = changedPaths(current, value);
  const seen = new Set<unknown>();

  // Rows that moved must know their baselines, or else the next save or rebase would pair them by index.
  function setOrigins(place: Place, before: unknown, after: unknown): void {
    if (isEqual(before, after) || !isKeyed(after) || isDeepest(place) || seen.has(after)) {
      return;
    }
    seen.add(after);

    if (origins.has(after) || (place.node && state.plans.get(place.node)?.length)) {
      setRowOrigins(place.make(), origins.get(after) ?? followBaseline(place, toRows(after)));
    }
    // An optional object that was typed into goes again when it is emptied, also after a reload.
    if (isUnset(before) && isPlainObject(after) && typeof place.path.at(-1) === 'string' && !isEmptyObject(after)) {
      markAdded(place.make());
    }
    for (const key of keysOf(after)) {
      setOrigins(placeIn(place, key), origins.has(after) ? undefined : get(before, key), get(after, key));
    }
  }

  if (changed.length) {
    // As a rebase, it validates no field for the first time and is no step to undo.
    write(root, value, root.isTransient, 'rebase', prepareMoves(state.plans));
  }
  if (root.form.accessor === naturalValueAccessor) {
    if (changed.length) {
      setOrigins(placeOf(root), current, value);
    }
    guessed.forEach(path => setRowOrigins(descend(root, path), origins.get(valueAt(restored, path)) ?? []));
  }
  return { changed, overruled: [...state.conflicts] };
}

function followBaseline({ form, path, make }: Place, rows: readonly unknown[]): RowIndexes {
  const base = toRows(baseline(make()).value);
  const identify = rowKeyOf(form, path, base, rows);

  return followRows(labelRows(rows, identify), labelRows(base, identify));
}
