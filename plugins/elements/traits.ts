// What optional plugins say about a field's control. The input hooks read it here, so that they import none of those.

import { type FieldNode, formSlot, type FormSlot } from '../../core/tree/index.js';

/** Each reader subscribes to its answer, and is missing in a form without the plugin that gives it. */
export interface ControlTraits {
  isDisabled?: (node: FieldNode) => boolean;
  isReadonly?: (node: FieldNode) => boolean;
  isRequired?: (node: FieldNode) => boolean;
}

export const controlTraits: FormSlot<ControlTraits> = formSlot(() => ({}));
