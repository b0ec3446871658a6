// How to put the fields of a list back where they were, and give the rows that were removed their baselines again.

import {
  baseline,
  baselineKeyOf,
  type BaselineSource,
  descend,
  type FieldNode,
  isPresent,
  pathOf,
  type Placement,
  type Plan,
  readSharedValue,
  type Rearrangement,
  setBaselineSource,
  subtreeOf,
} from '../../core/tree/index.js';
import { deepEqual, isEqual } from '../../core/values/index.js';

export interface ListChange {
  plan: Plan;
  /** The baseline of the list, if rows were removed. */
  base: unknown;
  removed: RemovedRow[];
}

interface RemovedRow {
  key: unknown;
  baseline: unknown;
  /** Where the row, and the fields in it that had moved, had their baselines. The paths start at the list. */
  sources: [path: unknown[], source: BaselineSource][];
}

/** Call it before the fields move. */
export function describeMoves({ list, before, after }: Rearrangement): ListChange {
  const nextKeys = new Map<FieldNode | undefined, unknown>();
  const plan: [unknown, Placement?][] = [];
  const removed: RemovedRow[] = [];

  after.forEach((row, key) => nextKeys.set(row, key));
  before.forEach((row, key) => {
    if (row && nextKeys.has(row) && row !== after.get(key)) {
      plan.push([key, { from: nextKeys.get(row) }]);
    } else if (row && isPresent(row)) {
      removed.push(describeRow(row));
      plan.push([key, { value: readSharedValue(row) }]);
    } else {
      plan.push([key]);
    }
  });
  return { plan, base: removed.length ? baseline(list).value : undefined, removed };
}

function describeRow(row: FieldNode): RemovedRow {
  const sources = subtreeOf(row)
    .filter(node => node === row || !isEqual(baselineKeyOf(node)?.key, node.key))
    .map((node): RemovedRow['sources'][number] => [
      pathOf(node).slice(row.depth - 1),
      baselineKeyOf(node) ?? { own: baseline(node).value },
    ]);

  return { key: row.key, baseline: baseline(row).value, sources };
}

/** Call it once the plan has been carried out. */
export function restoreBaselines(list: FieldNode, { base, removed }: ListChange): void {
  // Once the list has another baseline, the indexes that its rows came from mean nothing.
  const hasSameBase = removed.length > 0 && deepEqual(base, baseline(list).value);

  for (const row of removed) {
    row.sources.forEach(([path, source]) => setBaselineSource(descend(list, path), source));

    if (!hasSameBase) {
      setBaselineSource(descend(list, [row.key]), { own: row.baseline });
    }
  }
}
