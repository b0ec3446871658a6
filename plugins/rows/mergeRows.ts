// Which rows a list has, and in what order, after both the user and a new baseline have changed it.

import { invert, type RowIndexes, type RowMatch } from './matchRows.js';

/** One of the user's rows. */
export interface OwnRow {
  /** Its index in the old baseline. A row that the user added has none. */
  base: number | undefined;
  /** Its index in the new baseline. */
  theirs: number | undefined;
  isEdited: boolean;
}

/** A row of the merged list, by its index on each side that has it. */
export interface MergedRow {
  mine?: number | undefined;
  theirs?: number | undefined;
}

/**
 * Keeps both sides' additions and removals, and a row that they removed if the user edited it. The order is the user's
 * if they moved rows, and else the new baseline's.
 *
 * @param baseOfTheirs For each row of the new baseline, its index in the old one. Holes count as `undefined`.
 */
export function mergeRows(mine: readonly OwnRow[], baseOfTheirs: RowIndexes): MergedRow[] {
  const mineOfTheirs = invert(mine.map(row => row.theirs));
  const ownRows = mine.map(({ theirs }, index): MergedRow => ({ mine: index, theirs }));

  const ours = ownRows.filter(
    ({ theirs }, index) => theirs !== undefined || mine[index]!.base === undefined || mine[index]!.isEdited
  );
  const others = Array.from(
    baseOfTheirs,
    (base, theirs) => ownRows[mineOfTheirs[theirs]!] ?? (base === undefined ? { theirs } : [])
  ).flat();

  const oldOrder = mine.flatMap(row => row.base ?? []);
  const isMoved = oldOrder.some((base, index) => base < oldOrder[index - 1]!);

  return isMoved ? interleave(ours, others) : interleave(others, ours);
}

/**
 * For each row of the new baseline that the user has removed, its index in the old one. A row that may be another one
 * does not count as removed.
 *
 * @param onRemoved Is told of each, also of those in doubt, with its index in the old baseline and in the new one.
 */
export function removedRows(
  mine: readonly Pick<OwnRow, 'base'>[],
  matches: readonly (RowMatch | undefined)[],
  theirLength: number,
  onRemoved: (base: number, theirs: number) => void
): RowIndexes {
  const kept = new Set(mine.map(row => row.base));
  const removed: RowIndexes = new Array(theirLength);

  matches.forEach((match, index) => {
    if (match && !kept.has(index)) {
      removed[match.index] = match.isCertain ? index : undefined;
      onRemoved(index, match.index);
    }
  });
  return removed;
}

/** Adds the rows that only `rest` has. Those at its start or end stay there, and others stay before their successor. */
export function interleave<Row>(order: Row[], rest: Row[]): Row[] {
  const shared = new Set(order);
  const groups = new Map<Row | undefined, Row[]>();
  let group: Row[] = [];

  for (const row of rest) {
    if (shared.has(row)) {
      groups.set(groups.size ? row : undefined, group);
      group = [];
    } else {
      group.push(row);
    }
  }
  return [groups.get(undefined) ?? [], order.flatMap(row => [...(groups.get(row) ?? []), row]), group].flat();
}
