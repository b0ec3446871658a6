// What plugins are told of a write.

import { type Hook, hook } from './hook.js';
import type { FieldNode } from './node.js';
import { nearestTransientOrRoot } from './traversal.js';

/** Why a value is written. A `reset` also overrides the transient values under the field. */
export type Cause = 'edit' | 'list' | 'reset' | 'rebase' | 'submit';

export interface Write {
  /** The field that was written to. It may lie in a removed row, or under a transient field. */
  origin: FieldNode;
  cause: Cause;
  /** The highest field that got a new value at once: `origin`, or a container above it that could not wait. */
  top: FieldNode;
  /** What the parent of `top` had for it before. A `list` write whose `top` is its origin may not know. */
  previous: unknown;
  /** Whether the parent of `top` lacked its key before. */
  wasMissing?: boolean;
  /** The fields at and under `top` that changed, parents first. */
  changed: FieldNode[];
  /** The containers whose fields got other keys, were added or were removed. */
  moves?: Moves | undefined;
}

/** A change of which field has which key in one container. Its new fields are made, and nothing has moved yet. */
export interface Rearrangement {
  list: FieldNode;
  /** The field that each affected key has before, and the one that it has after. */
  before: ReadonlyMap<unknown, FieldNode | undefined>;
  after: ReadonlyMap<unknown, FieldNode | undefined>;
  /** Whether the write changes nothing else in the container. */
  isWholeWrite?: boolean;
  apply(): void;
}

export type Moves = ReadonlyMap<FieldNode, Rearrangement>;

/** Every value is in place. Listeners keep their own state in step, and run no validator. */
export const onWrite: Hook<Write> = hook();

/** Follows `onWrite`, when all state is current. */
export const afterWrite: Hook<Write> = hook();

/** Whether a write changed what the form holds: not in a removed row, nor at or under a transient field. */
export function reachesForm({ top }: Write): boolean {
  const highest = nearestTransientOrRoot(top);
  return highest === top.form.root && !highest.isTransient;
}
