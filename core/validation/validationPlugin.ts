import { expectArgument } from '../calls/index.js';
import { injectorOf } from '../plugin/index.js';
import type { PluginInjector } from '../types/index.js';
import { addFormCheck } from './feature.js';
import type { ValidationPlugin, Validator } from './types.js';
import { validatorCheck } from './validatorCheck.js';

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
  const inject = injectorOf(form => addFormCheck(form, validator, validatorCheck(validator)));

  return field => {
    plugin?.(field);
    inject(field);
  };
}
