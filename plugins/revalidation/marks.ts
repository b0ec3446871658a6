// A flag that can be set on one field or on a whole branch, including the fields of that branch that are not made yet.

import type { Feature } from '../../core/plugin/index.js';
import {
  baselineKeyOf,
  type FieldNode,
  holdsArray,
  isVacant,
  lengthOf,
  MAX_DEPTH,
  onClear,
  onCreate,
  onWrite,
  readValue,
  slot,
  subtreeOf,
  type Tally,
  tally,
} from '../../core/tree/index.js';
import {
  copy,
  isContainer,
  isEqual,
  isIndex,
  isPlainObject,
  keysOf,
  naturalValueAccessor,
  put,
} from '../../core/values/index.js';

const { get } = naturalValueAccessor;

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
  /** The value that the field had when its branch was marked, less the rows that have gone from lists deeper in it. */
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
      onWrite.listen(form, ({ changed, cause }) => {
        for (const node of changed) {
          const branch = branchOf.find(node);

          if (branch?.length) {
            branch.length = Math.min(branch.length, lengthOf(node));
          }
          // A list operation changes nothing inside a row.
          if (branch && cause !== 'list' && isContainer(branch.value)) {
            branch.value = withoutGoneRows(branch.value, readValue(node), new Set());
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

/** Cuts each list in a marked value to the length that it has now. It copies only what that changes. */
function withoutGoneRows(marked: any, now: any, seen: Set<unknown>, depth = 0): unknown {
  const isList = Array.isArray(marked);
  const isEntered = isList || isPlainObject(marked) || marked instanceof Map;

  if (!isEntered || isEqual(marked, now) || seen.has(marked) || depth > MAX_DEPTH) {
    return marked;
  }
  const length = Array.isArray(now) ? now.length : 0;
  let kept = isList && length < marked.length ? marked.slice(0, length) : marked;

  seen.add(marked);

  for (const key of keysOf(kept)) {
    const child = get(marked, key);
    const value = withoutGoneRows(child, get(now, key), seen, depth + 1);

    if (!isEqual(value, child)) {
      kept = put(kept === marked ? copy(marked) : kept, key, value);
    }
  }
  return kept;
}
