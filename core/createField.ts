import { action } from '@preact/signals-core';
import { expectArgument } from './argument.js';
import { baselineSource } from './baseline.js';
import { initialize } from './children.js';
import { isMapLike } from './containers.js';
import { fieldMembers } from './fieldMembers.js';
import { naturalValueAccessor } from './naturalValueAccessor.js';
import { FieldNode, type Form } from './node.js';
import type { Field, ValueAccessor } from './types/field.js';
import type { FormValue, InitialValue, WithOutput } from './types/formValue.js';
import type { InputOfAll, PluginInjector, PluginList, PluginOfAll } from './types/plugin.js';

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

  const form = { accessor, injectors, members: Object.create(fieldMembers) } as unknown as Form;
  const root = (form.root = new FieldNode(form, null, null, initialValue));

  baselineSource(root).value = { own: initialValue };
  action(initialize)(root);
  return root.field;
}
