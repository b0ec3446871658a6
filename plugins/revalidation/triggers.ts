// Which fields show their results. Triggers decide that, and nothing else.

import { type FieldNode, formSlot, type FormSlot, slot } from '../../core/tree/index.js';
import { type Marks, marks } from './marks.js';

export type Trigger = 'blur' | 'change' | 'submit';

export interface Triggers {
  validateOn?: Trigger;
  revalidateOn?: Trigger;
}

/** Set by `formPlugin`. Without it nothing is validated unasked, and only rules are kept current. */
export const triggers: FormSlot<Triggers> = formSlot(() => ({}));

export const validated: Marks = marks();

const unshownEdit = slot(() => true);

/** When this field is validated next. */
export function triggerOf(node: FieldNode): Trigger | undefined {
  const { validateOn, revalidateOn = 'change' } = triggers(node.form);
  return validated.has(node) ? revalidateOn : validateOn;
}

/** Whether a validated field was edited, and keeps its errors until its next trigger, such as a blur. */
export function isEditUnshown(node: FieldNode): boolean {
  return !!unshownEdit.find(node);
}

export function showEdit(node: FieldNode): void {
  if (isEditUnshown(node)) {
    unshownEdit.set(node, false);
  }
}

export function showsResults(node: FieldNode): boolean {
  return validated.has(node) && !isEditUnshown(node);
}

/** Whether this field, or one under it, may show its results. */
export function showsResultsWithin(node: FieldNode): boolean {
  return validated.count.peek(node) > +isEditUnshown(node);
}

export function markTriggered(node: FieldNode): void {
  validated.add(node);
  showEdit(node);
}

/** Notes that the user has edited a field. Returns whether that is its trigger. */
export function markEdited(node: FieldNode): boolean {
  const isTriggered = !node.isTransient && triggerOf(node) === 'change';

  if (isTriggered) {
    markTriggered(node);
  } else if (validated.has(node)) {
    unshownEdit.set(node, true);
  }
  return isTriggered;
}
