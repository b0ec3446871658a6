// Walking from the root towards a field, for as long as the schema comes apart.

import { type FieldNode, MAX_DEPTH, MISSING, selfAndAncestors } from '../../../core/tree/index.js';
import { isEqual, isIndex, isPlainObject, naturalValueAccessor } from '../../../core/values/index.js';
import type { Split } from '../dialect.js';
import { markStale, Part, type PartTree } from './part.js';
import { childSource, shapeAt, type Source, valueAt } from './source.js';

export interface Place {
  part: Part;
  source: Source;
  node: FieldNode;
}

export interface Location {
  /** The highest part whose input bears on the issues of the field. */
  scope: Place;
  /** The field's own part, or else the one that parses it as a whole. */
  nearest: Place;
  /** The containers above the scope. */
  containers: unknown[];
}

/** Thrown where a container is met again under itself. */
export const CYCLE: unique symbol = Symbol();

/** `containers` are those above this one. */
export function splitOf(tree: PartTree, part: Part, value: any, containers: unknown[]): Split<unknown> | undefined {
  const isArray = Array.isArray(value);
  const canSplit =
    part.schema && (isArray || isPlainObject(value)) && tree.rootNode.form.accessor === naturalValueAccessor;

  if (!canSplit || tree.isCyclic || containers.length >= MAX_DEPTH) {
    return undefined;
  }
  const length = isArray ? value.length : undefined;

  if (!part.lastSplit || part.lastSplit.length !== length) {
    part.lastSplit = { length, split: tree.dialect.split?.(part.schema, length, tree.options) };
  }
  const { split } = part.lastSplit;

  if (split && containers.includes(value)) {
    throw CYCLE;
  }
  return split;
}

/**
 * The child for this key, which is stale if a write to the parent has given it another value. Undefined if the parent
 * must be parsed whole: libraries differ on symbols, and on the keys that every object inherits.
 */
export function reachChild(parent: Part, split: Split<unknown>, key: any, source: Source): Part | undefined {
  let child = parent.children?.get(key);

  if (child?.isDeclared && child.parentVersion === parent.version) {
    return child;
  }
  if (typeof key === 'symbol' || key in Object.prototype) {
    return undefined;
  }
  const isDeclared = !!split.shape && key in split.shape;
  const schema = isDeclared || source.value !== MISSING ? split.schemaAt(key) : null;

  if (schema === undefined) {
    return undefined;
  }
  if (!child || child.schema !== schema || child.isDeclared !== isDeclared) {
    child = new Part(parent, key, schema, isDeclared);
    (parent.children ??= new Map()).set(key, child);
  } else if (child.parentVersion !== parent.version && (child.isStale || !isEqual(child.value, valueAt(source)))) {
    markStale(child);
  }
  child.parentVersion = parent.version;
  return child;
}

export function locate(tree: PartTree, target: FieldNode): Location {
  const line = selfAndAncestors(target);
  const containers: unknown[] = [];
  let nearest: Place = { part: tree.root, source: { node: tree.rootNode }, node: line.pop()! };
  let scope: Place | undefined;

  for (let node = line.pop(); node && nearest.source.node; node = line.pop()) {
    const container = shapeAt(nearest.source);
    const split = splitOf(tree, nearest.part, container, containers);
    const isArray = Array.isArray(container);

    if (!split || (isArray && !(isIndex(node.key) && node.key < container.length))) {
      break;
    }
    const key = isArray || typeof node.key === 'symbol' ? node.key : String(node.key);
    const source = childSource(tree, nearest.source, key);
    const part = reachChild(nearest.part, split, key, source);

    if (!part) {
      break;
    }
    if (split.refinement) {
      scope ??= nearest;
    }
    containers.push(container);
    nearest = { part, source, node };
  }
  return { scope: scope ?? nearest, nearest, containers: scope ? containers.slice(0, scope.node.depth) : containers };
}
