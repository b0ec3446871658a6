import type { ReadonlySignal } from '@preact/signals-core';
import type { KeyOf, ValueAt } from './keys.js';
import type { ARRAY_MEMBERS, PLUGIN } from './phantoms.js';

/** A field that holds a `Value`, with the members that its plugins add. */
export type Field<Value = any, Plugin = any> = BareField<Value, unknown extends Plugin ? any : Plugin> &
  (0 extends 1 & Plugin ? unknown : Plugin) &
  ArrayMembers<Value, Plugin>;

type ArrayMembers<Value, Plugin> = 0 extends 1 & Plugin
  ? unknown
  : Plugin extends { readonly [ARRAY_MEMBERS]: infer Members }
    ? 0 extends 1 & Value
      ? unknown
      : [Value] extends [readonly unknown[] | null | undefined]
        ? Members
        : unknown
    : unknown;

/** The members that every field has. Each property is backed by a signal, and each method works detached. */
export interface BareField<
  /** @ts-ignore The compiler cannot prove through `Field` that more specific fields are assignable to others. */
  out Value = any,
  /** @ts-ignore Likewise for a field with more plugins. */
  out Plugin = any,
> {
  readonly [PLUGIN]: Plugin;

  /** The current value. It is never mutated: a write makes a new value that shares the untouched parts. */
  readonly value: Value;

  /** The baseline that the value is compared with and reset to. */
  readonly initialValue: Value;

  /** Whether the field holds a value that its ancestors do not see yet. */
  readonly isTransient: boolean;

  /** The key in the parent's value, or `null` at the root. */
  readonly key: any;

  /** The keys from the root to this field. */
  readonly path: readonly any[];

  /** Unique in the form, fixed for the field's life, and the same on server and client. */
  readonly id: string;

  /** The field above this one, or `null` at the root and for a removed row. */
  readonly parentField: Field<any, Plugin> | null;

  /** The field at the top of the form. */
  readonly rootField: Field<any, Plugin>;

  /** The child fields made so far, or `null` if there are none. */
  readonly children: readonly Field<any, Plugin>[] | null;

  /** Reads and copies the containers of this form. */
  readonly valueAccessor: ValueAccessor;

  /** Returns the child field with this key, and makes it on first use. */
  at<Key extends KeyOf<Value>>(key: Key): Field<ValueAt<Value, Key>, Plugin>;

  /** Updates this field, its ancestors and its descendants. */
  setValue(value: Value | ((prevValue: Value) => Value)): void;

  /** Updates this field and its descendants, and hides the value from its ancestors until it is propagated. */
  setTransientValue(value: Value | ((prevValue: Value) => Value)): void;

  /** Hands a transient value to the parent. */
  propagate(): void;

  /** Returns a state property, a plugin's too, as a signal that is the same on every call. */
  signal<Name extends keyof this & string>(name: Name): ReadonlySignal<this[Name]>;

  /** Subscribes to all events of this field and those under it. */
  on(eventType: '*', subscriber: Subscriber<any, Plugin>): Unsubscribe;

  /** Subscribes to changes of the value of this field and those under it. `data` is the previous value. */
  on(eventType: 'change:value', subscriber: Subscriber<any, Plugin>): Unsubscribe;
}

/** What subscribers get. It reaches `targetField`, then each of its ancestors. */
export interface Event<
  Data = any,
  /** @ts-ignore As for `BareField`. */
  out Plugin = any,
> {
  type: string;

  /** The field that the event is about. */
  targetField: Field<any, Plugin>;

  /** The field whose method was called. */
  originField: Field<any, Plugin>;

  /** For a `change:…` event, the previous state. */
  data: Data;
}

export type Subscriber<Data = any, Plugin = any> = (event: Event<Data, Plugin>) => void;

export type Unsubscribe = () => void;

/** Reads the values of child fields from their parent's value, and writes them back. */
export interface ValueAccessor {
  get(obj: any, key: any): any;

  /** Returns a new container that has the value at the key. */
  set(obj: any, key: any, value: any): any;
}

// Inside an object, a field is matched at once. On its own it would wait for a generic component's type arguments.
// Nothing is inferred from `any`, which its `id` gives away.
type MemberOf<F, Key extends PropertyKey> = { field: F } extends { field: Record<Key, infer Member> & { id: infer Id } }
  ? Id extends string
    ? Member
    : any
  : any;

/** The plugins of a field. Inside a plugin's interface, write `PluginOf<this>`. */
export type PluginOf<T> = MemberOf<T, typeof PLUGIN>;

/** Where to look for what one plugin decides for the others. */
export type PhantomsOf<F> = unknown extends PluginOf<F> ? F : PluginOf<F>;

/** The value type of a field. Inside a plugin's interface, write `ValueOf<this>`. */
export type ValueOf<T> = MemberOf<T, 'value'>;

/** The options of methods that can act on all fields under this one. */
export interface RecursiveOptions {
  /** Also act on every field under this one. */
  recursive?: boolean;
}
