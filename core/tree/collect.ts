import { isContainer, keysOf } from '../values/index.js';
import { childNodesOf, findChild } from './children.js';
import type { FieldNode } from './node.js';
import { readValue } from './value.js';

/** The matching fields at and under a node: parents first, then in the order of the data, whichever was made first. */
export function collectInDataOrder(
  node: FieldNode,
  matches: (node: FieldNode) => unknown,
  branchesOf: (node: FieldNode) => Iterable<FieldNode> = childNodesOf
): FieldNode[] {
  const groups = new Map<FieldNode | undefined, FieldNode[]>();

  for (const child of branchesOf(node)) {
    const found = collectInDataOrder(child, matches, branchesOf);

    if (found.length) {
      groups.set(child, found);
    }
  }
  const inData = groups.size > 1 && isContainer(node.stored) ? keysOf(readValue(node)) : [];
  const order = new Set([...inData.map(key => findChild(node, key)), ...groups.keys()]);

  return [matches(node) ? [node] : [], ...[...order].map(child => groups.get(child) ?? [])].flat();
}
