import { action } from '@preact/signals-core';
import { isLeftOut, Rank } from '../../core/errors/index.js';
import { type FieldNode, isVacant, selfAndAncestors } from '../../core/tree/index.js';
import {
  abandon,
  abortSignalOf,
  type Call,
  callValidator,
  type Check,
  isAsyncFunction,
  isPending,
  isThenable,
  POSTPONED,
  report,
} from '../../core/validation/index.js';
import { inputOf } from '../issues/input.js';
import { failsOtherChecks, findOtherCall, whenDue } from './debounce.js';
import type { Rule, RuleOptions, RuleResult } from './types.js';
import { setWarning } from './warnings.js';

let ruleCount = 0;

/** The rules that have returned a promise, though they are not declared `async`. */
const seenAsync = new WeakSet<Rule>();

export function ruleCheck(node: FieldNode, rule: Rule, { debounce, severity }: RuleOptions): Check {
  const isDebounced = debounce !== undefined;
  const isWarning = severity === 'warning';

  function record(call: Call, result: RuleResult): void {
    if (result && isPending(call)) {
      const isWhole = isWarning || typeof result === 'string';
      report(call, node, isWhole ? result : { code: 'custom', ...result, message: result.message });
    }
  }

  function callRule(call: Call): ReturnType<Check['execute']> {
    const context = {
      field: node.field,
      get abortSignal() {
        return abortSignalOf(call);
      },
    };

    // The value is read untracked: writes to the field itself go through the triggers. A quiet call starts only if the
    // other checks pass, whatever errors the field still shows.
    const result = callValidator(call, () =>
      isDebounced && failsOtherChecks(node).value && call.run ? undefined : rule(inputOf(node), context)
    );

    if (!isThenable(result)) {
      return record(call, result);
    }
    seenAsync.add(rule);

    if (call.mode === 'sync') {
      abandon(result);
      return POSTPONED;
    }
    return result.then(action(settled => record(call, settled)));
  }

  const check: Check = {
    rank: isDebounced ? Rank.DebouncedRule : Rank.Rule,
    order: ruleCount++,
    subject: node,
    isWarning,
    isAsync: () => isDebounced || isAsyncFunction(rule) || seenAsync.has(rule),
    ...(isWarning && { show: (_, warnings) => setWarning(node, check, warnings) }),

    execute(call) {
      const { mode } = call;

      if (isLeftOut(node) || selfAndAncestors(node).some(isVacant)) {
        return;
      }
      if (!isDebounced || (call.run && failsOtherChecks(node).value && !findOtherCall(node))) {
        return callRule(call);
      }
      return mode === 'sync' ? POSTPONED : whenDue(call, mode === 'async' ? 0 : debounce, () => callRule(call));
    },
  };
  return check;
}
