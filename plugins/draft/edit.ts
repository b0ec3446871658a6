// An edit, with what it takes to find its place in a baseline that has changed since.

import type { RowLabel } from '../rows/labels.js';
import type { DraftEdit } from './types.js';

/** What is known of the baseline that an edit was made over. An edit in format 1 has none of it. */
export interface EditBase {
  /** The fingerprint of what the baseline had at the path. */
  was?: string | undefined;
  /** One for each array that the path leads through. The indexes in the path are those of these rows. */
  through?: readonly (ListLabels | null)[] | undefined;
  /** Where a key that the baseline lacked stands among the keys of its record. It has none if it comes after all old ones. */
  position?: number | undefined;
  /** Set if the value is a list whose rows were added, removed or moved. */
  list?: ListEdit | undefined;
}

export interface Edit extends DraftEdit, EditBase {
  /** Its path in the form's value, where a row may have another index. It is not stored. */
  at?: readonly unknown[];
}

/** Tells apart the rows that a list had in the baseline. Identities are fingerprints too. */
export interface ListLabels {
  isKeyed: boolean;
  /** The patterns of the paths that the fingerprints leave out. */
  omitted: readonly string[];
  rows: readonly RowLabel[];
}

export interface ListEdit {
  base: ListLabels;
  /** The fingerprint of each row of the baseline. Empty if they cannot be taken without a secret. */
  contents: readonly string[];
  /** One for each row of the value, or `null` for a row that the user added. */
  rows: readonly (KeptRow | null)[];
}

export interface KeptRow {
  /** Its index in the baseline. */
  from: number;
  /** The paths start at the row, which has the values. */
  edits: readonly RowEdit[];
}

export type RowEdit = Omit<Edit, 'value'>;
