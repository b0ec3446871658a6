// Where a field lies in the schema. Each field asks its parent, which reads no value but the tags of a union.

import { type ReadonlySignal, signal } from '@preact/signals-core';
import {
  childOf,
  derived,
  type FieldNode,
  formSlot,
  type FormSlot,
  holdsArray,
  holdsPlainObject,
  type Notifier,
  notifier,
  placeChanged,
  trackValue,
} from '../../core/tree/index.js';
import { isIndex, toNumericKey } from '../../core/values/index.js';
import { takesNull } from '../jsonSchema/empty.js';
import type { Branch, Shape } from '../jsonSchema/shape.js';
import { narrowBranches, type ObjectProbe } from '../jsonSchema/unions.js';

interface Place {
  shape: Shape;
  mayBeMissing: boolean;
  /** An object above is optional and not there, so nothing is asked of this field yet. */
  isUnderUnset: boolean;
}

/** The shape of the form's value. */
export const rootShape: FormSlot<{ current: ReadonlySignal<Shape> }> = formSlot(() => ({ current: signal([]) }));

/** Notified when a write gives a field a whole new value, and not when one under it changes. */
export const replaced: Notifier = notifier();

/** Subscribes to the answer. */
export function placeOf(node: FieldNode): Place {
  return place(node).value;
}

const place = /* @__PURE__ */ derived((node): Place => {
  placeChanged.track(node);

  const { parent, form } = node;

  if (!parent) {
    return { shape: node === form.root ? rootShape(form).current.value : [], mayBeMissing: false, isUnderUnset: false };
  }
  const above = placeOf(parent);
  const key = typeof node.key === 'number' ? node.key : String(node.key);
  const lists = isIndex(toNumericKey(key)) ? above.shape.filter(branch => branch.isList) : [];
  const objects = above.shape.filter(branch => branch.isKeyed);
  const branches = lists.length ? lists : narrowBranches(objects, probeOf(parent), key);

  return {
    shape: branches.flatMap(branch => branch.at(key)),
    mayBeMissing: branches.some(branch => !branch.requires(`${key}`) && !isEntryOfRecord(branch, `${key}`)),
    isUnderUnset: above.isUnderUnset || ((above.mayBeMissing || takesNull(above.shape)) && isUnset(parent).value),
  };
});

/** A record needs no certain key, but an entry that it has needs a value. */
function isEntryOfRecord(branch: Branch, key: string): boolean {
  return branch.isRecord && !branch.declares(key);
}

function probeOf(node: FieldNode): ObjectProbe {
  return {
    has: key => !isUnset(childOf(node, key)).value,
    holds: (key, option) => trackValue(childOf(node, key)) === option,
  };
}

// To follow the value of a container would assemble it at each keystroke under it.
const isUnset = /* @__PURE__ */ derived(node => {
  replaced.track(node);
  return !holdsArray(node) && !holdsPlainObject(node) && (trackValue(node) ?? null) === null;
});
