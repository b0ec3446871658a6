// Touches a field when the focus leaves its elements.

import { type FieldNode, type Form, onMove, selfAndAncestors } from '../../core/tree/index.js';
import { elementBinders, elementsOf, listen } from '../elements/elements.js';
import { hasFocus } from '../elements/focus.js';
import { touch } from './touched.js';

export function blurFeature(form: Form): void {
  /** The rows that moved in this task, whose elements a framework is about to move. */
  const moving = new Set<FieldNode>();

  function noteMove(row: FieldNode): void {
    if (!moving.size) {
      setTimeout(() => moving.clear());
    }
    moving.add(row);
  }

  function onBlur(node: FieldNode, { target, relatedTarget }: FocusEvent): void {
    // Chromium blurs an element as it is moved. The focus is given back, and the user has not left the field.
    if (!relatedTarget && selfAndAncestors(node).some(row => moving.has(row))) {
      setTimeout(() => hasFocus(target as Element) || touch(node));
    } else if (
      !elementsOf(node)
        .peek()
        .some(own => relatedTarget && own.contains(relatedTarget as Node))
    ) {
      touch(node);
    }
  }

  elementBinders(form).add((node, element) => {
    // Only now, so that a form without elements starts no timer.
    onMove.listen(form, noteMove);

    // In the capture phase, so that an element which wraps several inputs counts too.
    return listen(element, 'blur', event => onBlur(node, event), true);
  });
}
