// When a debounced rule may run: after a pause, and only if the field's other checks have finished and passed.

import { action, type ReadonlySignal } from '@preact/signals-core';
import { errors, errorsByOwner, Rank } from '../../core/errors/index.js';
import { derived, type FieldNode, type Slot } from '../../core/tree/index.js';
import { activeRuns, covers, onRunEnd, onTaskCommit, type Task } from '../../core/validation/index.js';

/** Whether a schema, a validator or a rule that is not debounced has an error on the field. */
export const failsOtherChecks: Slot<ReadonlySignal<boolean>> = derived(node => {
  void errors(node).value;
  return [...errorsByOwner(node).keys()].some(owner => owner.rank < Rank.DebouncedRule);
});

export function hasOtherChecksPending(node: FieldNode): boolean {
  const isPending = (task: Task): boolean => !task.isDone && task.check.rank < Rank.DebouncedRule && covers(task, node);
  return [...activeRuns(node.form)].some(run => run.tasks.some(isPending));
}

/** Calls back after the delay, once no other check of the field is pending. Never calls back if the run ends first. */
export function whenDue<T>({ run, root }: Task, delay: number, callback: () => T): Promise<Awaited<T> | undefined> {
  return new Promise<void>(resolve => {
    let isElapsed = delay === 0;

    const proceed = (): void => {
      if (run.outcome || (isElapsed && !hasOtherChecksPending(root))) {
        clearTimeout(timer);
        stops.forEach(stop => stop());
        resolve();
      }
    };
    const elapse = (): void => {
      isElapsed = true;
      proceed();
    };
    const timer = isElapsed ? undefined : setTimeout(elapse, delay);
    const stops = [onTaskCommit.listen(root.form, proceed), onRunEnd.listen(root.form, proceed)];

    proceed();
  }).then(action(() => (run.outcome ? undefined : callback()) as Awaited<T> | undefined));
}
