// Which row of one array is which row of another.

import { indexByValue, REPEATED, type RowLabel } from './labels.js';

/** For each row of one array, its index in another, if it has one. */
export type RowIndexes = (number | undefined)[];

export interface RowMatch {
  index: number;
  /** False if a row that was never seen has taken the index: the same row with changes, or another one. */
  isCertain: boolean;
}

/** Finds the rows that can be told apart in both arrays, by their identity or else by their content. */
export function followRows(before: readonly RowLabel[], after: readonly RowLabel[]): RowIndexes {
  const found: RowIndexes = before.map(() => undefined);

  for (const name of ['identity', 'content'] as const) {
    const targets = indexByValue(after.map(label => label[name]));

    indexByValue(before.map(label => label[name])).forEach((index, value) => {
      if (index !== REPEATED && targets.get(value) !== REPEATED) {
        found[index] ??= targets.get(value);
      }
    });
  }
  return found;
}

/**
 * For each row of `before`, where it is in `after`, or `undefined` if it is gone. A row that cannot be followed goes by
 * its index, unless another old row has that.
 *
 * @param isKeyed Whether the identities come from `rowKey`, so that a row with another identity is another row.
 */
export function matchRows(
  before: readonly RowLabel[],
  after: readonly RowLabel[],
  isKeyed: boolean
): (RowMatch | undefined)[] {
  const followed = followRows(before, after);
  const taken = new Set(followed);
  const [old, next] = [before, after].map(labels => indexByValue(labels.map(label => label.identity)));

  return before.map(({ identity, content }, index) => {
    const other = after[index];

    if (followed[index] !== undefined) {
      return { index: followed[index], isCertain: true };
    }
    if (!other || taken.has(index) || (isKeyed && old!.get(identity) === index && !next!.has(identity))) {
      return undefined;
    }
    const isBlank = identity === undefined && content === undefined;
    return { index, isCertain: isBlank || (identity === other.identity && content === other.content) };
  });
}

/** Turns the indexes of one array's rows in another into those of the other's rows in the first. */
export function invert(indexes: RowIndexes): RowIndexes {
  const inverse: RowIndexes = [];

  indexes.forEach((target, index) => {
    if (target !== undefined) {
      inverse[target] ??= index;
    }
  });
  return inverse;
}
