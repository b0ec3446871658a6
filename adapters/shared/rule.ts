import { expectArgument, expectFunction } from '../../core/calls/index.js';
import type { Field, PluginOf, Unsubscribe, ValueOf } from '../../core/types/index.js';
import type { Rule, RuleOptions } from '../../plugins/rules/types.js';

/** A field of a form that has `rulesPlugin`. */
export type RuleField = Field & { addRule(rule: any, options?: RuleOptions): Unsubscribe };

export type RuleOf<F> = Rule<ValueOf<F>, PluginOf<F>>;

/** Checks the arguments of `useRule`. */
export function checkRule(field: Partial<RuleField>, rule: unknown): void {
  expectArgument(field.addRule, 'useRule', 'a field with rulesPlugin()', field);
  expectFunction(rule, 'useRule');
}
