// Ways to move over the fields that exist. None of these makes a field or subscribes to anything.

import type { FieldNode } from './node.js';

/** The node and its ancestors, nearest first. */
export function selfAndAncestors(node: FieldNode | null): FieldNode[] {
  const line: FieldNode[] = [];

  for (; node; node = node.parent) {
    line.push(node);
  }
  return line;
}

export function pathOf(node: FieldNode): any[] {
  const path: unknown[] = [];

  for (; node.parent; node = node.parent) {
    path.unshift(node.key);
  }
  return path;
}

/** The node and its descendants, parents first. A descendant that `enter` refuses is left out with all under it. */
export function subtreeOf(node: FieldNode, enter?: (node: FieldNode) => unknown, found: FieldNode[] = []): FieldNode[] {
  found.push(node);
  node.childNodes?.forEach(child => {
    if (!enter || enter(child)) {
      subtreeOf(child, enter, found);
    }
  });
  return found;
}

/** Whether `node` is `ancestor` or lies under it. */
export function contains(ancestor: FieldNode, node: FieldNode | null): boolean {
  while (node && node !== ancestor) {
    node = node.parent;
  }
  return node !== null;
}

/** False in and under a removed row. */
export function isAttached(node: FieldNode): boolean {
  return contains(node.form.root, node);
}

/** The highest field that sees this field's value: the nearest transient one, or else the root. */
export function nearestTransientOrRoot(node: FieldNode): FieldNode {
  while (node.parent && !node.isTransient) {
    node = node.parent;
  }
  return node;
}

/** The ancestors that see this field's value, nearest first. */
export function ancestorsThatSee(node: FieldNode): FieldNode[] {
  const ancestors: FieldNode[] = [];

  for (; node.parent && !node.isTransient; node = node.parent) {
    ancestors.push(node.parent);
  }
  return ancestors;
}

/** Whether `node` is at or under `ancestor`, with no transient field hiding it. */
export function isSeenBy(ancestor: FieldNode, node: FieldNode): boolean {
  return contains(ancestor, node) && nearestTransientOrRoot(node).depth <= ancestor.depth;
}

/** Whether the field stands for a row past the end of its array. */
export function isVacant(node: FieldNode): boolean {
  return Array.isArray(node.parent?.stored) && node.key >= node.parent.stored.length;
}
