// The outcomes of a container's children, as they were at one time. Changing one costs nothing for the others.

import { MISSING } from '../../../core/tree/index.js';
import type { Entries, Outcome } from './part.js';

/** Up to this many values are copied at once. */
const MAX_COPIED = 64;

export function withEntry(
  entries: Entries,
  key: unknown,
  outcome: Outcome | undefined,
  length: number | undefined = entries.length
): Entries {
  const { map } = entries;
  const next = { map, length };

  entries.replaced = { key, outcome: map.get(key), next };
  map.set(key, outcome);
  return next;
}

function entryAt(entries: Entries, key: unknown): Outcome | undefined {
  for (let { replaced } = entries; replaced; replaced = replaced.next.replaced) {
    if (replaced.key === key) {
      return replaced.outcome;
    }
  }
  return entries.map.get(key);
}

let isCopyingAll = false;

/** Calls back. Meanwhile every container is a plain one, whatever its size. */
export function withPlainContainers<T>(callback: () => T): T {
  const outer = isCopyingAll;

  isCopyingAll = true;
  try {
    return callback();
  } finally {
    isCopyingAll = outer;
  }
}

export function isLarge(size: number): boolean {
  return size > MAX_COPIED;
}

/** A new object or array of the entries' values. A large one is a proxy, which fetches them as they are read. */
export function containerOf(
  entries: Entries,
  size: number,
  valueOf: (outcome: Outcome, key: unknown) => unknown
): object {
  const isArray = entries.length !== undefined;
  const target: any = isArray ? [] : {};
  let fetched: Map<unknown, unknown> | undefined;

  function fetch(key: unknown): unknown {
    if (fetched?.has(key)) {
      return fetched.get(key);
    }
    const outcome = entryAt(entries, key);
    return outcome ? valueOf(outcome, key) : MISSING;
  }

  function fill(): object {
    for (const key of isArray ? Array(entries.length).keys() : entries.map.keys()) {
      const value = fetch(key);

      if (value !== MISSING) {
        target[key] = value;
      }
    }
    fetched = undefined;
    return target;
  }

  if (isCopyingAll || !isLarge(size)) {
    return fill();
  }
  fetched = new Map();

  function get(_: object, name: string | symbol): unknown {
    if (fetched && isArray && name === 'length') {
      return entries.length;
    }
    const key = isArray && typeof name === 'string' && String(+name) === name ? +name : name;
    const value = fetched ? fetch(key) : MISSING;

    if (value === MISSING) {
      return target[name];
    }
    fetched!.set(key, value);
    return value;
  }

  // All but reading one key sees the whole container.
  function trapOf(_: object, name: string): unknown {
    if (fetched && name !== 'get' && name !== 'getPrototypeOf') {
      fill();
    }
    return name === 'get' ? get : undefined;
  }
  return new Proxy(target, new Proxy({}, { get: trapOf }));
}
