// Whether a field differs from its baseline, without assembling or comparing its whole value after each write.

import type { ReadonlySignal } from '@preact/signals-core';
import {
  baseline,
  derived,
  type FieldNode,
  type Form,
  formSlot,
  type FormSlot,
  hasChildren,
  type Notifier,
  notifier,
  onWrite,
  readSharedValue,
  readValue,
  shapeOf,
  type Slot,
  slot,
  trackValue,
} from '../../core/tree/index.js';
import { deepEqual, isPlainObject, isSameKind, keysOfBoth, naturalValueAccessor } from '../../core/values/index.js';

export type Equality = (initialValue: any, value: any) => boolean;

/** The last comparison of a container, which keeps its kind and length until it is written to itself. */
interface Comparison {
  base: unknown;
  /** The keys that differed, and the children that were written to since. */
  differing: Set<unknown>;
  written: FieldNode[];
}

const { get } = naturalValueAccessor;

const comparisons = slot<Comparison | undefined>(() => undefined);

/** Whether the comparison of its parent lists a field as written to. */
const isListed = slot(() => false);

/** The user's own comparison. It sees whole values, so it cannot be applied one key at a time. */
export const customEquality: FormSlot<{ isEqual?: Equality }> = formSlot(() => ({}));

/** Triggered by any write at or under a field, also while its value is stale. */
export const writesWithin: Notifier = notifier();

export const isDirty: Slot<ReadonlySignal<boolean>> = derived(node => {
  const { isEqual } = customEquality(node.form);
  const base = baseline(node).value;

  writesWithin.track(node);
  return isEqual ? !isEqual(base, trackValue(node)) : differs(node, base);
});

export function equalityOf(form: Form): Equality {
  return customEquality(form).isEqual ?? deepEqual;
}

export function dirtyFeature(form: Form): void {
  onWrite.listen(form, ({ top, changed }) => {
    for (const node of changed) {
      if (comparisons.find(node)) {
        setComparison(node, undefined);
      }
      writesWithin.notify(node);
    }
    for (let node = top; node.parent; node = node.parent) {
      const comparison = comparisons.find(node.parent);

      if (comparison && !isListed.find(node)) {
        isListed.set(node, true);
        comparison.written.push(node);
      }
      writesWithin.notify(node.parent);
    }
  });
}

function differs(node: FieldNode, base: any): boolean {
  const shape = shapeOf(node);
  let comparison = comparisons.find(node);

  // A moved row is compared both with its own baseline and with the one at its index, and starts over each time.
  if (!comparison || comparison.base !== base) {
    const isKeyed = hasChildren(node) && (shape instanceof Map || Array.isArray(shape) || isPlainObject(shape));

    if (!isKeyed || node.form.accessor !== naturalValueAccessor) {
      return !deepEqual(base, readValue(node));
    }
    if (!isSameKind(shape, base) || (Array.isArray(shape) && shape.length !== base.length)) {
      return true;
    }
    comparison = compare(base, readValue(node));
    setComparison(node, comparison);
  }
  const { differing, written } = comparison;

  while (written.length) {
    const child = written.at(-1)!;
    const childBase = get(base, child.key);

    if (child.isTransient ? !deepEqual(childBase, readSharedValue(child)) : differs(child, childBase)) {
      differing.add(canonicalKey(shape, child.key));
    } else {
      differing.delete(canonicalKey(shape, child.key));
    }
    isListed.set(written.pop()!, false);
  }
  return differing.size > 0;
}

function setComparison(node: FieldNode, comparison: Comparison | undefined): void {
  comparisons.find(node)?.written.forEach(child => isListed.set(child, false));
  comparisons.set(node, comparison);
}

function compare(base: any, value: any): Comparison {
  const compared = value === base ? [] : keysOfBoth(value, base);
  const keys = compared.filter(key => !deepEqual(get(base, key), get(value, key)));

  return { base, differing: new Set(keys.map(key => canonicalKey(value, key))), written: [] };
}

function canonicalKey(container: unknown, key: unknown): unknown {
  return typeof key === 'symbol' || container instanceof Map ? key : String(key);
}
