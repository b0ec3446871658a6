// What tells the rows of a list apart. Labels are plain data, so they can stand in for a baseline that is gone.

import { isContainer, naturalValueAccessor } from '../../core/values/index.js';
import { fingerprint } from './fingerprint.js';

/** The `rowKey` of one list. It returns `undefined` for a row with no identity. */
export type Identify = (row: unknown) => unknown;

/** A row with neither member, such as a primitive, can only go by its index. */
export interface RowLabel {
  /** What `rowKey` returns, or in a list without one, the row's primitive `id`. */
  identity?: unknown;
  /** The fingerprint of an object row whose identity is missing or repeated. */
  content?: string | undefined;
}

/** @param identify The list's `rowKey`, if it has one. */
export function labelRows(rows: readonly unknown[], identify: Identify = primitiveIdOf): RowLabel[] {
  const identities = Array.from(rows, row => identify(row));
  const indexes = indexByValue(identities);

  return identities.map((identity, index) =>
    indexes.get(identity) === index || !isContainer(rows[index])
      ? { identity }
      : { identity, content: fingerprint(rows[index]) }
  );
}

export function primitiveIdOf(row: unknown): unknown {
  const id = naturalValueAccessor.get(row, 'id');
  return Object(id) === id ? undefined : (id ?? undefined);
}

/** Stands for the index of a value that occurs more than once. */
export const REPEATED = -1;

/** The index of each value, except `undefined`. */
export function indexByValue(values: readonly unknown[]): Map<unknown, number> {
  const indexes = new Map<unknown, number>();

  values.forEach((value, index) => indexes.set(value, indexes.has(value) ? REPEATED : index));
  indexes.delete(undefined);
  return indexes;
}
