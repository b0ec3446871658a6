import type { ReadonlySignal, Signal } from '@preact/signals-core';
import type { FieldNode } from './node.js';
import { derived, type Slot, state } from './slot.js';

/** A field that moved keeps the `key` of the baseline that it came from. The root and inserted rows have their `own`. */
export type BaselineSource = { key: any } | { own: unknown };

/** Where a field's baseline is kept, unless that is at its key in its parent's baseline. */
export const baselineSource: Slot<Signal<BaselineSource | undefined>> = state<BaselineSource | undefined>(undefined);

export const baseline: Slot<ReadonlySignal<any>> = derived(node => {
  const source = baselineSource(node).value;
  return source && 'own' in source ? source.own : baselineWithin(baseline(node.parent!).value, node);
});

/** The key of the field in its parent's baseline, or undefined for a field with a baseline of its own. */
export function baselineKeyOf(node: FieldNode): { key: any } | undefined {
  const source = baselineSource.find(node)?.value ?? { key: node.key };
  return 'own' in source ? undefined : source;
}

/** The baseline that the field has when its parent has this one. */
export function baselineWithin(parentBaseline: unknown, node: FieldNode): unknown {
  const place = baselineKeyOf(node);
  return place ? node.form.accessor.get(parentBaseline, place.key) : baseline(node).value;
}

/** Says where a field's baseline is. A field at the key of its baseline needs no source. */
export function setBaselineSource(node: FieldNode, source: BaselineSource): void {
  if (!('key' in source && source.key === node.key)) {
    baselineSource(node).value = source;
  } else if (baselineSource.find(node)) {
    baselineSource(node).value = undefined;
  }
}
