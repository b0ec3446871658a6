// A row that the user added with no identity comes back from the server with one, and maybe with more.

import { deepEqual, isPlainObject, keysOf, naturalValueAccessor } from '../../core/values/index.js';
import { fingerprint } from './fingerprint.js';
import type { RowIndexes } from './matchRows.js';

const { get } = naturalValueAccessor;

/** For a row of an old baseline that stands for a row that was sent, what the server has saved that as. */
export const savedRowOf: WeakMap<object, unknown> = /* @__PURE__ */ new WeakMap();

/**
 * Returns a function that finds the index of the row that an added row was saved as. It gives each index once.
 *
 * @param candidates The indexes of the rows that it may give.
 */
export function savedRowFinder(
  rows: readonly unknown[],
  candidates: readonly number[]
): (row: unknown) => number | undefined {
  const free = new Set(candidates);

  /** For each set of keys that was asked about, the free rows by what they hold there. */
  const tables = new Map<string, Map<string, Set<number>>>();

  return row => {
    if (!free.size || !isPlainObject(row)) {
      return undefined;
    }
    const keys = keysOf(row).filter(key => /string|number|boolean/.test(typeof get(row, key)));
    const digestOf = (value: unknown): string => fingerprint(keys.map(key => get(value, key)));
    const name = fingerprint(keys);
    let table = tables.get(name);

    if (!table) {
      tables.set(name, (table = new Map()));

      for (const index of free) {
        const digest = digestOf(rows[index]);
        table.set(digest, (table.get(digest) ?? new Set<number>()).add(index));
      }
    }
    const alike = table.get(digestOf(row)) ?? new Set();

    for (const index of alike) {
      if (free.has(index) && isSavedAs(row, rows[index])) {
        alike.delete(index);
        free.delete(index);
        return index;
      }
    }
    return undefined;
  };
}

function isSavedAs(row: Record<PropertyKey, unknown>, saved: unknown): boolean {
  return keysOf(row).every(key => deepEqual(get(row, key) ?? get(saved, key), get(saved, key)));
}

/** For each row that was sent, the index of the row that it was saved as. A server may tidy texts and compute the rest. */
export function findSentRows(sent: readonly unknown[], saved: readonly unknown[]): RowIndexes {
  const exact = sent.map(savedRowFinder(saved, [...saved.keys()]));
  const taken = new Set(exact);

  const findAlike = savedRowFinder(
    saved.map(row => gistOf(row, value => value !== Object(value))),
    [...saved.keys()].filter(index => !taken.has(index))
  );
  return exact.map((found, index) => {
    const gist = gistOf(sent[index], value => typeof value === 'string') ?? gistOf(sent[index], Number.isFinite);

    return found ?? findAlike(gist);
  });
}

/** The letters and digits of those values of a row that count and are not blank. */
function gistOf(row: unknown, counts: (value: unknown) => boolean): object | undefined {
  const entries = Object.entries(isPlainObject(row) ? row : {})
    .filter(([, value]) => value && counts(value))
    .map(([key, value]) => [
      key,
      String(value)
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, ''),
    ])
    .filter(([, text]) => text);

  return entries.length ? Object.fromEntries(entries) : undefined;
}
