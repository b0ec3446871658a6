import { toNumericKey } from '../values/index.js';
import { hasExactKeys } from './children.js';
import type { FieldNode } from './node.js';
import { formSlot, type Slot, slot } from './slot.js';

/** For each key of a container, how often a field has left it. It tells apart the fields that were made at one key. */
export const departures: Slot<Map<unknown, number>> = slot(() => new Map());

const opaqueKeys = formSlot<{ count: number }>(() => ({ count: 0 }));

/**
 * An id spells the path at which the field was made, so it does not depend on the order in which fields were made.
 * It is worked out when first asked for, which a list does before it moves a row.
 */
export const idOf: Slot<string> = slot((node: FieldNode): string => {
  const { parent, key } = node;

  if (!parent) {
    return 'form';
  }
  const type = typeof key;
  const isOpaque = type === 'symbol' || Object(key) === key;
  const text = isOpaque ? String(opaqueKeys(node.form).count++) : String(key);
  const isUsual = type === 'number' || (type === 'string' && (toNumericKey(key) === key || !hasExactKeys(parent)));
  const generation = departures.find(parent)?.get(key);

  // Only letters and digits stand for themselves, so no key can imitate a separator.
  const escaped = text.replace(/[^a-z\d]/gi, character => `_${character.charCodeAt(0)}_`);
  return `${idOf(parent)}-${escaped}${isUsual ? '' : ':' + type}${generation ? ':' + generation : ''}`;
});
