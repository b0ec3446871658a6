import { action } from '@preact/signals-core';
import { expectArgument, expectFunction } from '../../core/calls/index.js';
import { defineMembers, injectorOf, install } from '../../core/plugin/index.js';
import { type FieldNode, type Form, onMove, subtreeOf } from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { ownResults } from '../../core/validation/index.js';
import { issuesFeature, withCurrentPaths } from '../issues/issues.js';
import { addCheck, removeCheck } from '../revalidation/outdate.js';
import { revalidationFeature } from '../revalidation/revalidation.js';
import { eachItemFeature } from './eachItem.js';
import { ruleCheck } from './ruleCheck.js';
import type { Rule, RuleOptions, RulesPlugin } from './types.js';
import { warningsFeature } from './warnings.js';

/** Lets fields have rules: functions that check one field, and run again when anything that they read changes. */
export function rulesPlugin(): PluginInjector<RulesPlugin> {
  return injectorOf(rulesFeature);
}

function rulesFeature(form: Form): void {
  install(form, issuesFeature, revalidationFeature, warningsFeature, eachItemFeature);
  defineMembers(form.members, {}, { addRule: action(addRule) });
  onMove.listen(form, row => subtreeOf(row).forEach(updateKeptPaths));
}

/** A rule's answer still holds for a row that has moved, and may yet be shown. */
function updateKeptPaths(node: FieldNode): void {
  for (const { reports, call } of ownResults(node)) {
    for (const found of [reports, call?.reports]) {
      found?.forEach(list => found.set(node, withCurrentPaths(list, node)));
    }
  }
}

function addRule(node: FieldNode, rule: Rule, options?: RuleOptions | null): () => void {
  const { debounce = 0, severity = 'error' } = options ?? {};

  expectFunction(rule, 'addRule');
  expectArgument(Number.isFinite(debounce) && debounce >= 0, 'addRule', 'a debounce in milliseconds', debounce);
  expectArgument(
    severity === 'error' || severity === 'warning',
    'addRule',
    'the severity "error" or "warning"',
    severity
  );

  const check = ruleCheck(node, rule, options ?? {});

  addCheck(check, node);
  return action(() => removeCheck(check, node));
}
