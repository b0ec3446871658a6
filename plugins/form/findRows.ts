import { type FieldNode, pathOf, readValue } from '../../core/tree/index.js';
import { labelRows, primitiveIdOf } from '../rows/labels.js';
import { followRows, type RowIndexes } from '../rows/matchRows.js';
import { rowKeyOf } from '../rows/rowKey.js';

/**
 * Where the rows of an earlier array are in a list that has been given a whole new one since.
 *
 * @param indexOfField Where a row's field is. That is the answer for a row that nothing else tells apart.
 */
export function findRows(
  list: FieldNode,
  before: readonly unknown[],
  indexOfField: (index: number) => number | undefined
): RowIndexes {
  const after: readonly unknown[] = readValue(list);
  const [old, current] = [new Set(before), new Set(after)];

  // Sorting and filtering keep the very same rows, which tells apart even those that look alike.
  const identify =
    rowKeyOf(list.form, pathOf(list), before, after) ??
    ((row: unknown) => (old.has(row) && current.has(row) ? row : primitiveIdOf(row)));

  const [oldLabels, labels] = [labelRows(before, identify), labelRows(after, identify)];
  const followed = followRows(oldLabels, labels);
  const taken = new Set(followed);

  return oldLabels.map(({ identity }, index) => {
    const guess = indexOfField(index)!;
    const isSameRow = identity === undefined ? after.length >= before.length : identity === labels[guess]?.identity;

    return followed[index] ?? (isSameRow && guess < after.length && !taken.has(guess) ? guess : undefined);
  });
}
