// A new baseline may be the server's answer to a submit, while the person has edited on. What they did since is an edit
// of the value that was sent, even where it went back to the old baseline.

import {
  baseline,
  baselineKeyOf,
  type FieldNode,
  type FormSlot,
  formSlot,
  holdsArray,
  isAttached,
  peekBaseline,
  readValue,
  selfAndAncestors,
  setBaselineSource,
  subtreeOf,
} from '../../core/tree/index.js';
import {
  copy,
  deepEqual,
  deleteEntry,
  hasEntry,
  isContainer,
  isEqual,
  isPlainObject,
  keysOfBoth,
  naturalValueAccessor,
  put,
} from '../../core/values/index.js';
import { isDeepest, type Place, placeApartFrom, placeIn, toRows } from '../rows/place.js';
import { createMerge, merge } from './merge.js';
import { setInitialValue } from './setInitialValue.js';

const { get } = naturalValueAccessor;

/** The root's value and baseline when a handler was called. */
export interface Sent {
  readonly value: unknown;
  readonly baseline: unknown;
}

interface LastSent extends Sent {
  /** The same with what baselines have brought since. */
  rebased: Sent;
  /** The rows that the user had added, each with its list's value and its index. They may have no identity yet. */
  readonly addedRows: readonly [row: FieldNode, list: unknown, index: unknown][];
}

/** What was last sent, unless the form has been reset since. */
export const lastSent: FormSlot<LastSent | undefined> = formSlot<LastSent | undefined>(() => undefined);

export function noteSent(root: FieldNode): Sent {
  const sent: Sent = { value: readValue(root), baseline: baseline(root).peek() };
  const added = subtreeOf(root).filter(node => node.parent && !baselineKeyOf(node));

  lastSent.set(root.form, {
    ...sent,
    rebased: sent,
    addedRows: added.map(row => [row, readValue(row.parent!), row.key]),
  });
  return sent;
}

/** Moves a field's baseline to what was last sent, as far as `next` shows that the server has it. */
export function adoptSavedEdits(node: FieldNode, next: unknown): void {
  const { form } = node;
  const sent = lastSent.find(form);

  // Under a list, the path that a field had in the sent value is not known.
  if (!sent || selfAndAncestors(node.parent).some(holdsArray)) {
    return;
  }
  const base = baseline(form.root).value;
  const place = placeApartFrom(node);

  // This costs the size of the form, which only the root's rebase may.
  if (sent.rebased.baseline !== base && node === form.root) {
    sent.rebased = { value: mergeValues(place, sent.rebased.baseline, sent.rebased.value, base), baseline: base };
  }
  const value = place.path.reduce((parent, key) => form.accessor.get(parent, key), sent.rebased.value);

  if (sent.rebased.baseline === base && !deepEqual(value, readValue(node))) {
    setInitialValue(node, withSavedEdits(place, baseline(node).value, value, next, []));
    sent.addedRows.forEach(added => findBaselineOfRow(...added));
  }
}

function findBaselineOfRow(row: FieldNode, sentList: unknown, sentKey: unknown): void {
  if (isAttached(row) && !baselineKeyOf(row)) {
    const list = peekBaseline(row.parent!);
    const value = get(sentList, sentKey);
    const key = list === sentList ? sentKey : isContainer(value) ? toRows(list).indexOf(value) : -1;

    if (key !== -1) {
      setBaselineSource(row, { key });
    }
  }
}

function mergeValues(place: Place, base: unknown, mine: unknown, theirs: unknown): unknown {
  return merge(createMerge(deepEqual, new Set()), place, base, mine, theirs);
}

function withSavedEdits(place: Place, base: any, sent: any, next: unknown, ancestors: unknown[]): unknown {
  if (isEqual(base, sent) || isDeepest(place) || ancestors.includes(sent)) {
    return base;
  }
  if (![base, sent, next].every(isPlainObject)) {
    return !deepEqual(base, sent) && deepEqual(mergeValues(place, base, sent, next), next) ? sent : base;
  }
  let saved = base;

  for (const key of keysOfBoth(base, sent)) {
    const old = get(base, key);
    const value = withSavedEdits(placeIn(place, key), old, get(sent, key), get(next, key), [...ancestors, sent]);

    if (!isEqual(value, old)) {
      saved = saved === base ? copy(base) : saved;

      if (hasEntry(sent, key)) {
        put(saved, key, value);
      } else {
        deleteEntry(saved, key);
      }
    }
  }
  return saved;
}
