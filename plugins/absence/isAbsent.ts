// Which fields validation takes to be missing, though they keep their values.

import type { ReadonlySignal, Signal } from '@preact/signals-core';
import { derived, type FieldNode, placeChanged, type Slot, state } from '../../core/tree/index.js';

/** The field is absent while one of these holds. */
export const absenceConditions: Slot<Signal<readonly ReadonlySignal<boolean>[]>> = state<
  readonly ReadonlySignal<boolean>[]
>([]);

const absence: Slot<ReadonlySignal<boolean>> = derived(node => {
  placeChanged.track(node);
  return absenceConditions(node).value.some(({ value }) => value) || (!!node.parent && isAbsent(node.parent));
});

/** Whether this field, or one above it, is absent. Subscribes to the answer. */
export function isAbsent(node: FieldNode): boolean {
  return absence(node).value;
}
