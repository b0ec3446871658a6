import { batch, untracked } from '@preact/signals-core';
import type { FieldNode } from './node.js';
import { type Slot, slot } from './slot.js';
import { readValue } from './value.js';
import { write } from './write.js';

const nextEdit: Slot<{ write?: typeof write | undefined }> = slot(() => ({}));

/** The write that a user asks for. It takes a value, or a function of the current one. */
export function edit(node: FieldNode, value: unknown, isTransient: boolean): void {
  const perform = nextEdit.find(node)?.write ?? write;

  // This is `action` spelled out, which spares passing on the arguments.
  batch(() =>
    untracked(() => perform(node, typeof value === 'function' ? value(readValue(node)) : value, isTransient))
  );
}

/** Hands a value to the wrapper that a plugin may have put around `setValue`, and what that passes on to `perform`. */
export function throughSetValue(node: FieldNode, value: unknown, perform: (value: unknown) => void): void {
  if (!Object.hasOwn(node.field, 'setValue')) {
    return perform(value);
  }
  const next = nextEdit(node);

  next.write = (_, passed) => {
    next.write = undefined;
    perform(passed);
  };
  try {
    node.field.setValue(typeof value === 'function' ? () => value : value);
  } finally {
    next.write = undefined;
  }
}
