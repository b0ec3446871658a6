import type { Signal } from '@preact/signals-core';
import { type Errors, NO_ERRORS, upToDate } from '../../core/errors/index.js';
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
import { type Check, resultsAt } from '../../core/validation/index.js';
import { deepEqual, isSameList } from '../../core/values/index.js';
import { withCurrentPaths } from '../issues/issues.js';

const warningByRule = slot(() => new Map<Check, unknown>());

const warnings: Slot<Signal<Errors>> = state(NO_ERRORS);

export function warningsFeature(form: Form): void {
  defineMembers(form.members, { warnings: upToDate(node => warnings(node).value) });

  onMove.listen(form, row => subtreeOf(row).filter(warningByRule.find).forEach(publish));
  onClear.listen(form, node => {
    if (warningByRule.find(node)) {
      warningByRule(node).clear();
      publish(node);
    }
  });
}

/** Replaces the warning of one rule. An empty list removes it. */
export function setWarning(node: FieldNode, rule: Check, [warning]: Errors): void {
  if (warning) {
    warningByRule(node).set(rule, warning);
  } else {
    warningByRule(node).delete(rule);
  }
  publish(node);
}

function publish(node: FieldNode): void {
  const issues = resultsAt(node)
    .map(({ check }) => warningByRule(node).get(check))
    .filter(Boolean);
  const next = withCurrentPaths(issues, node);

  if (!isSameList(next, warnings(node).value, deepEqual)) {
    warnings(node).value = next;
  }
}
