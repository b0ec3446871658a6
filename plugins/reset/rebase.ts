import {
  baseline,
  type FieldNode,
  type Hook,
  hook,
  prepareMoves,
  readSharedValue,
  readValue,
  selfAndAncestors,
  setBaseline,
  subtreeOf,
  write,
  writeBehind,
} from '../../core/tree/index.js';
import type { Field } from '../../core/types/index.js';
import { deepEqual } from '../../core/values/index.js';
import { placeOf } from '../rows/place.js';
import { equalityOf } from './dirty.js';
import { createMerge, merge, mergeBehind } from './merge.js';
import { adoptSavedEdits } from './savedEdits.js';

/** A rebase has written its value. A listener may correct its conflicts. */
export const onRebase: Hook<Set<FieldNode>> = hook();

/** Moves a field's baseline, merges what that changes into its value, and returns the conflicts. */
export function rebase(root: FieldNode, next: unknown): Field[] {
  const isEqual = equalityOf(root.form);

  adoptSavedEdits(root, next);

  const base = baseline(root).value;

  if (deepEqual(base, next)) {
    return [];
  }
  // A transient value is an edit too, though no ancestor sees it.
  const transients = subtreeOf(root)
    .filter(node => node.isTransient && node !== root)
    .map(node => ({ node, old: baseline(node).value }))
    .filter(({ node, old }) => !isEqual(old, readValue(node)));

  const state = createMerge(isEqual, new Set(transients.flatMap(({ node }) => selfAndAncestors(node))));
  const merged = merge(state, placeOf(root), base, readValue(root), next);
  const shared = root.isTransient && mergeBehind(state, placeOf(root), base, readSharedValue(root), next);
  const moves = prepareMoves(state.plans);

  setBaseline(root, next, state.baselines.sources);
  write(root, merged, root.isTransient, 'rebase', moves);

  if (root.isTransient && !Object.is(shared, readSharedValue(root))) {
    writeBehind(root, shared);
  }
  for (const { node, old } of transients) {
    const theirs = baseline(node).value;

    if (!isEqual(old, theirs) && !isEqual(theirs, readValue(node))) {
      state.conflicts.add(node);
    }
  }
  onRebase.emit(root.form, state.conflicts);
  return [...state.conflicts].map(node => node.field);
}
