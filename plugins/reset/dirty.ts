// Whether a field differs from its baseline, without assembling or comparing its whole value after each write.

import type { ReadonlySignal } from '@preact/signals-core';
import {
  baseline,
  derived,
  type FieldNode,
  type Form,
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

/** The last comparison of a container: the keys that differed, and the children written to since. */
interface Comparison {
  base: unknown;
  differing: Set<unknown>;
  written: Set<FieldNode>;
}

const { get } = naturalValueAccessor;

const comparisons = slot<{ last?: Comparison | undefined }>(() => ({}));

/** The user's own comparison. It sees whole values, so it cannot be applied one key at a time. */
export const customEquality: Slot<{ isEqual?: Equality }, Form> = slot<{ isEqual?: Equality }, Form>(() => ({}));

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
      const comparison = comparisons.find(node);

      if (comparison) {
        comparison.last = undefined;
      }
      writesWithin.notify(node);
    }
    for (let node = top; node.parent; node = node.parent) {
      comparisons.find(node.parent)?.last?.written.add(node);
      writesWithin.notify(node.parent);
    }
  });
}

function differs(node: FieldNode, base: any): boolean {
  const shape = shapeOf(node);
  const isMap = shape instanceof Map;
  const isKeyed = isMap || Array.isArray(shape) || isPlainObject(shape);

  if (!isKeyed || !hasChildren(node) || node.form.accessor !== naturalValueAccessor) {
    return !deepEqual(base, readValue(node));
  }
  if (!isSameKind(shape, base) || (Array.isArray(shape) && shape.length !== base.length)) {
    return true;
  }
  const comparison = comparisons(node);
  const canonical = (key: unknown): unknown => (isMap || typeof key === 'symbol' ? key : String(key));

  // A moved row is compared both with its own baseline and with the one at its index, and starts over each time.
  if (!comparison.last || comparison.last.base !== base) {
    const value = readValue(node);
    const keys = keysOfBoth(value, base).filter(key => !deepEqual(get(base, key), get(value, key)));

    comparison.last = { base, differing: new Set(keys.map(canonical)), written: new Set() };
  }
  const { differing, written } = comparison.last;

  for (const child of written) {
    const childBase = get(base, child.key);

    if (child.isTransient ? !deepEqual(childBase, readSharedValue(child)) : differs(child, childBase)) {
      differing.add(canonical(child.key));
    } else {
      differing.delete(canonical(child.key));
    }
  }
  written.clear();
  return differing.size > 0;
}
