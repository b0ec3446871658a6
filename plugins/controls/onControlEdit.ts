import { type FieldNode, type Hook, hook } from '../../core/tree/index.js';

/** The person, and not the program, has changed this field's value: it came through one of the field's controls. */
export const onControlEdit: Hook<FieldNode> = hook();
