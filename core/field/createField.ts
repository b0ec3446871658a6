import { expectArgument } from '../calls/index.js';
import { applyInjectors } from '../plugin/index.js';
import { createTree } from '../tree/index.js';
import type {
  ExpectedValue,
  Field,
  FormValue,
  InitialValue,
  InputOfAll,
  OneOrMorePlugins,
  PluginInjector,
  PluginList,
  PluginOfAll,
  ValueAccessor,
  WithOutput,
} from '../types/index.js';
import { isMapLike, naturalValueAccessor } from '../values/index.js';
import { fieldMembers } from './fieldMembers.js';

// The results have no alias, which would show in users' declarations in place of `Field`.

/** Makes the root field of a form that starts with no value. */
export function createField<Value = any>(): Field<Value | undefined>;

/** Makes the root field of a form. */
export function createField<Value>(initialValue: Value, accessor?: ValueAccessor): Field<Value>;

/** Makes the root field of a form whose fields all get a plugin. */
export function createField<Value, Plugin, Input = unknown>(
  initialValue: InitialValue<Value, Input>,
  plugin: PluginInjector<Plugin, Input> | undefined,
  accessor?: ValueAccessor
): Field<FormValue<Value, Input>, WithOutput<Plugin, Value, Input>>;

/** Makes the root field of a form whose fields all get these plugins, in order. */
export function createField<Value, const Plugins extends PluginList>(
  initialValue: InitialValue<Value, InputOfAll<Plugins>>,
  plugins: Plugins,
  accessor?: ValueAccessor
): Field<FormValue<Value, InputOfAll<Plugins>>, WithOutput<PluginOfAll<Plugins>, Value, InputOfAll<Plugins>>>;

// The compiler reports the last overload that failed, so this one is there to word the error.

/** Makes the root field of a form whose initial value fits its schema. */
export function createField<Value, const Plugins extends OneOrMorePlugins>(
  initialValue: ExpectedValue<Value, InputOfAll<Plugins>>,
  plugins: Plugins,
  accessor?: ValueAccessor
): Field<FormValue<Value, InputOfAll<Plugins>>, WithOutput<PluginOfAll<Plugins>, Value, InputOfAll<Plugins>>>;

export function createField(initialValue?: unknown, plugins?: unknown, accessor?: unknown): Field {
  if (isMapLike(plugins)) {
    [plugins, accessor] = [[], plugins];
  }
  const injectors = [plugins ?? []].flat();

  accessor ??= naturalValueAccessor;
  expectArgument(isMapLike(accessor), 'createField', 'an accessor with get() and set()', accessor);
  injectors.forEach(inject =>
    expectArgument(typeof inject === 'function', 'createField', 'a plugin, such as zodPlugin(schema)', inject)
  );

  const inject = (field: Field): void => applyInjectors(injectors as PluginInjector[], field);

  return createTree({ accessor, inject, members: Object.create(fieldMembers) }, initialValue).field;
}
