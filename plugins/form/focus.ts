import { isFieldInvalid } from '../../core/errors/index.js';
import { type FieldNode, subtreeOf } from '../../core/tree/index.js';
import { byDocumentOrder } from '../elements/documentOrder.js';
import { type Binding, bindingsOf } from '../elements/elements.js';
import { focusControl } from '../elements/focus.js';

/** Focuses the first invalid control in the document. Those that refuse, being hidden or disabled, are passed over. */
export function focusFirstInvalid(root: FieldNode): void {
  subtreeOf(root)
    .flatMap(node => (bindingsOf(node).length && isFieldInvalid(node) ? bindingsOf(node) : []))
    .filter(({ area }) => !area || area.isConnected)
    .sort(byPlace)
    .some(binding => focusControl(binding));
}

/** A wrapper comes after the invalid controls inside it, and a control whose place is unknown comes last. */
function byPlace({ area: a }: Binding, { area: b }: Binding): number {
  if (!a || !b) {
    return +!a - +!b;
  }
  return +a.contains(b) - +b.contains(a) || byDocumentOrder(a, b);
}
