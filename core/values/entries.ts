// Whether a container has a key at all, which a field cannot tell from a key that holds `undefined`.

import { type Container, copy, put } from './containers.js';

export function hasEntry(container: Container, key: any): boolean {
  return container instanceof Map ? container.has(key) : Object.hasOwn(container, key);
}

/** Removes a key from a container that `copy` has just made. */
export function deleteEntry(container: Container, key: any): void {
  if (container instanceof Map) {
    container.delete(key);
  } else {
    delete container[key];
  }
}

export function withoutEntry(container: Container, key: unknown): Container {
  const result = copy(container);

  deleteEntry(result, key);
  return result;
}

/** Moves these keys, in turn, to the end of a record or a Map that `copy` has just made. */
export function moveToEnd(container: Container, keys: readonly any[]): void {
  for (const key of keys) {
    const value = container instanceof Map ? container.get(key) : container[key];

    deleteEntry(container, key);
    put(container, key, value);
  }
}
