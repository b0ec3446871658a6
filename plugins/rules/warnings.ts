import type { Signal } from '@preact/signals-core';
import { type Errors, NO_ERRORS } from '../../core/errors/index.js';
import { defineMembers } from '../../core/plugin/index.js';
import {
  type FieldNode,
  type Form,
  onClear,
  onMove,
  type Slot,
  slot,
  state,
  subtreeOf,
} from '../../core/tree/index.js';
import { type Check, fieldChecks } from '../../core/validation/index.js';
import { isSameList } from '../../core/values/index.js';
import { isSameIssue, toIssue, withCurrentPaths } from '../issues/issues.js';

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
