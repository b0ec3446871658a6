// Makes stored edits in a baseline that may have changed since, each in the row that it was made in.

import { type Container, deepEqual, hasEntry, isIndex, keysOf, moveToEnd } from '../../core/values/index.js';
import { matchRows, type RowMatch } from '../rows/matchRows.js';
import { toRows } from '../rows/place.js';
import { rowKeys } from '../rows/rowKey.js';
import type { Edit, ListLabels } from './edit.js';
import { fillBlanks } from './fillBlanks.js';
import { isBlank, labelsBy } from './listLabels.js';
import { fits, isKeyed, type Path, valueAt, withEdit } from './paths.js';
import { addPath, covers, overlaps, type PathSet, pathSetOf } from './pathSet.js';
import type { Outcome, Target } from './outcome.js';
import { restoreList } from './restoreList.js';

interface ListMatch {
  matches: (RowMatch | undefined)[];
  isUnknown: boolean;
}

/** Returns the value with the edits made, and what became of each. Each container is copied once. */
export function applyEdits(
  target: Target,
  base: unknown,
  edits: readonly Edit[]
): { value: unknown; outcomes: Outcome[] } {
  const copies = new Set<unknown>();
  const listMatches = new Map<ListLabels, Map<unknown, ListMatch>>();
  let replaced: PathSet = new Map();
  let value = base;

  /** The lists that were restored whole over unknown ones. The edits that follow in them are as unsure. */
  const guessed: Path[] = [];

  // Drafts that were joined can have edits inside each other.
  const currentAt = (path: Path): unknown => valueAt(covers(replaced, path) ? value : base, path);

  function matchList(labels: ListLabels, list: unknown, path: Path): ListMatch {
    const known = listMatches.get(labels) ?? new Map<unknown, ListMatch>();

    if (!known.has(list)) {
      const current = labelsBy(labels, toRows(list), target.form, [...target.path, ...path]);
      const matches = matchRows(labels.rows, current, labels.isKeyed && !!rowKeys(target.form).rowKey);
      const isFound = labels.rows.some((label, index) => !isBlank(label) && matches[index]?.isCertain);
      const isUnknown = current.length ? !isFound && !labels.rows.every(isBlank) : labels.rows.length > 0;

      listMatches.set(labels, known.set(list, { matches, isUnknown }));
    }
    return known.get(list)!;
  }

  function locate(edit: Edit): Outcome {
    const outcome: Outcome = { edit, unknownList: guessed.find(list => covers(pathSetOf([list]), edit.path)) };
    const path: unknown[] = [];
    let container = currentAt(path);
    let listCount = 0;

    for (let key of edit.path) {
      const labels = Array.isArray(container) && edit.through?.[listCount++];

      if (labels) {
        const { matches, isUnknown } = matchList(labels, container, path);
        const match = isIndex(key) ? matches[key] : undefined;

        if (isUnknown && listCount === 1) {
          outcome.unknownList = [...path];
        }
        if (!match) {
          return { ...outcome, listWithoutRow: path };
        }
        key = match.index;
        outcome.isConflict ||= !match.isCertain;
      }
      path.push(key);
      container = currentAt(path);
    }
    if (edit.list && !listCount && matchList(edit.list.base, container, path).isUnknown) {
      outcome.unknownList = path;
    }
    return { ...outcome, path };
  }

  function apply(edit: Edit): Outcome {
    const outcome = locate(edit);
    const { path } = outcome;

    if (!path || !fits(value, path)) {
      return { ...outcome, path: undefined };
    }
    const current = valueAt(overlaps(replaced, path) ? value : base, path);
    const restored = restoreValue({ ...target, path: [...target.path, ...path] }, edit, current);
    const isIdle = deepEqual(current, restored.value);
    const [origins, earlier] = [restored.value, current].map(list => target.origins.get(list));

    if (origins) {
      // Later edits change the list in place, so that it keeps its origins.
      copies.add(restored.value);
      target.origins.set(restored.value, earlier ? origins.map(index => earlier[index!]) : origins);
    }
    if (origins && outcome.unknownList?.length === path.length) {
      guessed.push(path);
    }
    value = withEdit(value, 'value' in edit ? { path, value: restored.value } : { path }, copies);
    replaced = addPath(replaced, path);
    return { ...outcome, isIdle, isConflict: !isIdle && !!(outcome.isConflict || restored.isConflict) };
  }

  const outcomes = edits.map(apply);

  placeAddedKeys(value, outcomes, copies);
  return { value, outcomes };
}

/** Moves the keys that were added between others, as by a rename, from the end of their records. */
function placeAddedKeys(value: unknown, outcomes: readonly Outcome[], copies: ReadonlySet<unknown>): void {
  const records = new Map<Container, Map<unknown, number>>();

  for (const { edit, path, isIdle } of outcomes) {
    const record = edit.position !== undefined && path?.length && !isIdle && valueAt(value, path.slice(0, -1));

    if (copies.has(record) && isKeyed(record) && !Array.isArray(record) && hasEntry(record, path!.at(-1))) {
      records.set(record, (records.get(record) ?? new Map()).set(path!.at(-1), edit.position));
    }
  }
  records.forEach((positions, record) => {
    const keys = keysOf(record).filter(key => !positions.has(key));

    positions.forEach((position, key) => keys.splice(position, 0, key));
    moveToEnd(record, keys);
  });
}

function restoreValue(target: Target, edit: Edit, current: unknown): { value: unknown; isConflict?: boolean } {
  const { value, list, was } = edit;

  if (list && Array.isArray(value) && value.length === list.rows.length) {
    return restoreList(target, value, list, toRows(current), applyEdits);
  }
  return { value: was === undefined ? value : fillBlanks(target, value, current) };
}
