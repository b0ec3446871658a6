// A refresh that ends early leaves errors that belong to an older value. Its work is handed on, or else done again.

import { afterBatch } from '../../core/events/index.js';
import { type Form, isSeenBy } from '../../core/tree/index.js';
import { onRunEnd, onRunStart, type Task } from '../../core/validation/index.js';
import { refreshEach } from './refresh.js';

export function debtsFeature(form: Form): void {
  const debts = new Set<Task>();

  function repay(): void {
    // A run that starts here may take over the debts behind it in the set.
    for (const debt of debts) {
      debts.delete(debt);
      refreshEach([[debt.check, debt.root]]);
    }
  }

  onRunStart.listen(form, run => {
    for (const task of run.tasks) {
      task.isOwed = run.mode === 'refresh';

      for (const debt of debts) {
        if (debt.check === task.check && isSeenBy(task.root, debt.root)) {
          debts.delete(debt);
          task.isOwed = true;
        }
      }
    }
    if (debts.size) {
      afterBatch(repay);
    }
  });

  onRunEnd.listen(form, ({ tasks, outcome }) => {
    if (outcome !== 'cancelled' && outcome !== 'failed') {
      tasks.forEach(task => task.isOwed && !task.isDone && debts.add(task));

      // The run that replaces this one is about to start, and takes its share first.
      if (debts.size && outcome !== 'replaced') {
        afterBatch(repay);
      }
    }
  });
}
