// What restoring edits takes, and what it tells.

import type { Form } from '../../core/tree/index.js';
import type { RowIndexes } from '../rows/matchRows.js';
import type { Edit } from './edit.js';
import type { Path } from './paths.js';
import type { IsExcluded } from './redact.js';

/** Where in a form edits are made. */
export interface Target {
  form: Form;
  /** The path of the value that the edits' paths start at. */
  path: Path;
  /** Whether the draft has a blank for this path in place of its value. */
  isBlanked: IsExcluded;
  /** Gets each list that was restored whole, with the index in the baseline of each of its rows. */
  origins: Map<unknown, RowIndexes>;
}

export interface Outcome {
  edit: Edit;
  /** Where the edit was made. It has none if it does not fit. */
  path?: Path | undefined;
  /** The path of the list that lacks the edit's row. */
  listWithoutRow?: Path;
  /** Whether the baseline says the same already. */
  isIdle?: boolean;
  /** Whether the edit may be on another row, or overrides what has happened to a list. */
  isConflict?: boolean;
  /** The path of the edit's outermost list, if that has none of the rows that it had. It may be a placeholder. */
  unknownList?: Path | undefined;
}

export type ApplyEdits = (
  target: Target,
  base: unknown,
  edits: readonly Edit[]
) => { value: unknown; outcomes: Outcome[] };
