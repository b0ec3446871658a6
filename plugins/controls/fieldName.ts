import { type FieldNode, isAttached } from '../../core/tree/index.js';

/** The `name` of a field's control. A removed row has none, so it is neither posted nor grouped with its successor. */
export function nameOf(node: FieldNode): string {
  return isAttached(node) ? dottedPathOf(node) || 'value' : '';
}

function dottedPathOf({ parent, key }: FieldNode): string {
  if (!parent) {
    return '';
  }
  return parent.parent ? `${dottedPathOf(parent)}.${String(key)}` : String(key);
}
