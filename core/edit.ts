// The writes that users ask for.

import { batch, untracked } from '@preact/signals-core';
import { isHeard } from './events.js';
import { isEqual } from './isEqual.js';
import type { FieldNode } from './node.js';
import { announceValue, readValue } from './value.js';
import { CHANGE_VALUE, write } from './write.js';

/** Takes a value, or a function of the current one. */
export function edit(node: FieldNode, value: unknown, isTransient: boolean): void {
  if (isTransient || typeof value === 'function' || !concernsNobodyElse(node)) {
    // This is `action` spelled out, which spares passing on the arguments.
    batch(() =>
      untracked(() => write(node, typeof value === 'function' ? value(readValue(node)) : value, isTransient))
    );
  } else if (!isEqual(node.stored, value)) {
    batch(() => {
      // First, since it throws in a runaway cycle of effects.
      announceValue(node, value);
      node.stored = value;
    });
  }
}

// True of a leaf whose ancestors are stale already, with no subscriber above it, and no slot in which a plugin or an
// adapter could be listening. Storing the value is then all that `write` would do, at half its cost.
function concernsNobodyElse(node: FieldNode): boolean {
  const isBare = !node.childNodes && !node.slots && !node.form.slots;

  return isBare && node.isUnmerged && !node.isTransient && !isHeard(CHANGE_VALUE, node);
}
