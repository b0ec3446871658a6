import type { Field } from './field.js';
import type { INJECTS } from './phantoms.js';

/**
 * A plugin: it is given each field once, as the field is made, and adds the members of `Plugin` to it.
 * `Value` is the type that the form's root must hold.
 */
export interface PluginInjector<Plugin = unknown, Value = unknown> {
  (field: Field<unknown extends Value ? any : Value, Plugin>): void;
  readonly [INJECTS]?: { plugin: Plugin; value: Value };
}

export type PluginList = readonly { (field: any): void; readonly [INJECTS]?: unknown }[];

export type OneOrMorePlugins = PluginList | PluginList[number];

type Injected<Injector, Part extends 'plugin' | 'value'> = typeof INJECTS extends keyof Injector
  ? NonNullable<Injector[typeof INJECTS]> extends Record<Part, infer Type>
    ? 0 extends 1 & Type
      ? unknown
      : Type
    : unknown
  : unknown;

type Merge<Plugins, Part extends 'plugin' | 'value'> = Plugins extends readonly [infer First, ...infer Rest]
  ? Injected<First, Part> & Merge<Rest, Part>
  : Plugins extends readonly []
    ? unknown
    : Plugins extends readonly (infer Injector)[]
      ? MergeUnion<Injector, Part>
      : Injected<Plugins, Part>;

// An array that was declared apart from the call is no tuple, and has the union of its plugins as its element type.
type MergeUnion<Injector, Part extends 'plugin' | 'value'> = (
  Injector extends unknown ? (type: Injected<Injector, Part>) => void : never
) extends (type: infer Merged) => void
  ? Merged
  : unknown;

/** All that a list of plugins adds. */
export type PluginOfAll<Plugins> = Merge<Plugins, 'plugin'>;

/** The value type that a list of plugins asks for. */
export type InputOfAll<Plugins> = Merge<Plugins, 'value'>;
