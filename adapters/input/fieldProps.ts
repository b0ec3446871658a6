// The props that tie a control of any kind to its field's state, its label and its message.

import { errors } from '../../core/errors/index.js';
import type { FieldNode } from '../../core/tree/index.js';
import { controlTraits } from '../../plugins/elements/traits.js';
import { asRendered } from '../shared/asRendered.js';

/** What a control says of its field. A prop that does not apply is left out, so that it overrides none of the user's. */
export interface StateProps {
  readonly 'aria-invalid': boolean;
  readonly 'aria-describedby'?: string;
  readonly 'aria-required'?: true;
  readonly disabled?: true;
  readonly readOnly?: true;
}

/** The props of the element that holds the error's text. */
export interface MessageProps {
  readonly id: string;
  readonly 'aria-live': 'polite';
}

export function messageProps(id: string): MessageProps {
  return { id: id + '-message', 'aria-live': 'polite' };
}

/** Subscribes to all that it reads. */
export function stateProps(node: FieldNode, id: string): StateProps {
  const traits = controlTraits.find(node.form);
  const isInvalid = asRendered(node, 'errors', errors(node).value).length > 0;

  return {
    'aria-invalid': isInvalid,
    ...(isInvalid && { 'aria-describedby': messageProps(id).id }),
    ...(traits?.isRequired?.(node) && { 'aria-required': true }),
    ...(asRendered(node, 'isDisabled', traits?.isDisabled?.(node)) && { disabled: true }),
    ...(asRendered(node, 'isReadonly', traits?.isReadonly?.(node)) && { readOnly: true }),
  };
}

/** The field's first error, or `null`. Subscribes to it. */
export function firstError(node: FieldNode): any {
  return asRendered(node, 'errors', errors(node).value)[0] ?? null;
}
