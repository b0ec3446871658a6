// Where the fields under a new baseline find theirs: a row's is that of the same row, wherever it is.

import {
  baselineKeyOf,
  type BaselineSource,
  childNodesOf,
  type FieldNode,
  hasOwnKey,
  isVacant,
  peekBaseline,
  readValue,
} from '../../core/tree/index.js';
import { deepEqual, hasEntry, isContainer, isEqual, keysOf, naturalValueAccessor } from '../../core/values/index.js';
import { primitiveIdOf } from '../rows/labels.js';
import type { RowIndexes } from '../rows/matchRows.js';
import { type Pairing, pairRows } from '../rows/pairRows.js';
import { isDeepest, type Place, placeIn, toRows } from '../rows/place.js';

const { get } = naturalValueAccessor;

export interface SourceFinder {
  sources: Map<FieldNode, BaselineSource>;
  /** Notes the sources at any depth under a place that keeps its value. */
  visit(place: Place, base: unknown, value: unknown, next: unknown): void;
  /** Notes the index that each row of a list has in its new baseline. A row with none keeps the baseline that it has. */
  setRows(list: Place, indexes: RowIndexes): void;
  /** Notes the sources of the keys of a container that is no list. */
  setKeys(place: Place, next: unknown): void;
}

/** @param indexesOf Chooses each row's index in the new baseline. */
export function createSourceFinder(indexesOf = indexesOfSameRows): SourceFinder {
  const sources = new Map<FieldNode, BaselineSource>();
  const open = new Set<unknown>();

  function visit(place: Place, base: unknown, value: unknown, next: unknown): void {
    const { node } = place;

    if (node) {
      base = peekBaseline(node);
      value = readValue(node);
    }
    if (isEqual(base, next) || isDeepest(place) || (!node && (isEqual(value, next) || open.has(value)))) {
      return;
    }
    open.add(value);

    if (!Array.isArray(value) || !Array.isArray(next)) {
      const childKeys = node ? childNodesOf(node).map(child => child.key) : [];
      const keys = isContainer(value) ? keysOf(value).filter(key => isContainer(get(value, key))) : [];

      setKeys(place, next);
      new Set([...childKeys, ...keys]).forEach(key =>
        visit(placeIn(place, key), get(base, key), get(value, key), get(next, key))
      );
    } else if (!deepEqual(base, next)) {
      const indexes = indexesOf(pairRows(place, toRows(base), value, next), value, next);

      setRows(place, indexes);
      indexes.forEach((target, index) => {
        if (target !== undefined) {
          visit(placeIn(place, index), get(base, index), get(value, index), next[target]);
        }
      });
    }
    open.delete(value);
  }

  function setRows(list: Place, indexes: RowIndexes): void {
    for (const row of list.node ? childNodesOf(list.node).filter(isVacant) : []) {
      sources.set(row, { key: row.key });
    }
    indexes.forEach((key, index) => {
      const row = placeIn(list, index);

      if (row.node || key !== index) {
        sources.set(row.make(), key === undefined ? { own: peekBaseline(row.make()) } : { key });
      }
    });
  }

  function setKeys({ node }: Place, next: unknown): void {
    for (const child of node ? childNodesOf(node) : []) {
      const key = baselineKeyOf(child)?.key;
      const isStillRenamed =
        key !== child.key && hasOwnKey(child) && isContainer(next) && hasEntry(next, key) && !hasEntry(next, child.key);

      if (key !== child.key && !isStillRenamed) {
        sources.set(child, { key: child.key });
      }
    }
  }

  return { sources, visit, setRows, setKeys };
}

/** A row that keeps its value takes no baseline that has another id, since resetting it would make it that row. */
function indexesOfSameRows({ rows }: Pairing, value: readonly unknown[], next: readonly unknown[]): RowIndexes {
  return rows.map(({ theirs, isCertain }, index) => {
    const id = primitiveIdOf(value[index]);
    return isCertain || id === undefined || id === primitiveIdOf(next[theirs!]) ? theirs : undefined;
  });
}
