// What the browser says about a field's elements, kept in signals.

import { action, type Signal } from '@preact/signals-core';
import { setFlagged } from '../../core/errors/index.js';
import {
  emit,
  type FieldNode,
  isAttached,
  isVacant,
  selfAndAncestors,
  type Slot,
  slot,
  state,
} from '../../core/tree/index.js';
import { deepEqual } from '../../core/values/index.js';
import { elementsOf } from '../elements/elements.js';

const FLAGS = [
  'valid',
  'badInput',
  'customError',
  'patternMismatch',
  'rangeOverflow',
  'rangeUnderflow',
  'stepMismatch',
  'tooLong',
  'tooShort',
  'typeMismatch',
  'valueMissing',
] as const;

export const validity: Slot<Signal<ValidityState | null>> = state<ValidityState | null>(null);

/** An element that the browser validates. */
export type ValidatedElement = Element &
  Pick<
    HTMLInputElement,
    'validationMessage' | 'validity' | 'willValidate' | 'checkValidity' | 'reportValidity' | 'setCustomValidity'
  >;

export const validatedElement: Slot<Signal<ValidatedElement | null>> = state<ValidatedElement | null>(null);

/** Set on a field whose row a shorter array has dropped. Its element may stay a while, and must not count. */
export const wasDropped: Slot<true> = slot(() => true);

const wasConnected = /* @__PURE__ */ new WeakSet<Element>();

export function controlsOf(node: FieldNode): HTMLInputElement[] {
  return (elementsOf.find(node)?.peek() ?? []).filter(element => 'willValidate' in element) as HTMLInputElement[];
}

export function isPastEnd(node: FieldNode): boolean {
  return selfAndAncestors(node).some(isVacant);
}

/** Disabled and read-only controls are exempt. So is one that left the page, as Solid does not release it. */
export function isRejected(control: HTMLInputElement): boolean {
  if (control.isConnected) {
    wasConnected.add(control);
  } else if (wasConnected.has(control)) {
    return false;
  }
  return control.willValidate && !control.validity.valid;
}

/** Copies the verdict on the field's first invalid element, or else on its first. */
export const readValidity: (node: FieldNode) => void = action((node: FieldNode) => {
  const controls = controlsOf(node);

  if (!controls.length && !validity.find(node)?.value) {
    return;
  }
  const [rejected] = controls.filter(isRejected);
  const previous = validity(node).value;
  const entries = FLAGS.map(flag => [flag, rejected ? rejected.validity[flag] : flag === 'valid']);
  const next: ValidityState | null = controls.length ? Object.fromEntries(entries) : null;

  validatedElement(node).value = rejected ?? controls[0] ?? null;
  setFlagged(node, !!rejected && isAttached(node) && !(wasDropped.find(node) && isPastEnd(node)));

  if (!deepEqual(previous, next)) {
    validity(node).value = next;
    emit('change:validity', node, node, previous);
  }
});
