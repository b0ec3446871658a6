import { isFieldInvalid } from '../../core/errors/index.js';
import { type FieldNode, subtreeOf } from '../../core/tree/index.js';
import { byDocumentOrder } from '../elements/documentOrder.js';
import { elementsOf } from '../elements/elements.js';
import { hasFocus } from '../elements/focus.js';

/** Focuses the first invalid element in the document. Those that refuse, being hidden or disabled, are passed over. */
export function focusFirstInvalid(root: FieldNode): void {
  subtreeOf(root)
    .filter(node => elementsOf.find(node)?.value.length && isFieldInvalid(node))
    .flatMap(node => elementsOf(node).value)
    .filter(element => element.isConnected)
    .sort(byDocumentOrder)
    .some(element => ((element as HTMLElement).focus?.(), hasFocus(element)));
}
