import { action } from '@preact/signals-core';
import { defineMembers, install } from '../../core/plugin/index.js';
import { derived, type FieldNode, type Form, isVacant, subtreeOf } from '../../core/tree/index.js';
import type { RecursiveOptions } from '../../core/types/index.js';
import { fieldRequests, formRequests, runsOf } from '../../core/validation/index.js';
import { type Marks, marks } from '../revalidation/marks.js';
import { isHeld, refresh, refreshEach, release, validated } from '../revalidation/refresh.js';
import { triggerOf, triggers } from '../revalidation/revalidation.js';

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

    // A run in progress is up to date, unless it is only a part of what this field needs.
    const running = isHeld(node)
      ? undefined
      : runsOf(node).value.find(run => run.mode !== 'refresh' || (!isRecursive && validated.has(node)));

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
    due.forEach(other => (validated.add(other), release(other)));

    if (running) {
      running.tasks.forEach(task => (task.isOwed = true));
    } else {
      refresh(node, [...formRequests(node), ...fieldRequests(due.filter(other => other === node))]);
      refreshEach(fieldRequests(due.filter(other => other !== node)));
    }
  }
);
