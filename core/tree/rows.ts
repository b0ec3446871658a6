// Operations that add, remove and move the entries of one container, at the cost of the keys that change.

import { type Container, copy, deleteEntry, naturalValueAccessor, put, readerOf } from '../values/index.js';
import { CHANGE_VALUE, planAssignment } from './assign.js';
import { setBaselineSource } from './baseline.js';
import { childOf } from './children.js';
import { emit, isHeard } from './emit.js';
import { departures } from './identity.js';
import { type Plan, prepare } from './moves.js';
import type { FieldNode } from './node.js';
import { lengthOf } from './shape.js';
import { privateValueOf, readValue } from './value.js';
import { announceChangeInPlace, beginWrite, canMergeLater, endWrite, findTop, write } from './write.js';
import type { Write } from './writeRecord.js';

export function rowsOf(list: FieldNode): FieldNode[] {
  return Array.from({ length: lengthOf(list) }, (_, index) => childOf(list, index));
}

/** Says which row of the list's baseline each row came from. One with none counts as inserted. */
export function setRowOrigins(list: FieldNode, indexes: readonly (number | undefined)[]): void {
  rowsOf(list).forEach((row, index) => {
    const key = indexes[index];
    setBaselineSource(row, key === undefined ? { own: readValue(row) } : { key });
  });
}

/** Carries out a plan in one write. An array loses the keys that get nothing from its end. Call it inside an action. */
export function rearrange(list: FieldNode, plan: Plan): void {
  if (!plan.length) {
    return;
  }
  makeRowsInOrder(list);

  const rearrangement = prepare(list, plan);
  const moves = new Map([[list, rearrangement]]);

  if (!canMergeLater(list, 0) || findTop(list) !== list) {
    return write(list, applyPlan(copy(readValue(list) ?? []), plan), list.isTransient, 'list', moves);
  }
  const previous = isHeard(CHANGE_VALUE, list) ? readValue(list) : undefined;
  const record: Write = { origin: list, cause: 'list', top: list, previous, changed: [list], moves };
  const steps: (() => void)[] = [];

  for (const [key, placement] of plan) {
    if (placement && 'value' in placement) {
      planAssignment(rearrangement.after.get(key)!, placement.value, { ...record, moves: undefined }, steps);
    }
  }
  rearrangement.isWholeWrite = true;
  beginWrite(record, !list.isTransient);

  // The rows' values are merged while they have their old keys. A listener may then read the list, and cost a copy.
  privateValueOf(list);
  rearrangement.apply();
  applyPlan(privateValueOf(list), plan);
  announceChangeInPlace(list);
  emit(CHANGE_VALUE, list, list, previous);
  steps.forEach(step => step());
  endWrite(record);
}

/** Changes a container in place, and returns it. */
export function applyPlan(container: Container, plan: Plan): Container {
  const read = readerOf(naturalValueAccessor, container);
  const values = plan.map(
    ([, placement]) => placement && ('from' in placement ? read(placement.from) : placement.value)
  );

  plan.forEach(([key, placement], index) => {
    if (placement) {
      put(container, key, values[index]);
    } else if (Array.isArray(container)) {
      container.length = Math.min(container.length, key as number);
    } else {
      deleteEntry(container, key);
    }
  });
  return container;
}

/** After a list operation, `children` has every row, in order. Operations keep that up, so this is rarely any work. */
function makeRowsInOrder(list: FieldNode): void {
  if (lengthOf(list) && (!departures.find(list) || list.childNodes!.size < lengthOf(list))) {
    departures(list);
    list.childNodes = new Map([...rowsOf(list).entries(), ...list.childNodes!]);
  }
}
