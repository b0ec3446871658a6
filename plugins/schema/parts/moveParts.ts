// The parts of rows travel with their fields.

import type { Rearrangement } from '../../../core/tree/index.js';
import { withEntry } from './entries.js';
import { type Assembly, findPart, markChanged, markStale, nearestPart, Part, type PartTree } from './part.js';

export function moveParts(tree: PartTree, { list, before, after, isWholeWrite }: Rearrangement): void {
  const { part, isExact } = nearestPart(tree, list);
  const { children, assembly } = part;

  if (!isExact || !children) {
    return;
  }
  const byField = new Map([...before].map(([key, row]) => [row, findPart(part, key)]));

  before.forEach((_, key) => children.delete(findPart(part, key)?.key));
  after.forEach((row, key) => {
    if (row) {
      byField.get(row)?.moveTo(key);
    }
  });

  if (isWholeWrite && !part.isStale && assembly?.entries.length !== undefined) {
    const departed = [...byField.values()].filter(row => row && children.get(row.key) !== row) as Part[];

    [assembly.changed, assembly.pending, assembly.failed].forEach(set => departed.forEach(row => set.delete(row)));
    part.isRearranged = followRows(tree, part, assembly, after as Map<number, unknown>);
  }
  (part.isRearranged ? markChanged : markStale)(part);
}

/** Updates an array's assembly at the cost of the indexes that change. Fails if the array no longer comes apart. */
function followRows(tree: PartTree, part: Part, assembly: Assembly, after: ReadonlyMap<number, unknown>): boolean {
  const oldLength = assembly.entries.length!;
  let length = oldLength;

  after.forEach((row, index) => (length += +!!row - +(index < oldLength)));

  const split = tree.dialect.split!(part.schema, length, tree.options);

  if (!split) {
    return false;
  }
  assembly.split = split;

  after.forEach((row, index) => {
    assembly.size -= assembly.entries.map.get(index)?.size ?? 0;
    assembly.entries = withEntry(assembly.entries, index, undefined, length);

    if (row) {
      const child = findPart(part, index) ?? new Part(part, index, split.schemaAt(index));

      child.moveTo(index);
      assembly.changed.add(child);
    } else {
      assembly.entries.map.delete(index);
    }
  });
  return true;
}
