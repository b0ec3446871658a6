// Where a draft lies in the storage. One that cannot be read stays where it is, since another release of the app may
// still want it, and saves go to a spare key beside it.

import type { DraftEdit, DraftStorage, Report } from './types.js';

export interface Shelf {
  /** The edits that were stored when the shelf was opened. */
  edits: DraftEdit[];
  /** Replaces the drafts that could be read. No text removes them. */
  put(text: string | undefined): void;
}

function keysFor(key: string): string[] {
  return [key, `${key}:spare-1`, `${key}:spare-2`];
}

/** Reads what is stored. Throws if the storage does, since nothing is then known to be safe to overwrite. */
export function openShelf(
  storage: DraftStorage,
  key: string,
  read: (text: string) => DraftEdit[],
  report: Report
): Shelf {
  const usable: string[] = [];
  const filled = new Set<string>();
  let edits: DraftEdit[] = [];

  for (const name of keysFor(key)) {
    const text = storage.getItem(name);

    try {
      if (text !== null && text !== undefined) {
        if (typeof text !== 'string') {
          throw new TypeError('getItem() must return text or null, at once');
        }
        edits = edits.concat(read(text));
        filled.add(name);
      }
      usable.push(name);
    } catch (error) {
      report('cannot be read', error);
    }
  }

  function put(text: string | undefined): void {
    const [own] = usable;

    if (text !== undefined) {
      if (own === undefined) {
        throw new Error('unreadable drafts take up its key and both spare keys');
      }
      storage.setItem(own, text);
      filled.add(own);
    }
    for (const name of filled) {
      if (text === undefined || name !== own) {
        storage.removeItem(name);
        filled.delete(name);
      }
    }
  }
  return { edits, put };
}

/** Removes every draft of this key, also those that cannot be read. */
export function emptyShelf(storage: DraftStorage, key: string): void {
  keysFor(key).forEach(name => storage.removeItem(name));
}
