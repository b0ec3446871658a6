import { signal } from '@preact/signals-core';
import type { FieldNode } from './node.js';
import { slot } from './slot.js';

/** A count over each field and all under it. It is kept up along the path, so no reader has to walk the tree. */
export interface Tally {
  add(node: FieldNode, amount: number): void;
  /** Subscribes to the total. */
  get(node: FieldNode): number;
  /** Makes no signal and subscribes to nothing, so it suits walks over many fields. */
  peek(node: FieldNode): number;
  /** Whether `peek` is above zero. */
  has(node: FieldNode): boolean;
}

export function tally(): Tally {
  const total = slot(() => 0);
  const peek = (node: FieldNode): number => total.find(node) ?? 0;
  const totalSignal = slot(node => signal(peek(node)));

  return {
    add(node, amount) {
      for (let ancestor: FieldNode | null = node; ancestor && amount; ancestor = ancestor.parent) {
        const watched = totalSignal.find(ancestor);

        total.set(ancestor, peek(ancestor) + amount);

        if (watched) {
          watched.value = peek(ancestor);
        }
      }
    },
    get: node => totalSignal(node).value,
    peek,
    has: node => peek(node) > 0,
  };
}
