// What a submit has sent. The person may edit on, so its answer is read against this, and not only the old baseline.

import { baseline, type FieldNode, type FormSlot, formSlot, readValue } from '../../core/tree/index.js';
import { isEqual, isPlainObject, keysOf, naturalValueAccessor } from '../../core/values/index.js';
import { isDeepest, type Place, placeIn, placeOf } from '../rows/place.js';
import { askRowKey } from '../rows/rowKey.js';

const { get } = naturalValueAccessor;

/** The root's value and baseline when a handler was called. */
export interface Sent {
  readonly value: unknown;
  readonly baseline: unknown;
}

export interface LastSent extends Sent {
  /** For each list in the value, by index, the fields of the rows that have no identity yet. */
  readonly newRows: Map<unknown, FieldNode[]>;
  /** The fields whose new baselines have shown that the server has it. */
  readonly answered: Set<FieldNode>;
  hasFailed: boolean;
}

/** What was last sent, unless the form has been reset since. */
export const lastSent: FormSlot<LastSent | undefined> = formSlot<LastSent | undefined>(() => undefined);

export function noteSent(root: FieldNode): LastSent {
  const sent: LastSent = {
    value: readValue(root),
    baseline: baseline(root).peek(),
    newRows: new Map(),
    answered: new Set(),
    hasFailed: false,
  };
  const seen = new Set<unknown>();

  function findNewRows(place: Place, base: unknown, value: unknown): void {
    const isList = Array.isArray(value);

    if (!(isList || isPlainObject(value)) || isEqual(base, value) || isDeepest(place) || seen.has(value)) {
      return;
    }
    const identify = isList && askRowKey(place.form, place.path);
    const rows: FieldNode[] = [];

    seen.add(value);

    for (const key of keysOf(value)) {
      const child = placeIn(place, key);

      if (identify && isPlainObject(get(value, key)) && identify(get(value, key)) === undefined) {
        rows[key as number] = child.make();
        sent.newRows.set(value, rows);
      }
      findNewRows(child, get(base, key), get(value, key));
    }
  }

  findNewRows(placeOf(root), sent.baseline, sent.value);
  lastSent.set(root.form, sent);
  return sent;
}
