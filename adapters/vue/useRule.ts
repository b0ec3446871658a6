import { watch } from 'vue';
import type { RuleOptions } from '../../plugins/rules/types.js';
import { createFollower } from '../shared/follower.js';
import { checkRule, type RuleField, type RuleOf } from '../shared/rule.js';
import { type FieldSource, useCurrentField } from './observer.js';
import { onEnd } from './onEnd.js';
import { track } from './tracking.js';

/** Adds a rule for the life of the component. It runs again when a field, ref, prop or store that it read changes. */
export function useRule<F extends RuleField>(field: F, rule: RuleOf<F>, options?: RuleOptions): void;

/** Adds a rule to whichever field the ref or getter holds, for the life of the component. */
export function useRule<F extends RuleField>(field: FieldSource<F>, rule: RuleOf<F>, options?: RuleOptions): void;

export function useRule(field: FieldSource<RuleField>, rule: RuleOf<any>, options?: RuleOptions): void {
  const current = useCurrentField(field, 'useRule');

  function add(target: RuleField): () => void {
    checkRule(target, rule);

    const { callback, stop } = createFollower(rule, track);
    const removeRule = target.addRule(callback, options);

    return () => {
      stop();
      removeRule();
    };
  }
  let remove = add(current());

  function moveTo(target: RuleField): void {
    remove();
    remove = add(target);
  }

  watch(current, moveTo, { flush: 'sync' });
  onEnd(() => remove());
}
