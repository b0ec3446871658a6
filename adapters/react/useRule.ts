import { signal } from '@preact/signals-core';
import { type DependencyList, useState } from 'react';
import { nodeOf } from '../../core/tree/index.js';
import { isSameList } from '../../core/values/index.js';
import type { RuleOptions } from '../../plugins/rules/types.js';
import { checkRule, type RuleField, type RuleOf } from '../shared/rule.js';
import { fieldOf } from '../shared/view.js';
import { hasLateRules } from './serverState.js';
import { useEarlyEffect } from './useEarlyEffect.js';

/** The options of `useRule`. */
export interface UseRuleOptions extends RuleOptions {
  /** The props and state that the rule reads. It runs again when one of them changes. */
  deps?: DependencyList | undefined;
}

/** Adds a rule while the component is mounted. The rule of the latest render is the one that is called. */
export function useRule<F extends RuleField>(field: F, rule: RuleOf<F>, options?: UseRuleOptions): void {
  const target = fieldOf(field, 'useRule');
  const { deps = [], ...ruleOptions } = options ?? {};
  const [latest] = useState(() => ({ rule, deps, depsChanged: signal({}) }));

  checkRule(target, rule);

  // The rule stays in place when `deps` change, so that its error neither flickers nor changes its place among others.
  useEarlyEffect(() => {
    latest.rule = rule;

    if (!isSameList(latest.deps, deps)) {
      latest.deps = deps;
      latest.depsChanged.value = {};
    }
  });

  useEarlyEffect(() => {
    function apply(_rule: unknown, _receiver: unknown, args: Parameters<RuleOf<F>>): unknown {
      void latest.depsChanged.value;
      return latest.rule(...args);
    }
    hasLateRules(nodeOf(target, 'useRule').form);

    // Unlike a new function, a proxy still shows whether the rule is declared `async`.
    return target.addRule(new Proxy(rule, { apply }), ruleOptions);
  }, [target, ruleOptions.debounce, ruleOptions.severity]);
}
