import {
  applyPlan,
  childOf,
  descend,
  type FieldNode,
  type Form,
  hasOwnKey,
  isSeenBy,
  MISSING,
  prepareMoves,
  readSharedValue,
  readValue,
  rearrange,
  write,
  writeBehind,
} from '../../core/tree/index.js';
import { copy, withoutEntry } from '../../core/values/index.js';
import { type Change, REARRANGED } from './changes.js';
import { restoreBaselines } from './listChange.js';

/** Takes a change back. Call it inside an action. */
export function revert(form: Form, change: Change): void {
  let node = form.root;

  for (const [depth, key] of change.path.entries()) {
    if (node.isTransient) {
      return writeBehind(node, revertIn(form, readSharedValue(node), change.path.slice(depth), change));
    }
    node = childOf(node, key);
  }
  // The fields of a transient list stand for the rows of its own value, which no plan was made for.
  const lists = change.lists
    .map(list => [descend(form.root, list.path), list] as const)
    .filter(([list]) => !node.isTransient && isSeenBy(node, list));

  if (change.value === REARRANGED && lists.length) {
    rearrange(node, lists[0]![1].plan);
  } else {
    const value = revertIn(form, readSharedValue(node), [], change);
    const moves = lists.length ? prepareMoves(new Map(lists.map(([list, { plan }]) => [list, plan]))) : undefined;

    // Nobody edited a mere container, so its errors are refreshed but it is not validated for the first time.
    write(node, value, false, change.isOrigin ? 'edit' : 'rebase', moves);

    if (value === undefined) {
      addKey(node);
    }
  }
  lists.forEach(([list, listChange]) => restoreBaselines(list, listChange));
}

/** Writing `undefined` adds no key, and this one was there. */
function addKey(node: FieldNode): void {
  const { parent, key, form } = node;

  if (parent && !hasOwnKey(node)) {
    write(parent, form.accessor.set(readValue(parent), key, undefined), false, 'rebase');
  }
}

/** Takes a change back in a value that no field shows. */
function revertIn(form: Form, current: any, path: readonly unknown[], change: Change): unknown {
  if (!path.length) {
    return change.value === REARRANGED ? applyPlan(copy(current), change.lists[0]!.plan) : change.value;
  }
  const [key, ...rest] = path;
  const value = revertIn(form, form.accessor.get(current, key), rest, change);

  return value === MISSING ? withoutEntry(current, key) : form.accessor.set(current, key, value);
}
