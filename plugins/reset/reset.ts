import {
  baseline,
  baselineKeyOf,
  childNodesOf,
  type FieldNode,
  hasOwnKey,
  holdsArray,
  type Hook,
  hook,
  MISSING,
  peekBaseline,
  type Placement,
  type Plan,
  prepareMoves,
  throughSetValue,
  write,
} from '../../core/tree/index.js';
import { hasEntry, isContainer, isEqual } from '../../core/values/index.js';

/** A field is about to be reset. Its write, whose cause is `reset`, comes next. */
export const beforeReset: Hook<FieldNode> = hook();

/** Returns a field to its baseline. Call it inside an action. */
export function reset(node: FieldNode): void {
  const base = baseline(node).value;

  throughSetValue(node, base, value => {
    const plans = new Map<FieldNode, Plan>();

    if (isEqual(value, base)) {
      planReturn(node, plans);
    }
    const moves = prepareMoves(plans);

    beforeReset.emit(node.form, node);
    write(node, value === undefined && isAddedKey(node) ? MISSING : value, false, 'reset', moves);
  });
}

function isAddedKey(node: FieldNode): boolean {
  return hasOwnKey(node) && !holdsArray(node.parent!) && !!baselineKeyOf(node) && !isInBaseline(node);
}

function isInBaseline(node: FieldNode): boolean {
  const place = baselineKeyOf(node);
  const container = peekBaseline(node.parent!);

  return !!place && isContainer(container) && hasEntry(container, place.key);
}

/** Puts the fields that moved back at the keys of their baselines, and drops the inserted ones. */
function planReturn(node: FieldNode, plans: Map<FieldNode, Plan>): void {
  const children = childNodesOf(node);
  const moved = new Set(children.filter(child => !isEqual(baselineKeyOf(child)?.key, child.key)));
  const plan = new Map<unknown, Placement | undefined>([...moved].map(child => [child.key, undefined]));

  for (const child of moved) {
    const key = baselineKeyOf(child)?.key;

    if (isInBaseline(child) && !plan.get(key)) {
      plan.set(key, { from: child.key });
      planReturn(child, plans);
    }
  }
  plans.set(node, [...plan]);

  // A field that is dropped keeps its own lists as they are.
  children.filter(child => !plan.has(child.key)).forEach(child => planReturn(child, plans));
}
