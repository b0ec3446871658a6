// The members that every field has.

import { action, computed, type ReadonlySignal } from '@preact/signals-core';
import { expectArgument } from '../calls/index.js';
import { defineHideableProperties, defineMembers } from '../plugin/index.js';
import {
  baseline,
  childNodesOf,
  childOf,
  childrenChanged,
  derived,
  edit,
  type FieldNode,
  idOf,
  placeChanged,
  readValue,
  rowsMoved,
  type Slot,
  slot,
  subscribe,
  trackValue,
  transientChanged,
  write,
} from '../tree/index.js';

const isTransient = derived(node => {
  transientChanged.track(node);
  return node.isTransient;
});

const parent = derived(node => {
  placeChanged.track(node);
  return node.parent;
});

const path: Slot<ReadonlySignal<unknown[]>> = derived(node => {
  placeChanged.track(node);
  return node.parent ? [...path(node.parent).value, node.key] : [];
});

/** The keys from the root. Subscribes to them. Use it in place of `field.path`, which a plugin may have hidden. */
export function trackPath(node: FieldNode): unknown[] {
  return path(node).value;
}

const children = derived(node => {
  childrenChanged.track(node);
  const fields = childNodesOf(node).map(child => child.field);
  return fields.length ? fields : null;
});

const signals = slot<Record<string, ReadonlySignal>>(() => Object.create(null));

// `__v_skip` keeps Vue from wrapping a field in a proxy, which would corrupt the graph of signals behind it.
// The tag does the same for the stores of Solid 2.
export const fieldMembers: object = { __v_skip: true, [Symbol.toStringTag]: 'Field' };

defineMembers(
  fieldMembers,
  {
    value: trackValue,
    initialValue: node => baseline(node).value,
    isTransient: node => isTransient(node).value,
    key: node => {
      placeChanged.track(node);
      return node.key;
    },
    parentField: node => parent(node).value?.field ?? null,
    rootField: node => node.form.root.field,
    children: node => children(node).value,
    valueAccessor: node => node.form.accessor,
  },
  {
    at(node, key) {
      const child = childOf(node, key);

      rowsMoved.track(node);
      return child.field;
    },
    setValue: (node, value) => edit(node, value, false),
    setTransientValue: (node, value) => edit(node, value, true),
    propagate: action((node: FieldNode) => write(node, readValue(node))),
    on: subscribe,
    signal(node, name: 'value') {
      expectArgument(name in node.field, 'signal', 'the name of a state property', name);
      return (signals(node)[name] ??= computed(() => node.field[name]));
    },
  }
);

defineHideableProperties(fieldMembers, { path: trackPath, id: idOf });
