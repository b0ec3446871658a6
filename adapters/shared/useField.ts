import { untracked } from '@preact/signals-core';
import { callOrGet } from '../../core/calls/index.js';
import { createField } from '../../core/field/index.js';
import type {
  ExpectedValueOrGetter,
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
} from '../../core/types/index.js';

/** The overloads of `createField`, where the initial value may also come from a function. */
export interface UseField {
  /** Makes a form that starts with no value, once for the component. Subscribes to nothing. */
  <Value = any>(): Field<Value | undefined>;

  /** Makes a form once for the component. Subscribes to nothing. */
  <Value>(initialValue: Value | (() => Value), accessor?: ValueAccessor): Field<Value>;

  // A function has overloads of its own: in a union, it would be taken for the value.

  /** Makes a form from what a function returns, with a plugin, once for the component. Subscribes to nothing. */
  <Value, Plugin, Input = unknown>(
    getInitialValue: () => InitialValue<Value, Input>,
    plugin: PluginInjector<Plugin, Input> | undefined,
    accessor?: ValueAccessor
  ): Field<FormValue<Value, Input>, WithOutput<Plugin, Value, Input>>;

  /** Makes a form from what a function returns, with these plugins, once for the component. Subscribes to nothing. */
  <Value, const Plugins extends PluginList>(
    getInitialValue: () => InitialValue<Value, InputOfAll<Plugins>>,
    plugins: Plugins,
    accessor?: ValueAccessor
  ): Field<FormValue<Value, InputOfAll<Plugins>>, WithOutput<PluginOfAll<Plugins>, Value, InputOfAll<Plugins>>>;

  /** Makes a form whose fields all get a plugin, once for the component. Subscribes to nothing. */
  <Value, Plugin, Input = unknown>(
    initialValue: InitialValue<Value, Input>,
    plugin: PluginInjector<Plugin, Input> | undefined,
    accessor?: ValueAccessor
  ): Field<FormValue<Value, Input>, WithOutput<Plugin, Value, Input>>;

  /** Makes a form whose fields all get these plugins, once for the component. Subscribes to nothing. */
  <Value, const Plugins extends PluginList>(
    initialValue: InitialValue<Value, InputOfAll<Plugins>>,
    plugins: Plugins,
    accessor?: ValueAccessor
  ): Field<FormValue<Value, InputOfAll<Plugins>>, WithOutput<PluginOfAll<Plugins>, Value, InputOfAll<Plugins>>>;

  // The compiler reports the last overload that failed, so this one is there to word the error.

  /** Makes a form whose initial value fits its schema, once for the component. Subscribes to nothing. */
  <Value, const Plugins extends OneOrMorePlugins>(
    initialValue: ExpectedValueOrGetter<Value, InputOfAll<Plugins>>,
    plugins: Plugins,
    accessor?: ValueAccessor
  ): Field<FormValue<Value, InputOfAll<Plugins>>, WithOutput<PluginOfAll<Plugins>, Value, InputOfAll<Plugins>>>;
}

export type UseFieldArguments = [initialValue?: unknown, plugins?: any, accessor?: ValueAccessor];

/** An accessor among the arguments wins over the one that the component inherits. */
export function createForm([initialValue, plugins, accessor]: UseFieldArguments, inherited?: ValueAccessor): any {
  return untracked(() => createField(callOrGet(initialValue), plugins, accessor ?? inherited));
}
