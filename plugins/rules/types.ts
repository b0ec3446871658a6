import type { ErrorMembers, ErrorOf } from '../../core/errors/index.js';
import type { ARRAY_MEMBERS, Field, ISSUE, PluginOf, ValueOf } from '../../core/types/index.js';
import type { ValidationMembers } from '../../core/validation/index.js';
import type { Issue } from '../issues/issues.js';
import type { RowOf } from '../list/listPlugin.js';

/** A message or an issue if the value is wrong. Anything falsy if it is right, so `isWrong && 'Message'` works. */
export type RuleResult = string | { message: string; code?: string } | false | null | undefined | void;

/** Checks one field. Any field or signal that it reads before its first `await` is a dependency. */
export type Rule<Value = any, Plugin = any> = (
  value: Value,
  context: { readonly field: Field<Value, Plugin>; readonly abortSignal: AbortSignal }
) => RuleResult | PromiseLike<RuleResult>;

export interface RuleOptions {
  /** Waits this many milliseconds after a change, and then runs only if the field's other checks pass. */
  debounce?: number;

  /** A `'warning'` goes to `warnings`, and blocks nothing. `'error'` by default. */
  severity?: 'error' | 'warning';
}

/** All that `rulesPlugin` adds. */
export type RulesPlugin = RuleMembers & ErrorMembers & ValidationMembers;

/** The members that only `rulesPlugin` adds. */
export interface RuleMembers {
  readonly [ISSUE]: Issue;
  readonly [ARRAY_MEMBERS]: RowRuleMembers;

  /** What this field's rules of severity `'warning'` say. */
  readonly warnings: readonly ErrorOf<this>[];

  /** Adds a rule to this field. Returns the function that removes the rule and its errors. */
  addRule(rule: Rule<ValueOf<this>, PluginOf<this>>, options?: RuleOptions): () => void;
}

/** What `rulesPlugin` adds to a field that holds an array. */
export interface RowRuleMembers {
  /**
   * Calls `setup` for every row, now and later. If it returns a function, that is called when the row goes.
   * Returns the function that stops this, and cleans up for every row.
   */
  eachItem(setup: (row: Field<RowOf<this>, PluginOf<this>>) => (() => void) | void): () => void;
}
