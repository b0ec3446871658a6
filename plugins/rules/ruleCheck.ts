import { action } from '@preact/signals-core';
import { Rank } from '../../core/errors/index.js';
import { type FieldNode, isVacant, readValue, selfAndAncestors } from '../../core/tree/index.js';
import {
  abandon,
  callValidator,
  type Check,
  isThenable,
  POSTPONED,
  report,
  type Task,
} from '../../core/validation/index.js';
import { failsOtherChecks, hasOtherChecksPending, whenDue } from './debounce.js';
import type { Rule, RuleOptions, RuleResult } from './types.js';
import { setWarning } from './warnings.js';

let ruleCount = 0;

export function ruleCheck(node: FieldNode, rule: Rule, { debounce, severity }: RuleOptions): Check {
  const isDebounced = debounce !== undefined;

  function record(task: Task, result: RuleResult): void {
    if (severity === 'warning') {
      setWarning(node, task.check, result);
    } else if (result) {
      report(task, node, typeof result === 'string' ? result : { code: 'custom', ...result, message: result.message });
    }
  }

  function call(task: Task): ReturnType<Check['execute']> {
    const { run } = task;

    // The value is read untracked: writes to the field itself go through the triggers.
    const result = callValidator(task, () =>
      isDebounced && failsOtherChecks(node).value
        ? undefined
        : rule(readValue(node), { field: node.field, abortSignal: run.controller.signal })
    );

    if (!isThenable(result)) {
      return record(task, result);
    }
    if (run.mode === 'sync') {
      abandon(result);
      return POSTPONED;
    }
    return result.then(action(settled => void (run.outcome || record(task, settled))));
  }

  return {
    rank: isDebounced ? Rank.DebouncedRule : Rank.Rule,
    order: ruleCount++,
    subject: node,

    execute(task) {
      const { mode } = task.run;

      if (selfAndAncestors(node).some(isVacant)) {
        return record(task, undefined);
      }
      if (!isDebounced || (failsOtherChecks(node).value && !hasOtherChecksPending(node))) {
        return call(task);
      }
      return mode === 'sync' ? POSTPONED : whenDue(task, mode === 'refresh' ? debounce : 0, () => call(task));
    },
  };
}
