import type { DraftStorage } from 'fieldtree/plugins';

export interface MemoryStorage extends DraftStorage {
  items: Map<string, string>;
  /** All that is stored, as one text. */
  dump(): string;
}

export function memoryStorage(entries: Record<string, string> = {}): MemoryStorage {
  const items = new Map(Object.entries(entries));

  return {
    items,
    dump: () => [...items.values()].join('\n'),
    getItem: key => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: key => items.delete(key),
  };
}
