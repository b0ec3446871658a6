import { createMemo, onCleanup, untrack } from 'solid-js';
import type { RuleOptions } from '../../plugins/rules/types.js';
import { createFollower } from '../shared/follower.js';
import { checkRule, type RuleField, type RuleOf } from '../shared/rule.js';
import { type FieldSource, useCurrentField } from './observer.js';
import { track } from './tracking.js';

/** Adds a rule for the life of the component. It runs again when a field, signal, prop or store that it read changes. */
export function useRule<F extends RuleField>(field: FieldSource<F>, rule: RuleOf<F>, options?: RuleOptions): void {
  const current = useCurrentField(field, 'useRule');

  checkRule(untrack(current), rule);

  // A memo runs at once, and on a server too, so the first render knows of the rule.
  createMemo(() => {
    const target = current();
    const { callback, stop } = createFollower(rule, track);
    const remove = untrack(() => target.addRule(callback, options));

    onCleanup(() => {
      stop();
      remove();
    });
  });
}
