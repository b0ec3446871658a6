// Which rows the tree shows. Only open branches are walked, a page at a time, so the size of the form does not matter.

import { idOf } from '../../core/tree/index.js';
import { childKeysOf, childPlaceOf, keyText, type Place } from '../places.js';

const PAGE_SIZE = 25;

export interface Row {
  readonly id: string;
  readonly parent: Row | undefined;
  readonly level: number;
  readonly place: Place;
  readonly childCount: number;
  readonly isOpen: boolean;
  /** Set on a row that stands for children of `parent` that are left out: how many, and the index that it leads to. */
  readonly skipped?: { count: number; pageStart: number };
}

export class Outline {
  /** The open branches, each with the index of the first child that it shows. */
  private readonly pageStarts = new Map<string, number>([['', 0]]);

  rows(top: Place): Row[] {
    return this.rowsFrom(top, undefined);
  }

  open(row: Row, pageStart = 0): void {
    this.pageStarts.set(row.id, pageStart);
  }

  close(row: Row): void {
    this.pageStarts.delete(row.id);
  }

  /** Opens the way to a path, as far as it exists, and returns the id of the row at its end. */
  reveal(top: Place, path: readonly unknown[]): string {
    let place = top;
    let id = '';

    for (const key of path.slice(place.path.length)) {
      const index = childKeysOf(place).findIndex(other => keyText(other) === keyText(key));

      if (index < 0) {
        break;
      }
      this.pageStarts.set(id, index - (index % PAGE_SIZE));
      place = childPlaceOf(place, key);
      id = rowIdOf(id, place, index);
    }
    return id;
  }

  private rowsFrom(place: Place, parent: Row | undefined, index = 0): Row[] {
    const id = parent ? rowIdOf(parent.id, place, index) : '';
    const keys = childKeysOf(place);
    const isOpen = keys.length > 0 && this.pageStarts.has(id);
    const row: Row = { id, parent, level: (parent?.level ?? 0) + 1, place, childCount: keys.length, isOpen };

    if (!isOpen) {
      return [row];
    }
    const lastStart = keys.length - 1 - ((keys.length - 1) % PAGE_SIZE);
    const start = Math.min(this.pageStarts.get(id)!, lastStart);
    const end = start + PAGE_SIZE;

    return [
      row,
      ...skippedRows(row, 'before', start, start - PAGE_SIZE),
      ...keys.slice(start, end).flatMap((key, offset) => this.rowsFrom(childPlaceOf(place, key), row, start + offset)),
      ...skippedRows(row, 'after', keys.length - end, end),
    ];
  }
}

/** A list's row is known by its field, so it stays open and selected when it moves. */
function rowIdOf(parentId: string, { parent, node, path }: Place, index: number): string {
  const key = path.at(-1);

  if (node && Array.isArray(parent!.value)) {
    return `${parentId}/#${idOf(node)}`;
  }
  return `${parentId}/${typeof key === 'string' ? JSON.stringify(key) : index}`;
}

function skippedRows(parent: Row, side: string, count: number, pageStart: number): Row[] {
  const row = { ...parent, id: `${parent.id}/${side}`, parent, level: parent.level + 1, childCount: 0, isOpen: false };

  return count > 0 ? [{ ...row, skipped: { count, pageStart } }] : [];
}
