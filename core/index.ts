export { batch } from '@preact/signals-core';
export { callOrGet } from './callOrGet.js';
export { composePlugins } from './composePlugins.js';
export { createField } from './createField.js';
export { errorsPlugin } from './errors/errorsPlugin.js';
export { dispatchEvents } from './events.js';
export { isEqual } from './isEqual.js';
export { defineState } from './members.js';
export { naturalValueAccessor } from './naturalValueAccessor.js';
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
