// For frameworks whose objects change in place, which no value of a form may do.

import { baseline, baselineSource } from './baseline.js';
import type { FieldNode, Form } from './node.js';
import { formSlot, type FormSlot } from './slot.js';
import { subtreeOf } from './traversal.js';
import { announceValue, readValue } from './value.js';

/** How a form makes a new baseline its own. */
export const baselineCopier: FormSlot<{ copy?(value: unknown): unknown }> = formSlot(() => ({}));

export function toBaseline(form: Form, value: unknown): unknown {
  const copy = baselineCopier.find(form)?.copy;
  return copy ? copy(value) : value;
}

/** Puts equal copies in place of the values and the baseline of a form that is being made. It is no write. */
export function substituteValues(root: FieldNode, copy: (value: unknown) => any): void {
  const nodes = subtreeOf(root);

  // Copied in one go, so that what is shared stays shared.
  const [own, ...values] = copy([baseline(root).peek(), ...nodes.map(readValue)]);

  baselineSource(root).value = { own };

  nodes.forEach((node, index) => {
    node.stored = values[index];
    announceValue(node, node.stored);
  });
}
