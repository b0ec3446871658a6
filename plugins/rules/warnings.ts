import type { Signal } from '@preact/signals-core';
import { type Errors, NO_ERRORS } from '../../core/errors/store.js';
import { isSameList } from '../../core/isEqual.js';
import { onClear } from '../../core/hook.js';
import { defineMembers } from '../../core/members.js';
import type { FieldNode, Form } from '../../core/node.js';
import { onMove } from '../../core/rows.js';
import { type Slot, slot, state } from '../../core/slot.js';
import { subtreeOf } from '../../core/tree.js';
import { type Check, fieldChecks } from '../../core/validation/task.js';
import { isSameIssue, toIssue, withCurrentPaths } from '../issues.js';

const warningByRule = slot(() => new Map<Check, unknown>());

const warnings: Slot<Signal<Errors>> = state(NO_ERRORS);

export function warningsFeature(form: Form): void {
  defineMembers(form.members, { warnings: node => warnings(node).value });

  onMove.listen(form, row => subtreeOf(row).filter(warningByRule.find).forEach(publish));
  onClear.listen(form, node => {
    if (warningByRule.find(node)) {
      warningByRule(node).clear();
      publish(node);
    }
  });
}

/** Replaces the warning of one rule. A falsy result removes it. */
export function setWarning(node: FieldNode, rule: Check, result: unknown): void {
  if (result) {
    warningByRule(node).set(rule, toIssue(result, node));
  } else {
    warningByRule(node).delete(rule);
  }
  publish(node);
}

function publish(node: FieldNode): void {
  const issues = [...fieldChecks(node)].map(rule => warningByRule(node).get(rule)).filter(Boolean);
  const next = withCurrentPaths(issues, node);

  if (!isSameList(next, warnings(node).value, (a: any, b: any) => isSameIssue(a, b) && isSameList(a.path, b.path))) {
    warnings(node).value = next;
  }
}
