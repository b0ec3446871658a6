import { action, type ReadonlySignal } from '@preact/signals-core';
import type { FieldNode } from '../../core/tree/index.js';
import { absenceConditions } from './isAbsent.js';

/** Makes a field absent while the condition holds. Returns the function that removes the condition. */
export function absentWhen(node: FieldNode, condition: ReadonlySignal<boolean>): () => void {
  const conditions = absenceConditions(node);

  conditions.value = [...conditions.peek(), condition];

  return action(() => {
    conditions.value = conditions.value.filter(other => other !== condition);
  });
}
