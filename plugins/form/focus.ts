import { isFieldInvalid } from '../../core/errors/errorsPlugin.js';
import type { FieldNode } from '../../core/node.js';
import { subtreeOf } from '../../core/tree.js';
import { byDocumentOrder } from '../ref/documentOrder.js';
import { elementsOf } from '../ref/elements.js';
import { hasFocus } from '../ref/focus.js';

/** Focuses the first invalid element in the document. Those that refuse, being hidden or disabled, are passed over. */
export function focusFirstInvalid(root: FieldNode): void {
  subtreeOf(root)
    .filter(node => elementsOf.find(node)?.value.length && isFieldInvalid(node))
    .flatMap(node => elementsOf(node).value)
    .filter(element => element.isConnected)
    .sort(byDocumentOrder)
    .some(element => ((element as HTMLElement).focus?.(), hasFocus(element)));
}
