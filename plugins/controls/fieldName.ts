import { type FieldNode, isAttached, pathOf } from '../../core/tree/index.js';

/** The `name` of a field's control. A removed row has none, so it is neither posted nor grouped with its successor. */
export function nameOf(node: FieldNode): string {
  return isAttached(node) ? pathOf(node).map(String).join('.') || 'value' : '';
}
