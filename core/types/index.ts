// The public types that all plugins build on.

export type {
  BareField,
  Event,
  Field,
  PhantomsOf,
  PluginOf,
  RecursiveOptions,
  Subscriber,
  Unsubscribe,
  ValueAccessor,
  ValueOf,
} from './field.js';
export type {
  ExpectedValue,
  ExpectedValueOrGetter,
  FormOutput,
  FormValue,
  InitialValue,
  WithOutput,
} from './formValue.js';
export type { Leaf } from './keys.js';
export type {
  ARRAY_MEMBERS,
  ISSUE,
  NEEDS_OUTPUT,
  OPTIONS,
  OUTPUT,
  OWN_ERROR,
  PLUGIN,
  SCHEMA_ISSUE,
} from './phantoms.js';
export type { InputOfAll, OneOrMorePlugins, PluginInjector, PluginList, PluginOfAll } from './plugin.js';
