import type { ReadonlySignal, Signal } from '@preact/signals-core';
import type { FieldNode } from './node.js';
import { derived, type Slot, state } from './slot.js';

/** A moved row keeps the `index` of the baseline that it came from. The root and inserted rows have their `own`. */
export type BaselineSource = { index: number } | { own: unknown };

/** Where a field's baseline is kept, unless that is at its key in its parent's baseline. */
export const baselineSource: Slot<Signal<BaselineSource | undefined>> = state<BaselineSource | undefined>(undefined);

export const baseline: Slot<ReadonlySignal<any>> = derived(node => {
  const source = baselineSource(node).value;
  return source && 'own' in source ? source.own : baselineWithin(baseline(node.parent!).value, node);
});

/** The key of the field in its parent's baseline, or undefined for a field with a baseline of its own. */
export function baselineKeyOf(node: FieldNode): { key: any } | undefined {
  const source = baselineSource.find(node)?.value;
  return source && 'own' in source ? undefined : { key: source ? source.index : node.key };
}

/** The baseline that the field has when its parent has this one. */
export function baselineWithin(parentBaseline: unknown, node: FieldNode): unknown {
  const place = baselineKeyOf(node);
  return place ? node.form.accessor.get(parentBaseline, place.key) : baseline(node).value;
}
