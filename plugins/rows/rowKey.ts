import { type Form, formSlot, type FormSlot } from '../../core/tree/index.js';
import type { Identify } from './labels.js';

/** Returns the identity of a row, or `undefined` if it has none. It is asked about the rows of every list. */
export type RowKey = (row: any, listPath: readonly any[]) => unknown;

export const rowKeys: FormSlot<{ rowKey?: RowKey }> = formSlot(() => ({}));

/** The `rowKey` of the list at this path. It has none unless a row in one of these versions of it has an identity. */
export function rowKeyOf(
  form: Form,
  path: readonly unknown[],
  ...versions: (readonly unknown[])[]
): Identify | undefined {
  const identify = askRowKey(form, path);

  return identify && versions.some(rows => rows.some(row => identify(row) !== undefined)) ? identify : undefined;
}

/** Asks the form's `rowKey`, if it has one, about the rows at this path. */
export function askRowKey(form: Form, path: readonly unknown[]): Identify | undefined {
  const { rowKey } = rowKeys(form);

  return rowKey && (row => (row === undefined || row === null ? undefined : (rowKey(row, path) ?? undefined)));
}
