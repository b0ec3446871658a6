// A flag that can be set on one field or on a whole branch, including the fields of that branch that are not made yet.

import type { Feature } from '../../core/plugin/index.js';
import {
  baselineKeyOf,
  type FieldNode,
  holdsArray,
  isVacant,
  lengthOf,
  onClear,
  onCreate,
  onWrite,
  readValue,
  slot,
  subtreeOf,
  type Tally,
  tally,
} from '../../core/tree/index.js';
import { isIndex } from '../../core/values/index.js';

export interface Marks {
  readonly feature: Feature;
  /** Counts the marked fields. */
  readonly count: Tally;
  has(node: FieldNode): boolean;
  add(node: FieldNode): void;
  /** Marks a field and all under it, bar those that `enter` refuses. */
  addBranch(node: FieldNode, enter?: (node: FieldNode) => boolean): void;
}

interface Branch {
  /** The value that the field had when its branch was marked. */
  value: unknown;
  /** How many of its rows have been there ever since. Others came later, and inherit nothing. */
  length: number;
}

export function marks(): Marks {
  const isMarked = slot(() => false);
  const has = (node: FieldNode): boolean => !!isMarked.find(node);
  const count = tally();

  const branchOf = slot<Branch | undefined>(() => undefined);

  function set(node: FieldNode, flag: boolean): void {
    if (flag !== has(node)) {
      count.add(node, flag ? 1 : -1);
      isMarked.set(node, flag);
    }
  }

  function addToBranch(node: FieldNode, value: unknown): void {
    set(node, true);
    branchOf.set(node, { value, length: Array.isArray(value) ? value.length : 0 });
  }

  return {
    count,
    has,
    add: node => set(node, true),

    addBranch(root, enter) {
      subtreeOf(root, node => !isVacant(node) && (!enter || enter(node))).forEach(node =>
        addToBranch(node, readValue(node))
      );
    },

    feature(form) {
      onCreate.listen(form, node => {
        const parent = node.parent!;
        const branch = branchOf.find(parent);
        const isRow = holdsArray(parent) && isIndex(node.key);

        if (branch && baselineKeyOf(node) && (!isRow || node.key < branch.length)) {
          addToBranch(node, form.accessor.get(branch.value, node.key));
        }
      });
      onWrite.listen(form, ({ changed }) => {
        for (const node of changed) {
          const branch = branchOf.find(node);

          if (branch?.length) {
            branch.length = Math.min(branch.length, lengthOf(node));
          }
        }
      });
      onClear.listen(form, node => {
        if (has(node)) {
          set(node, false);
          branchOf.set(node, undefined);
        }
      });
    },
  };
}
