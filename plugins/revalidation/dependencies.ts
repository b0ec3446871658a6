// Validators and rules find their own dependencies: whichever signals they read while they are called.

import { effect, untracked } from '@preact/signals-core';
import { capture } from '../../core/calls/index.js';
import { type FieldNode, type Form, onClear, slot, subtreeOf } from '../../core/tree/index.js';
import { activeRuns, type Check, endRun, onRunStart, type Task } from '../../core/validation/index.js';
import { refreshEach } from './refresh.js';

const watchers = slot(() => new Map<Check, () => void>());

export function dependenciesFeature(form: Form): void {
  onRunStart.listen(form, run => run.tasks.forEach(task => (task.track = callback => watch(task, callback))));
  onClear.listen(form, node => watchers.find(node)?.forEach((_, check) => unwatch(check, node)));
}

export function unwatch(check: Check, node: FieldNode): void {
  watchers.find(node)?.get(check)?.();
  watchers.find(node)?.delete(check);
}

/** Aborts the runs that are still waiting for this check of this field. */
export function abortPending(check: Check, root: FieldNode): void {
  for (const run of activeRuns(root.form)) {
    if (run.tasks.some(task => task.check === check && task.root === root && !task.isDone)) {
      endRun(run, 'outdated');
    }
  }
}

function watch<T>({ check, root }: Task, callback: () => T): T {
  let pending: (() => T) | undefined = callback;
  let replay: () => T;

  subtreeOf(root, node => !check.subject && !node.isTransient).forEach(node => unwatch(check, node));

  // The first pass calls back. A second one means that something which the callback read has changed.
  const dispose = effect(() => {
    if (!pending) {
      untracked(() => {
        unwatch(check, root);
        abortPending(check, root);
        refreshEach([[check, root]]);
      });
      return;
    }
    replay = capture(pending);

    // The callback holds its run, and with that every field of the run.
    pending = undefined;
  });
  watchers(root).set(check, dispose);
  return replay!();
}
