import { baselineKeyOf, type FieldNode, findChild } from '../../core/tree/index.js';
import type { RowLabel } from './labels.js';
import { followRows, type RowIndexes } from './matchRows.js';

/**
 * For each row of a list, the index of the row in the list's baseline that it came from. An added row has none.
 *
 * Fields know where list operations have moved them. Labels also show what a plain write has moved.
 *
 * @param list The list's field, if that was made.
 */
export function baselineIndexesOf(
  list: FieldNode | undefined,
  base: readonly RowLabel[],
  rows: readonly RowLabel[]
): RowIndexes {
  const followed = followRows(rows, base);
  const taken = new Set(followed);

  return followed.map((found, index) => {
    const row = list && findChild(list, index);
    const origin = row ? baselineKeyOf(row)?.key : index;

    if (found !== undefined || !(origin < base.length) || taken.has(origin)) {
      return found;
    }
    taken.add(origin);
    return origin;
  });
}
