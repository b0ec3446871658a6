// Restores a list whose rows were added, removed or moved. With `rowKey` it is merged row by row, and else kept whole.

import { deepEqual, hasEntry, isPlainObject, keysOf, put } from '../../core/values/index.js';
import { mergeRows, removedRows } from '../rows/mergeRows.js';
import { pairLabels } from '../rows/pairRows.js';
import { rowKeys } from '../rows/rowKey.js';
import type { Edit, ListEdit, RowEdit } from './edit.js';
import { fillBlanks } from './fillBlanks.js';
import { contentsBy, labelsBy } from './listLabels.js';
import { matcherOf } from './omitted.js';
import type { ApplyEdits, Target } from './outcome.js';
import { isKeyed, valueAt } from './paths.js';

type Rows = readonly unknown[];

export function restoreList(
  target: Target,
  mine: Rows,
  { base, contents, rows: kept }: ListEdit,
  theirs: Rows,
  applyEdits: ApplyEdits
): { value: Rows; isConflict: boolean } {
  const { form, path } = target;
  const isMerged = base.isKeyed && !!rowKeys(form).rowKey;
  const isOmitted = matcherOf(base.omitted);
  const theirContents = contentsBy(base, theirs);
  const isUnchanged = (from: number, index: number): boolean =>
    from >= contents.length || contents[from] === theirContents[index];

  const { rows, matches } = pairLabels(
    { base: base.rows, mine: labelsBy(base, mine, form, path), theirs: labelsBy(base, theirs, form, path) },
    kept.map(row => row?.from),
    isMerged && { mine, theirs }
  );
  let isConflict = false;

  const targetAt = (index: number): Target => ({
    ...target,
    path: [...path, index],
    isBlanked: other => isOmitted(other.slice(path.length)) || target.isBlanked(other),
  });

  /** The user's row, with what is not stored taken from the same row of the baseline. */
  function restoreRow(index: number, at: Target): unknown {
    const { theirs: theirIndex, isCertain } = rows[index]!;
    const [row, origin] = [mine[index], kept[index]];

    if (theirIndex === undefined || !(isMerged || isCertain)) {
      isConflict ||= !!origin;
      return row;
    }
    const other = theirs[theirIndex];

    if (!origin) {
      const filled = fillBlanks(at, row, other);
      const joined = isMerged ? withMissingKeys(filled, other) : filled;

      isConflict ||= !deepEqual(joined, other);
      return joined;
    }
    const edits = origin.edits.map(edit => withValue(edit, row));
    const { value, outcomes } = applyEdits(at, other, edits);
    const isFit = outcomes.every(outcome => outcome.path);

    isConflict ||= !isFit || outcomes.some(outcome => outcome.isConflict) || (!isCertain && edits.length > 0);
    return isFit && (isMerged || isUnchanged(origin.from, theirIndex)) ? value : fillBlanks(at, row, value);
  }

  if (!isMerged) {
    const value = mine.map((_, index) => restoreRow(index, targetAt(index)));
    const isSameBase = base.rows.length === theirs.length && theirs.every((_, index) => isUnchanged(index, index));

    target.origins.set(
      value,
      rows.map(row => (row.isCertain ? row.theirs : undefined))
    );
    return { value, isConflict: isConflict || !isSameBase };
  }
  const removed = removedRows(rows, matches, theirs.length, (from, index) => {
    isConflict ||= !isUnchanged(from, index);
  });
  const order = mergeRows(
    rows.map((row, index) => ({ ...row, isEdited: kept[index]?.edits.length !== 0 })),
    removed
  );
  const value = order.map((row, index) =>
    row.mine === undefined ? theirs[row.theirs!] : restoreRow(row.mine, targetAt(index))
  );

  target.origins.set(
    value,
    order.map(row => row.theirs)
  );
  return { value, isConflict };
}

function withValue({ path, was = '', position, through, list }: RowEdit, row: unknown): Edit {
  const container = valueAt(row, path.slice(0, -1));
  const isRemoval = path.length > 0 && isKeyed(container) && !hasEntry(container, path.at(-1));

  return isRemoval ? { path, was, through } : { path, was, position, through, list, value: valueAt(row, path) };
}

/** A row that the user added has been saved since, and may have got more, such as its id. */
function withMissingKeys(row: unknown, saved: unknown): unknown {
  if (!isPlainObject(row) || !isPlainObject(saved)) {
    return row;
  }
  const keys = keysOf(saved) as string[];
  return keys.reduce((all, key) => put(all, key, (hasEntry(row, key) ? row[key] : null) ?? saved[key]), { ...row });
}
