// Moving a baseline. Like a value, the containers above it are copied once between two reads, however often it moves.

import { isEqual, isPlainObject, isIndex, naturalValueAccessor, put } from '../values/index.js';
import {
  baseline,
  baselineKeyOf,
  type BaselineSource,
  baselineSource,
  baselineWithin,
  setBaselineSource,
} from './baseline.js';
import { emit, isHeard } from './emit.js';
import type { FieldNode } from './node.js';
import { selfAndAncestors } from './traversal.js';

const CHANGE_BASELINE = 'change:initialValue';

/** The baseline of a root or an inserted row. Until it is read, the copies in it may be changed in place. */
class OwnBaseline {
  readonly unread: unknown;
  readonly copies: Set<unknown>;

  constructor(unread: unknown, copies: Set<unknown>) {
    this.unread = unread;
    this.copies = copies;
  }

  get own(): unknown {
    this.copies.clear();
    return this.unread;
  }
}

/** The field's baseline, at the cost of its depth. It may yet be changed in place, so do not keep it. */
export function peekBaseline(node: FieldNode): any {
  const source = baselineSource.find(node)?.value ?? { key: node.key };

  if ('key' in source) {
    return node.form.accessor.get(peekBaseline(node.parent!), source.key);
  }
  return source instanceof OwnBaseline ? source.unread : source.own;
}

/**
 * Moves a field's baseline, for its ancestors and descendants too. Call it inside an action.
 *
 * @param sources The fields under it whose baselines are now at other keys.
 */
export function setBaseline(origin: FieldNode, value: unknown, sources: ReadonlyMap<FieldNode, BaselineSource>): void {
  const upToRoot = selfAndAncestors(origin);

  // The baseline is held by the root, or by the inserted row that the field lies in.
  const holder = upToRoot.find(node => !baselineKeyOf(node))!;
  const heard = upToRoot.slice(1, upToRoot.indexOf(holder) + 1).filter(node => isHeard(CHANGE_BASELINE, node));
  const previousOfHeard = heard.map(node => [node, baseline(node).value] as const).reverse();
  const previous = new Map<FieldNode, unknown>();

  collectBaselines(origin, peekBaseline(origin), previous);

  const current = baselineSource(holder).value;
  const copies = current instanceof OwnBaseline ? current.copies : new Set();
  let own = value;

  for (let node = origin; node !== holder; node = node.parent!) {
    own = setIn(node, peekBaseline(node.parent!), own, copies);
  }
  baselineSource(holder).value = new OwnBaseline(own, copies);
  sources.forEach((source, node) => setBaselineSource(node, source));
  previousOfHeard.forEach(([node, data]) => emit(CHANGE_BASELINE, node, origin, data));

  previous.forEach((data, node) => {
    copies.delete(data);

    if (!isEqual(data, peekBaseline(node))) {
      emit(CHANGE_BASELINE, node, origin, data);
    }
  });
}

function collectBaselines(node: FieldNode, value: unknown, found: Map<FieldNode, unknown>): void {
  found.set(node, value);
  node.childNodes?.forEach(child => collectBaselines(child, baselineWithin(value, child), found));
}

function setIn(node: FieldNode, container: any, value: unknown, copies: Set<unknown>): unknown {
  const { accessor } = node.form;
  const { key } = baselineKeyOf(node)!;

  if (copies.has(container) && (!Array.isArray(container) || (isIndex(key) && key <= container.length))) {
    return put(container, key, value);
  }
  const next = accessor.set(container, key, value);
  const isPlain = Array.isArray(next) || isPlainObject(next) || next?.constructor === Map;

  if (accessor === naturalValueAccessor && isPlain && next !== container) {
    copies.add(next);
  }
  return next;
}
