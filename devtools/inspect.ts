import { untracked } from '@preact/signals-core';
import { nodeOf } from '../core/tree/index.js';
import type { Field } from '../core/types/index.js';
import { diagnose } from './diagnosis.js';
import type { FieldProblem, PendingCheck } from './findings.js';
import { type Flags, flagsOf } from './flags.js';
import { masked } from './mask.js';
import { childKeysOf, childPlaceOf, type Place, placeOf } from './places.js';

/** The state of a field and all under it, as plain data. Each flag is there if the form has the plugin that gives it. */
export interface FieldSnapshot extends Flags {
  path: any[];
  value: unknown;
  initialValue: unknown;

  /** All that is wrong with this very field, shown or not. */
  errors: FieldProblem[];

  /** The checks of this very field whose answer is not in. */
  pending: PendingCheck[];

  /** In the order of the data. */
  children: FieldSnapshot[];
}

/**
 * Returns a snapshot of a field and all under it, for logs and tests. Passwords are masked. It changes nothing in the
 * form, and starts no async check.
 */
export function inspect(field: Field): FieldSnapshot {
  const node = nodeOf(field, 'inspect');

  return untracked(() => snapshotOf(placeOf(node, diagnose(node))));
}

function snapshotOf(place: Place): FieldSnapshot {
  const { form, path, findings } = place;

  return {
    path: [...path],
    value: masked(form, path, place.value),
    initialValue: masked(form, path, place.initialValue),
    ...flagsOf(place),
    errors: [...findings.problems],
    pending: [...findings.pending],
    children: childKeysOf(place).map(key => snapshotOf(childPlaceOf(place, key))),
  };
}
