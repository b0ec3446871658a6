import { batch, untracked } from '@preact/signals-core';
import type { FieldNode } from './node.js';
import { readValue } from './value.js';
import { write } from './write.js';

/** The write that a user asks for. It takes a value, or a function of the current one. */
export function edit(node: FieldNode, value: unknown, isTransient: boolean): void {
  // This is `action` spelled out, which spares passing on the arguments.
  batch(() => untracked(() => write(node, typeof value === 'function' ? value(readValue(node)) : value, isTransient)));
}
