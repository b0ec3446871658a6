// The steps of a form. Undoing a step is recorded like any other write, and that record is the step to redo.

import { type ReadonlySignal, signal } from '@preact/signals-core';
import {
  descend,
  type FieldNode,
  type Form,
  hasOwnKey,
  MISSING,
  pathOf,
  readSharedValue,
  readValue,
  type Write,
} from '../../core/tree/index.js';
import { deepEqual, isEqual, isSameList } from '../../core/values/index.js';
import { type Change, watchChanges } from './changes.js';
import { revert } from './revert.js';
import { watchTurns } from './turn.js';

export interface Limits {
  limit: number;
  mergeWithin: number;
}

export interface Timeline {
  canUndo: ReadonlySignal<boolean>;
  canRedo: ReadonlySignal<boolean>;
  undo(): void;
  redo(): void;
  clear(): void;
}

interface Step {
  changes: Change[];
  /** The path of the one field that was edited, while more edits of it may still merge into this step. */
  edited?: readonly unknown[] | undefined;
  time: number;
}

/** Starts recording. Call the timeline's methods inside an action. */
export function createTimeline(form: Form, limits: Limits): Timeline {
  const past: Step[] = [];
  const future: Step[] = [];
  const canUndo = signal(false);
  const canRedo = signal(false);

  /** The step that this turn's writes go to. It is on its stack already. */
  let open: Step | undefined;
  let isReplay = false;
  let phase: 'batch' | 'reverting' | 'reaction' = 'batch';

  const prolongTurn = watchTurns(() => (phase = 'reaction'), close);

  function publish(): void {
    canUndo.value = past.length > 0 && limits.limit > 0;
    canRedo.value = future.length > 0;
  }

  function record(changes: Change[], { origin, cause }: Write): void {
    const edited = cause === 'edit' ? pathOf(origin) : undefined;

    // What reacts to an undo belongs to it. As a step of its own, it would be all that the next undo ever took back.
    if (!open || (isReplay && phase === 'batch')) {
      close();
      future.length = 0;
      past.push((open = { changes: [], edited, time: Date.now() }));
    } else if (phase === 'batch' && !isSamePath(open.edited, edited)) {
      open.edited = undefined;
    }
    open.changes.push(...changes);
    publish();
    prolongTurn();
  }

  function close(): void {
    const earlier = past.at(-2);

    if (open && earlier && isSamePath(earlier.edited, open.edited) && open.time - earlier.time < limits.mergeWithin) {
      merge(earlier, past.pop()!);
    }
    past.splice(0, past.length - limits.limit);
    open = undefined;
    isReplay = false;
    phase = 'batch';
    publish();
  }

  function merge(step: Step, { changes, time }: Step): void {
    const [first] = step.changes;

    // A change that is taken back just before another at the same path would only be overwritten.
    for (const change of changes) {
      const last = step.changes.at(-1)!;

      if (change.lists.length || last.lists.length || !isSamePath(last.path, change.path)) {
        step.changes.push(change);
      }
    }
    step.time = time;

    if (step.changes.length === 1 && isEqual(first!.value, entryOf(descend(form.root, first!.path)))) {
      past.pop();
    }
  }

  function replay(from: Step[], to: Step[]): void {
    close();

    const step = from.pop();

    if (!step) {
      return;
    }
    if (past.length) {
      past.at(-1)!.edited = undefined;
    }
    to.push((open = { changes: [], time: 0 }));
    isReplay = true;
    phase = 'reverting';

    try {
      step.changes.reverse().forEach(change => revert(form, change));
    } finally {
      phase = 'batch';
      publish();
      prolongTurn();
    }
  }

  function clear(): void {
    past.length = future.length = 0;
    close();
  }

  watchChanges(form, (changes, write) => {
    const { origin, cause, top, previous } = write;

    if (cause === 'rebase' && phase !== 'reverting') {
      // Older steps hold values from before the load, and would write them over it.
      if (!deepEqual(previous, readValue(top))) {
        clear();
      }
    } else if (cause === 'reset' && origin === form.root) {
      clear();
    } else if (changes.length) {
      record(changes, write);
    }
  });

  return { canUndo, canRedo, undo: () => replay(past, future), redo: () => replay(future, past), clear };
}

function entryOf(node: FieldNode): unknown {
  return node.parent && !hasOwnKey(node) ? MISSING : readSharedValue(node);
}

function isSamePath(a: readonly unknown[] | undefined, b: readonly unknown[] | undefined): boolean {
  return !!a && !!b && isSameList(a, b);
}
