// A flag that can be set on one field or on a whole branch, including the fields of that branch that are not made yet.

import type { Feature } from '../../core/plugin/index.js';
import {
  baselineKeyOf,
  type FieldNode,
  holdsArray,
  isVacant,
  onClear,
  onCreate,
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

interface Mark {
  isSet?: boolean;
  /** The value that the field had when its branch was marked. Rows that it lacked came later, and inherit nothing. */
  branch?: { value: any } | undefined;
}

export function marks(): Marks {
  const markOf = slot<Mark>(() => ({}));
  const count = tally();

  function set(node: FieldNode, isSet: boolean): void {
    const mark = markOf(node);

    count.add(node, +isSet - +!!mark.isSet);
    mark.isSet = isSet;
  }

  function addToBranch(node: FieldNode, value: unknown): void {
    set(node, true);
    markOf(node).branch = { value };
  }

  return {
    count,
    has: node => !!markOf.find(node)?.isSet,
    add: node => set(node, true),

    addBranch(root, enter) {
      subtreeOf(root, node => !isVacant(node) && (!enter || enter(node))).forEach(node =>
        addToBranch(node, readValue(node))
      );
    },

    feature(form) {
      onCreate.listen(form, node => {
        const parent = node.parent!;
        const branch = markOf.find(parent)?.branch;
        const isRow = holdsArray(parent) && isIndex(node.key);

        if (branch && baselineKeyOf(node) && (!isRow || node.key < branch.value?.length)) {
          addToBranch(node, form.accessor.get(branch.value, node.key));
        }
      });
      onClear.listen(form, node => {
        if (markOf.find(node)) {
          set(node, false);
          markOf(node).branch = undefined;
        }
      });
    },
  };
}
