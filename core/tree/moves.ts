// Giving the fields of a container other keys. A row's node travels with it, so none of its state is realigned.

import { baseline, baselineKeyOf, type BaselineSource, baselineSource, setBaselineSource } from './baseline.js';
import { childOf, childrenChanged, createChild, findChild, initialize, placeChanged, rowsMoved } from './children.js';
import { clearSubtree, type Hook, hook } from './hook.js';
import { departures, idOf } from './identity.js';
import type { FieldNode } from './node.js';
import { holdsArray, isPresent, lengthOf } from './shape.js';
import type { Moves, Rearrangement } from './writeRecord.js';

/** The field that is at another key now, or a new one. Its baseline is its `value`, unless it has a `source`. */
export type Placement = { from: unknown } | { value: unknown; source?: BaselineSource | undefined };

/** What each key that changes gets, if anything. A field that loses its key and gets no other leaves the form. */
export type Plan = readonly (readonly [key: unknown, placement?: Placement | undefined])[];

/** Fields are about to get other keys. Their write is planned already, so a listener must make no field. */
export const beforeRearrange: Hook<Rearrangement> = hook();

/** A field has another key. */
export const onMove: Hook<FieldNode> = hook();

/** A field is about to leave the form, with all under it. */
export const beforeDetach: Hook<FieldNode> = hook();

/** Makes the fields that the plans need. Injectors can throw, so nothing moves until a write is given the result. */
export function prepareMoves(plans: ReadonlyMap<FieldNode, Plan>): Moves {
  return new Map([...plans].flatMap(([list, plan]) => (plan.length ? [[list, prepare(list, plan)] as const] : [])));
}

export function prepare(list: FieldNode, plan: Plan): Rearrangement {
  const before = new Map<unknown, FieldNode | undefined>();
  const after = new Map<unknown, FieldNode | undefined>();
  const sources = new Map<FieldNode, BaselineSource>();

  // Whether a row's field was made must make no difference, to its id or to what it inherits.
  for (const [key] of plan) {
    before.set(key, (key as number) < lengthOf(list) ? childOf(list, key) : findChild(list, key));
  }
  for (const [key, placement] of plan) {
    if (placement && 'value' in placement) {
      const row = makeRow(list, key, placement.value, before.get(key));

      sources.set(row, placement.source ?? { own: placement.value });
      after.set(key, row);
    } else {
      after.set(key, placement && childOf(list, placement.from));
    }
  }
  const rearrangement: Rearrangement = { list, before, after, apply: () => apply(rearrangement, sources) };
  return rearrangement;
}

function makeRow(list: FieldNode, key: unknown, value: unknown, current: FieldNode | undefined): FieldNode {
  // Somebody asked for this key before it had a value, and keeps their field.
  if (current && !isPresent(current) && !baselineSource.find(current)?.value) {
    return current;
  }
  if (current) {
    countDeparture(list, key, current);
  }
  const row = createChild(list, key, value);

  baselineSource(row).value = { own: value };
  idOf(row);
  initialize(row);
  return row;
}

/** A field takes its id before the count moves on. */
function countDeparture(list: FieldNode, key: unknown, row: FieldNode | undefined): void {
  const counts = departures(list);

  if (row) {
    idOf(row);
  }
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

function apply(rearrangement: Rearrangement, sources: Map<FieldNode, BaselineSource>): void {
  const { list, before, after } = rearrangement;
  const children = (list.childNodes ??= new Map<unknown, FieldNode>());
  const staying = new Set(after.values());
  const moved: FieldNode[] = [];

  beforeRearrange.emit(list.form, rearrangement);

  before.forEach((row, key) => {
    const next = after.get(key);

    // A key that is deleted leaves nothing behind, not even a count.
    if (row !== next && (holdsArray(list) ? row || next!.key !== key : row && staying.has(row))) {
      countDeparture(list, key, row);
    }
    if (row && (row.key !== key || !next)) {
      children.delete(row.key);
    }
    if (row && row === next) {
      clearSubtree(row);
    } else if (row && !staying.has(row)) {
      detach(row);
    }
  });
  after.forEach((row, key) => {
    if (row) {
      const source = sources.get(row) ?? baselineKeyOf(row);

      if (row.key !== key) {
        row.key = key;
        placeChanged.notify(row);
        moved.push(row);
      }
      if (source) {
        setBaselineSource(row, source);
      }
      children.set(key, row);
    }
  });
  rowsMoved.notify(list);
  childrenChanged.notify(list);
  moved.forEach(row => onMove.emit(list.form, row));
}

function detach(row: FieldNode): void {
  clearSubtree(row);
  baselineSource(row).value = { own: baseline(row).value };
  beforeDetach.emit(row.form, row);
  row.parent = null;
  placeChanged.notify(row);
}
