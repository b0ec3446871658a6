// Which of the user's rows is which row of the old baseline, and of a new one.

import { isEqual } from '../../core/values/index.js';
import { baselineIndexesOf } from './baselineIndexes.js';
import { labelRows, type RowLabel } from './labels.js';
import { followRows, matchRows, type RowIndexes, type RowMatch } from './matchRows.js';
import type { Place } from './place.js';
import { rowKeyOf } from './rowKey.js';
import { savedRowFinder, savedRowOf } from './savedRows.js';

export interface PairedRow {
  /** Its index in the old baseline, and in the new one. */
  base: number | undefined;
  theirs: number | undefined;
  /** False if the row in the new baseline may be another one. */
  isCertain: boolean;
}

export interface Pairing {
  isKeyed: boolean;
  rows: PairedRow[];
  /** For each row of the old baseline, where it is in the new one. */
  matches: (RowMatch | undefined)[];
}

type Rows = readonly unknown[];

export function pairRows({ form, path, node }: Place, base: Rows, mine: Rows, theirs: Rows): Pairing {
  const identify = rowKeyOf(form, path, base, mine, theirs);
  const labels = {
    base: labelRows(base, identify),
    mine: labelRows(mine, identify),
    theirs: labelRows(theirs, identify),
  };

  // The field of a row that was sent knows where it is, and a later row may look as that one did.
  const followable = labels.base.map((label, index) =>
    savedRowOf.has(base[index] as object) ? { identity: label.identity } : label
  );
  const origins = baselineIndexesOf(node, followable, labels.mine);

  if (identify) {
    linkSavedRows(labels, base, theirs);
  }
  return pairLabels(labels, origins, !!identify && { mine, theirs });
}

/** Lets a row of the old baseline that has no identity be followed to the new row that it was saved as. */
function linkSavedRows(labels: Record<'base' | 'theirs', RowLabel[]>, base: Rows, theirs: Rows): void {
  const known = new Set([undefined, ...labels.base.map(label => label.identity)]);
  const unknown = [...theirs.keys()].filter(index => !known.has(labels.theirs[index]!.identity));
  const indexes = new Map(unknown.map(index => [theirs[index], index]));
  const findSaved = savedRowFinder(theirs, unknown);

  labels.base.forEach((label, index) => {
    const row = base[index] as object;
    const saved = label.identity === undefined ? (indexes.get(savedRowOf.get(row)) ?? findSaved(row)) : undefined;

    if (saved !== undefined) {
      label.content = labels.theirs[saved]!.content = `saved ${saved}`;
    }
  });
}

/**
 * Needs only the labels of the old baseline, which is all that a draft has.
 *
 * @param origins For each of the user's rows, its index in the old baseline.
 * @param keyed The rows themselves, if the list has a `rowKey`.
 */
export function pairLabels(
  { base: baseLabels, mine: myLabels, theirs: theirLabels }: Record<'base' | 'mine' | 'theirs', readonly RowLabel[]>,
  origins: RowIndexes,
  keyed: Record<'mine' | 'theirs', Rows> | false
): Pairing {
  const matches = matchRows(baseLabels, theirLabels, !!keyed);
  const direct = followRows(myLabels, theirLabels);
  const taken = new Set<number>();

  const rows = origins.map((index): PairedRow => ({
    base: index,
    theirs: undefined,
    isCertain: true,
  }));

  function pair(
    find: (index: number, match: RowMatch | undefined) => number | undefined | false,
    isCertain = true
  ): void {
    rows.forEach((row, index) => {
      const found = row.theirs === undefined && find(index, matches[row.base!]);

      if (typeof found === 'number' && !taken.has(found)) {
        taken.add(found);
        Object.assign(row, { theirs: found, isCertain });
      }
    });
  }

  // A write may have put another row in the old one's place.
  const keepsIdentity = (index: number): boolean =>
    isEqual(myLabels[index]!.identity, baseLabels[rows[index]!.base!]!.identity);

  // The surest evidence comes first.
  pair(index => myLabels[index]!.content === undefined && direct[index]);
  pair((index, match) => match?.isCertain && keepsIdentity(index) && match.index);
  pair(index => direct[index]);
  pair((_, match) => match?.index, false);

  if (keyed) {
    const { mine, theirs } = keyed;
    const old = new Set(matches.map(match => match?.index));
    const findSaved = savedRowFinder(
      theirs,
      [...theirs.keys()].filter(index => !old.has(index) && !taken.has(index))
    );

    pair(index => rows[index]!.base === undefined && myLabels[index]!.identity === undefined && findSaved(mine[index]));
  }
  return { isKeyed: !!keyed, rows, matches };
}
