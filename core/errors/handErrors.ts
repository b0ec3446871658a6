// The errors that are added by hand. A validator that is only asked for its opinion adds them to a copy.

import type { FieldNode } from '../tree/index.js';
import { type ErrorOwner, type Errors, errorsOf, Rank, setErrors, updateErrors } from './store.js';

export const HAND: ErrorOwner = { rank: Rank.Hand };

/** What the errors by hand would be, for the fields where that differs. */
export type HandErrors = Map<FieldNode, Errors>;

let diverted: HandErrors | undefined;

/** Calls back. Meanwhile `addError` and its like change only the given map. */
export function divertHandErrors<T>(target: HandErrors | undefined, callback: () => T): T {
  const outer = diverted;

  diverted = target;
  try {
    return callback();
  } finally {
    diverted = outer;
  }
}

/** Rewrites the errors that were added by hand, or those of all owners. */
export function editErrors(node: FieldNode, owners: 'hand' | 'all', update: (list: Errors) => Errors): void {
  if (diverted) {
    diverted.set(node, update(diverted.get(node) ?? errorsOf(node, HAND)));
  } else if (owners === 'hand') {
    setErrors(node, HAND, update(errorsOf(node, HAND)));
  } else {
    updateErrors(node, update);
  }
}
