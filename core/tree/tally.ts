import type { FieldNode } from './node.js';
import { state } from './slot.js';

/** A count over each field and all under it. It is kept up along the path, so no reader has to walk the tree. */
export interface Tally {
  add(node: FieldNode, amount: number): void;
  /** Subscribes to the total. */
  get(node: FieldNode): number;
  /** Whether the total is above zero. Makes no signal, so it suits walks over many fields. */
  has(node: FieldNode): boolean;
}

export function tally(): Tally {
  const total = state(0);

  return {
    add(node, amount) {
      for (let ancestor: FieldNode | null = node; ancestor && amount; ancestor = ancestor.parent) {
        total(ancestor).value += amount;
      }
    },
    get: node => total(node).value,
    has: node => !!total.find(node)?.value,
  };
}
