// Rearranging the rows of a list. A row's node is given another key, so none of its state needs to be realigned.

import { baseline, baselineKeyOf, baselineSource } from './baseline.js';
import { childOf, childrenChanged, createChild, initialize, placeChanged, rowsMoved } from './children.js';
import { clearSubtree, type Hook, hook } from './hook.js';
import { departuresByIndex, idOf } from './identity.js';
import type { FieldNode } from './node.js';
import { readValue } from './value.js';
import { write } from './write.js';

/** One row of the new list: the index that it has now, or the value of a row to insert. */
export type RowPlan = number | { value: unknown };

export interface Rearrangement {
  list: FieldNode;
  plan: readonly RowPlan[];
}

/** A list operation is about to happen. Its write, whose cause is `list`, comes next. */
export const beforeRearrange: Hook<Rearrangement> = hook();

/** A row has another index. */
export const onMove: Hook<FieldNode> = hook();

export function lengthOf(list: FieldNode): number {
  return Array.isArray(list.stored) ? list.stored.length : 0;
}

export function rowsOf(list: FieldNode): FieldNode[] {
  return Array.from({ length: lengthOf(list) }, (_, index) => childOf(list, index));
}

/** Adds, removes and moves rows in one write. Call it inside an action. */
export function rearrange(list: FieldNode, plan: readonly RowPlan[]): void {
  const values = readValue(list);
  const rows = rowsOf(list);

  if (plan.length === rows.length && plan.every((row, index) => row === index)) {
    return;
  }
  // Injectors can throw, so new rows are made before anything moves.
  const nextRows = plan.map((row, index) => (typeof row === 'number' ? rows[row]! : makeRow(list, index, row.value)));
  const nextValues = plan.map(row => (typeof row === 'number' ? values[row] : row.value));

  beforeRearrange.emit(list.form, { list, plan });
  placeRows(list, nextRows);
  write(list, nextValues, list.isTransient, 'list');
}

function makeRow(list: FieldNode, index: number, value: unknown): FieldNode {
  const isAppended = index >= lengthOf(list);
  const waiting = isAppended ? list.childNodes?.get(index) : undefined;
  const row = waiting ?? createChild(list, index, value);

  baselineSource(row).value = { own: value };

  // Somebody asked for this index before it had a row, and keeps their field.
  if (waiting) {
    clearSubtree(row);
    return row;
  }
  const counts = departuresByIndex(list);

  // The row that is about to leave this index must have its id before the count moves on.
  if (!isAppended) {
    idOf(childOf(list, index));
    counts[index] = (counts[index] ?? 0) + 1;
  }
  idOf(row);
  initialize(row);
  return row;
}

/** Gives each row the index that it has in `nextRows`, and detaches the others. The caller then writes the values. */
export function placeRows(list: FieldNode, nextRows: readonly (FieldNode | undefined)[]): void {
  readValue(list);

  const children = (list.childNodes ??= new Map<unknown, FieldNode>());
  const staying = new Set(nextRows);
  const counts = departuresByIndex(list);
  const moved: FieldNode[] = [];

  for (let index = 0; index < Math.max(lengthOf(list), nextRows.length); index++) {
    const row = children.get(index);
    const next = nextRows[index];

    if (row !== next && (index < lengthOf(list) || (next && next.key !== index))) {
      if (row) {
        idOf(row);
      }
      counts[index] = (counts[index] ?? 0) + 1;
      children.delete(index);

      if (row && !staying.has(row)) {
        detach(row);
      }
    }
  }
  // Indexes past the end, and keys that are no index, stay behind the rows.
  const others = [...children].filter(([, child]) => !staying.has(child));
  children.clear();

  nextRows.forEach((row, index) => {
    if (row) {
      children.set(index, row);

      if (row.key !== index) {
        const place = baselineKeyOf(row);

        if (place) {
          baselineSource(row).value = place.key === index ? undefined : { index: place.key };
        }
        row.key = index;
        placeChanged.notify(row);
        moved.push(row);
      }
    }
  });
  others.forEach(([key, child]) => children.set(key, child));

  rowsMoved.notify(list);
  childrenChanged.notify(list);
  moved.forEach(row => onMove.emit(list.form, row));
}

function detach(row: FieldNode): void {
  clearSubtree(row);
  baselineSource(row).value = { own: baseline(row).value };
  row.parent = null;
  placeChanged.notify(row);
}
