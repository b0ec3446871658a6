// Which fields validation takes to be missing, though they keep their values.

import type { FieldNode } from '../../core/tree/index.js';
import { type InheritedFlag, inheritedFlag } from './inheritedFlag.js';

export const absence: InheritedFlag = /* @__PURE__ */ inheritedFlag();

/** Whether this field, or one above it, is absent. Subscribes to the answer. */
export function isAbsent(node: FieldNode): boolean {
  return absence.holdsAt(node);
}
