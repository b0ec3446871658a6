import { action } from '@preact/signals-core';
import { defineMembers, install } from '../../core/plugin/index.js';
import { derived, type FieldNode, type Form, isVacant, subtreeOf } from '../../core/tree/index.js';
import type { RecursiveOptions } from '../../core/types/index.js';
import { formChecks, ownResults, runsOf } from '../../core/validation/index.js';
import { type Marks, marks } from '../revalidation/marks.js';
import { refreshLater } from '../revalidation/refresh.js';
import { sharedResult } from '../revalidation/revalidation.js';
import { isEditUnshown, markTriggered, triggerOf, triggers, validated } from '../revalidation/triggers.js';

export const touched: Marks = marks();

const isTouched = derived(node => touched.count.get(node) > 0);

export function touchedFeature(form: Form): void {
  install(form, touched.feature);
  defineMembers(form.members, { isTouched: node => isTouched(node).value }, { touch });
}

export const touch: (node: FieldNode, options?: RecursiveOptions) => void = action(
  (node: FieldNode, options?: RecursiveOptions): void => {
    const isRecursive = !!options?.recursive;
    const nodes = subtreeOf(node, child => isRecursive && !child.isTransient && !isVacant(child));
    const due = nodes.filter(other => triggerOf(other) === 'blur');
    const validatesBranch = isRecursive && triggers(node.form).validateOn === 'blur';

    // A run that the user asked for is about to show all that this field needs.
    const running = !isEditUnshown(node) && runsOf(node).find(run => run.mode !== 'refresh');

    if (isRecursive) {
      touched.addBranch(node);
    } else {
      touched.add(node);
    }
    if (validatesBranch) {
      validated.addBranch(node, child => !child.isTransient);
    } else if (!due.length) {
      return;
    }
    due.forEach(markTriggered);

    if (running) {
      running.results.forEach(result => (result.isDue ||= !!result.call));
    } else {
      formChecks(node.form).forEach(check => refreshLater(sharedResult(check, node), node));
      due.forEach(other => ownResults(other).forEach(result => refreshLater(result, other)));
    }
  }
);
