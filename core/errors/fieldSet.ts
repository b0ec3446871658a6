import { beforeDetach, type FieldNode, type Slot, slot } from '../tree/index.js';

/** A few of a form's fields, kept so that finding them costs nothing for the others. */
export interface FieldSet {
  add(node: FieldNode): void;
  /** The children with members at or under them. It may still list some that have none left. */
  branchesOf(node: FieldNode): Iterable<FieldNode>;
  /**
   * Whether a field at or under this one passes the test, which must fail for any field that was not added. Fields
   * that fail it leave the set. It stops at the first that passes, unless `visitsAll`.
   */
  some(node: FieldNode, test: (node: FieldNode) => unknown, visitsAll?: boolean): boolean;
}

export function fieldSet(): FieldSet {
  const branches: Slot<Set<FieldNode>> = slot(node => {
    if (node === node.form.root) {
      beforeDetach.listen(node.form, row => branches.find(row.parent!)?.delete(row));
    }
    return new Set();
  });
  const branchesOf = (node: FieldNode): Iterable<FieldNode> => branches.find(node) ?? [];

  function some(node: FieldNode, test: (node: FieldNode) => unknown, visitsAll?: boolean): boolean {
    let isFound = !!test(node);

    for (const child of branchesOf(node)) {
      if (isFound && !visitsAll) {
        break;
      }
      if (some(child, test, visitsAll)) {
        isFound = true;
      } else {
        branches(node).delete(child);
      }
    }
    return isFound;
  }

  return {
    add(node) {
      for (; node.parent; node = node.parent) {
        branches(node.parent).add(node);
      }
    },
    branchesOf,
    some,
  };
}
