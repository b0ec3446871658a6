export { batch } from '@preact/signals-core';
export { callOrGet } from './calls/callOrGet.js';
export { composePlugins } from './plugin/composePlugins.js';
export { createField } from './field/createField.js';
export { errorsPlugin } from './errors/errorsPlugin.js';
export { dispatchEvents } from './tree/emit.js';
export { isEqual } from './values/isEqual.js';
export { defineState } from './plugin/defineState.js';
export { naturalValueAccessor } from './values/naturalValueAccessor.js';
export { validationPlugin } from './validation/validationPlugin.js';

export type { ErrorMembers, ErrorsPlugin, ErrorType } from './errors/types.js';
export type {
  BareField,
  Event,
  Field,
  PluginOf,
  RecursiveOptions,
  RecursiveOptions as ClearErrorsOptions,
  Subscriber,
  Unsubscribe,
  ValueAccessor,
  ValueOf,
} from './types/field.js';
export type { FormOutput, Incomplete } from './types/formValue.js';
export type { PluginInjector } from './types/plugin.js';
export type {
  OptionsType,
  Validation,
  ValidationMembers,
  ValidationPlugin,
  Validator,
  ValidatorContext,
} from './validation/types.js';
