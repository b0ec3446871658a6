import { action, type ReadonlySignal } from '@preact/signals-core';
import { derived, type FieldNode, placeChanged, state } from '../../core/tree/index.js';

/** A flag that holds at a field while a condition of that field, or of an ancestor, does. */
export interface InheritedFlag {
  /** Subscribes to the answer. */
  holdsAt(node: FieldNode): boolean;
  /** Returns the function that removes the condition. */
  raiseWhen(node: FieldNode, condition: ReadonlySignal<boolean>): () => void;
}

export function inheritedFlag(): InheritedFlag {
  const conditions = state<readonly ReadonlySignal<boolean>[]>([]);

  const flag = derived((node): boolean => {
    placeChanged.track(node);
    return conditions(node).value.some(({ value }) => value) || (!!node.parent && flag(node.parent).value);
  });

  return {
    holdsAt: node => flag(node).value,

    raiseWhen(node, condition) {
      const own = conditions(node);

      own.value = [...own.peek(), condition];

      return action(() => {
        own.value = own.value.filter(other => other !== condition);
      });
    },
  };
}
