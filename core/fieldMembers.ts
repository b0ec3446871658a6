// The members that every field has.

import { action, computed, type ReadonlySignal } from '@preact/signals-core';
import { expectArgument } from './argument.js';
import { baseline } from './baseline.js';
import { childOf, offspring, placement } from './children.js';
import { edit } from './edit.js';
import { subscribe } from './events.js';
import { idOf } from './identity.js';
import { defineMembers } from './members.js';
import type { FieldNode } from './node.js';
import { type Beacon, beacon, derived, type Slot, slot } from './slot.js';
import { readValue, trackValue } from './value.js';
import { transience, write } from './write.js';

/** Triggered when a list operation changes which row has which index. */
export const rowOrder: Beacon = beacon();

const isTransient = derived(node => (transience.track(node), node.isTransient));

const parent = derived(node => (placement.track(node), node.parent));

const path: Slot<ReadonlySignal<unknown[]>> = derived(node => {
  placement.track(node);
  return node.parent ? [...path(node.parent).value, node.key] : [];
});

const children = derived(node => {
  offspring.track(node);
  return node.childNodes?.size ? [...node.childNodes.values()].map(child => child.field) : null;
});

const signals = slot<Record<string, ReadonlySignal>>(() => Object.create(null));

// `__v_skip` keeps Vue from wrapping a field in a proxy, which would corrupt the graph of signals behind it.
export const fieldMembers: object = { __v_skip: true };

defineMembers(
  fieldMembers,
  {
    value: trackValue,
    initialValue: node => baseline(node).value,
    isTransient: node => isTransient(node).value,
    key: node => (placement.track(node), node.key),
    path: node => path(node).value,
    id: idOf,
    parentField: node => parent(node).value?.field ?? null,
    rootField: node => node.form.root.field,
    children: node => children(node).value,
    valueAccessor: node => node.form.accessor,
  },
  {
    at(node, key) {
      const child = childOf(node, key);

      if (typeof child.key === 'number') {
        rowOrder.track(node);
      }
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
