import type { ReadonlySignal } from '@preact/signals-core';
import { action } from '@preact/signals-core';
import { expectArgument } from '../calls/index.js';
import { errorsFeature, Rank } from '../errors/index.js';
import { defineMembers, injectorOf, install } from '../plugin/index.js';
import { derived, type FieldNode, type Form, nodeOf, onClear, onCreate, type Slot } from '../tree/index.js';
import type { PluginInjector } from '../types/index.js';
import { endRunsOf, join, runCount, runsOf } from './run.js';
import { callValidator, type Check, formChecks, isInValidator, report } from './task.js';
import type { ValidationPlugin, Validator } from './types.js';
import { validate, validateAsync } from './validate.js';

const validation = derived(node => runsOf(node).value[0]?.validation ?? null);

const isValidating = derived(node => runsOf(node).value.length > 0);

const isPending = derived(node => runsOf(node).value.length > 0 || runCount.get(node) > 0);

/** Lets a validator check the fields. Several validators on one form all run. */
export function validationPlugin<Options>(
  validator: Validator<Options, ValidationPlugin<Options>>
): PluginInjector<ValidationPlugin<Options>>;

/** Lets a validator check the fields, and applies first a plugin whose members that validator needs. */
export function validationPlugin<Plugin, Value, Options>(
  plugin: PluginInjector<Plugin, Value>,
  validator: Validator<Options, ValidationPlugin<Options> & Plugin>
): PluginInjector<ValidationPlugin<Options> & Plugin, Value>;

export function validationPlugin(first: PluginInjector | Validator, second?: Validator): PluginInjector<any> {
  const plugin = typeof first === 'function' ? first : undefined;
  const validator = typeof first === 'function' ? second : first;

  expectArgument(
    typeof (validator?.validateAsync ?? validator?.validate) === 'function' && validator,
    'validationPlugin',
    'a validator with validate() or validateAsync()',
    validator
  );
  const inject = injectorOf(form => addFormCheck(form, validator, checkOf(validator)));

  return field => {
    plugin?.(field);
    inject(field);
  };
}

function checkOf(validator: Validator<unknown, any>): Check {
  return {
    rank: Rank.Validator,
    isAsyncOnly: !validator.validate,

    execute(task) {
      const { mode, options, controller } = task.run;
      const method = (mode !== 'sync' && validator.validateAsync) || validator.validate!;

      return callValidator(task, () =>
        method.call(validator, task.root.field, options, {
          report: action((field, error) => report(task, nodeOf(field, 'report'), error)),
          abortSignal: controller.signal,
        })
      );
    },
  };
}

/** Adds a check of the whole form, unless there is one for the same schema or validator. */
export function addFormCheck(form: Form, source: unknown, check: Check): void {
  install(form, validationFeature);

  if (!formChecks(form).has(source)) {
    check.order = formChecks(form).size;
    formChecks(form).set(source, check);
  }
}

// A validator that depended on the state of its own run would start again each time that it ended.
function runState<T>(property: Slot<ReadonlySignal<T>>): (node: FieldNode) => T {
  return node => (isInValidator() ? property(node).peek() : property(node).value);
}

export function validationFeature(form: Form): void {
  install(form, errorsFeature);

  onCreate.listen(form, node => {
    for (const run of runsOf.find(node.parent!)?.value ?? []) {
      if (run.mode !== 'refresh') {
        run.members.push(node);
        join(run, node);
      }
    }
  });
  onClear.listen(form, node => endRunsOf([node], 'outdated'));

  defineMembers(
    form.members,
    { validation: runState(validation), isValidating: runState(isValidating), isPending: runState(isPending) },
    { validate, validateAsync, abortValidation: node => endRunsOf([node], 'cancelled') }
  );
}
