// The value that a check is given, which is not always the one that the field has.

import { isLeftOut } from '../../core/errors/index.js';
import {
  childNodesOf,
  type FieldNode,
  formSlot,
  type FormSlot,
  readSharedValue,
  readValue,
} from '../../core/tree/index.js';
import { isContainer, isEqual, withoutEntry } from '../../core/values/index.js';

/** Tells the transient fields whose values count as if they had been propagated. */
export type TransientFilter = (node: FieldNode) => boolean;

/** Whether any field of the form was ever left out. */
export const leavesOut: FormSlot<{ isUsed?: boolean }> = formSlot(() => ({}));

/** The field's value, without the fields that are left out, and with the transient values that count. */
export function inputOf(node: FieldNode, counts?: TransientFilter): unknown {
  const { accessor } = node.form;
  let input = readValue(node);

  for (const child of counts || leavesOut(node.form).isUsed ? childNodesOf(node) : []) {
    if (isLeftOut(child)) {
      input = isContainer(input) ? withoutEntry(input, child.key) : input;
    } else if (!child.isTransient || counts?.(child)) {
      const value = inputOf(child, counts);

      if (!isEqual(value, readSharedValue(child))) {
        input = accessor.set(input, child.key, value);
      }
    }
  }
  return input;
}
