// Where a draft lies in the storage. One that cannot be read stays where it is, since another release of the app may
// still want it, and saves go to a spare key beside it.

import type { Edit } from './edit.js';
import type { DraftStorage, Report } from './types.js';

export interface StoredDraft {
  /** The edits that were stored when it was opened. */
  edits: Edit[];
  /**
   * Replaces the drafts that could be read, unless the text is the same as last time. No text removes them.
   *
   * @param isEdited Whether the user has made an edit since. Only that overwrites what another tab has saved.
   */
  put(text: string | undefined, isEdited: boolean): void;
  /** Returns the function that tells whether another tab has saved a draft since this call. */
  watchOtherTabs(): () => boolean;
}

function keysFor(key: string): string[] {
  return [key, `${key}:spare-1`, `${key}:spare-2`];
}

/** Reads what is stored. Throws if the storage does, since nothing is then known to be safe to overwrite. */
export function openDraft(
  storage: DraftStorage,
  key: string,
  read: (text: string) => Edit[],
  report: Report
): StoredDraft {
  const usable: string[] = [];

  /** What this tab last read or wrote under each key. */
  const texts = new Map<string, string>();
  let edits: Edit[] = [];

  for (const name of keysFor(key)) {
    const text = storage.getItem(name);

    try {
      if (text !== null && text !== undefined) {
        if (typeof text !== 'string') {
          throw new TypeError('getItem() must return text or null, at once');
        }
        edits = edits.concat(read(text));
        texts.set(name, text);
      }
      usable.push(name);
    } catch (error) {
      report('cannot be read', error);
    }
  }
  let lastText = [...texts.values()].join() || undefined;

  const isOwn = (name: string): boolean => (storage.getItem(name) ?? undefined) === texts.get(name);

  function replace(text: string | undefined): void {
    const [first] = usable;

    if (text !== undefined) {
      if (first === undefined) {
        throw new Error('unreadable drafts take up its key and both spare keys');
      }
      storage.setItem(first, text);
      texts.set(first, text);
    }
    for (const name of texts.keys()) {
      if (text === undefined || name !== first) {
        storage.removeItem(name);
        texts.delete(name);
      }
    }
  }

  function put(text: string | undefined, isEdited: boolean): void {
    if (text !== lastText && ((isEdited && text !== undefined) || usable.every(isOwn))) {
      replace(text);
    }
    lastText = text;
  }

  function watchOtherTabs(): () => boolean {
    const before = usable.map(name => storage.getItem(name));

    return () =>
      usable.some((name, index) => !isOwn(name) && !!storage.getItem(name) && storage.getItem(name) !== before[index]);
  }
  return { edits, put, watchOtherTabs };
}

/** Removes every draft of this key, also those that cannot be read. */
export function removeDrafts(storage: DraftStorage, key: string): void {
  keysFor(key).forEach(name => storage.removeItem(name));
}
