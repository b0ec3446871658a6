// Describes each write by what takes it back. A change holds paths and values, and never a field.

import {
  baseline,
  type BaselineSource,
  baselineSource,
  beforeRearrange,
  type FieldNode,
  type Form,
  onWrite,
  pathOf,
  reachesForm,
  readValue,
  type Rearrangement,
  type RowPlan,
  rowsOf,
  type Write,
} from '../../core/tree/index.js';
import { hasEntry, isEqual } from '../../core/values/index.js';

/** Stands for the value of a key that did not exist. */
export const ABSENT: unique symbol = Symbol();

export interface Change {
  path: readonly unknown[];
  /** What was at the path before. */
  value: unknown;
  /** False for a container that only changed because a field under it did. */
  isOrigin: boolean;
  rows?: RowChange;
}

/** How to take a list operation back without replacing the rows' fields. */
export interface RowChange {
  plan: RowPlan[];
  /** The length of the list that the plan applies to. */
  length: number;
  /** The baseline of the list, and those of its rows, before the operation. */
  base: unknown;
  baselines: { source: BaselineSource | undefined; value: unknown }[];
}

/** Calls `record` for each write that reaches the form. The changes are to be taken back last to first. */
export function watchChanges(form: Form, record: (changes: Change[], write: Write) => void): void {
  let rearranged: Change | undefined;

  beforeRearrange.listen(form, rearrangement => (rearranged = describeRows(rearrangement)));

  onWrite.listen(form, write => {
    const { origin, top, previous, cause } = write;
    const rowChange = cause === 'list' ? rearranged : undefined;
    const isAdded = addsKey(write);

    rearranged = undefined;

    if (!reachesForm(write)) {
      return;
    }
    const changes: Change[] = [];

    // Rows alone cannot bring back a missing list, its holes, or the container that was rebuilt around it.
    const isNeeded = rowChange ? top !== origin || !isDense(previous) : isAdded || !isEqual(previous, readValue(top));

    if (isNeeded) {
      changes.push({ path: pathOf(top), value: isAdded ? ABSENT : previous, isOrigin: top === origin });
    }
    record(rowChange ? [...changes, rowChange] : changes, write);
  });
}

function isDense(list: unknown): boolean {
  return Array.isArray(list) && Object.keys(list).length === list.length;
}

/** The fields that were written to since their parent was last assembled, by the parent's `unmerged`. */
const writtenSince = new WeakMap<FieldNode[], WeakSet<FieldNode>>();

// The parent is stale, and assembling it would cost its width. What it lacks was absent, unless written since.
function addsKey({ top }: Write): boolean {
  const { parent } = top;

  if (!parent?.unmerged || !top.isUnmerged || hasEntry(parent.stored, top.key)) {
    return false;
  }
  const written = writtenSince.get(parent.unmerged) ?? new WeakSet();
  const isFirst = !written.has(top);

  writtenSince.set(parent.unmerged, written.add(top));
  return isFirst;
}

function describeRows({ list, plan }: Rearrangement): Change {
  const value = readValue(list);
  const rows = rowsOf(list);
  const inverse = rows.map((_, index): RowPlan => ({ value: value[index] }));

  plan.forEach((row, index) => typeof row === 'number' && (inverse[row] = index));

  return {
    path: pathOf(list),
    value,
    isOrigin: true,
    rows: {
      plan: inverse,
      length: plan.length,
      base: baseline(list).value,
      baselines: rows.map(row => ({ source: baselineSource(row).value, value: baseline(row).value })),
    },
  };
}
