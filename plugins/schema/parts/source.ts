// Where a part's input is read: from its field if that was made, and else from the value of its container.

import { isLeftOut } from '../../../core/errors/index.js';
import {
  type FieldNode,
  findChild,
  hasKey,
  MISSING,
  readSharedValue,
  readValue,
  shapeOf,
} from '../../../core/tree/index.js';
import { inputOf } from '../../issues/input.js';
import type { PartTree } from './part.js';

export type Source = { node: FieldNode; value?: undefined } | { node?: undefined; value: unknown };

const ABSENT: Source = { value: MISSING };

/** A value of the source's kind, and of its length. Its entries may be out of date. */
export function shapeAt({ node, value }: Source): any {
  return node ? shapeOf(node) : value;
}

/** A value that is the same for as long as nothing is written at or under the source. */
export function valueAt({ node, value }: Source): unknown {
  return node ? readValue(node) : value;
}

export function inputAt(tree: PartTree, { node, value }: Source): any {
  return node ? inputOf(node, tree.counts) : value;
}

export function childSource(tree: PartTree, source: Source, key: any): Source {
  const { node } = source;
  const container = shapeAt(source);
  const child = node && findChild(node, key);

  if (child && isLeftOut(child)) {
    return ABSENT;
  }
  const isOwnValueTaken = child && (!child.isTransient || tree.counts?.(child));

  // A transient value may be about to be put at the missing key.
  if (!Array.isArray(container) && !(node ? hasKey(node, key) : Object.hasOwn(container, key))) {
    return isOwnValueTaken && inputOf(child, tree.counts) !== undefined ? { node: child } : ABSENT;
  }
  return isOwnValueTaken ? { node: child } : { value: child ? readSharedValue(child) : container[key] };
}
