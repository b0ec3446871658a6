import type { FieldNode } from '../../../core/tree/index.js';
import { CYCLE, locate, type Location } from './locate.js';
import { Part, type PartTree } from './part.js';

/** Calls back with the field's place in the tree, and once more if the value turns out to hold itself. */
export function withLocation<T>(tree: PartTree, node: FieldNode, callback: (location: Location) => T): T {
  try {
    return callback(locate(tree, node));
  } catch (error) {
    if (error !== CYCLE) {
      throw error;
    }
    tree.isCyclic = true;
    tree.root = new Part(undefined, undefined, tree.dialect.schema);
    return callback(locate(tree, node));
  }
}
