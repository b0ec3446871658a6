// How a form's value type follows from its initial value and its schema.

import type { Leaf } from './keys.js';
import type { NEEDS_OUTPUT, OUTPUT } from './phantoms.js';

type Whole = Leaf | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** The value of a form that is still being filled in: any leaf may be `null` or `undefined`. */
export type Incomplete<T> = unknown extends T
  ? T
  : T extends Whole
    ? T | null | undefined
    : T extends readonly (infer Element)[]
      ? number extends T['length']
        ? T extends unknown[]
          ? Incomplete<Element>[]
          : readonly Incomplete<Element>[]
        : { [Key in keyof T]: Incomplete<T[Key]> }
      : { [Key in keyof T]: Incomplete<T[Key]> };

/** Infers `Value` from an initial value, and checks that value against the schema's `Input`. */
export type InitialValue<Value, Input> = unknown extends Input ? Value : Value & NoInfer<Incomplete<Input>>;

/**
 * What `InitialValue` asks for, in a form that reads well in an error: where the two sides of that intersection
 * disagree, the compiler says only `never`.
 */
export type ExpectedValue<Value, Input> = unknown extends Input ? Value : NoInfer<Incomplete<Input>>;

/** The same, where a function may return the initial value. */
export type ExpectedValueOrGetter<Value, Input> = unknown extends Input
  ? Value
  : [Value] extends [() => unknown]
    ? () => NoInfer<Incomplete<Input>>
    : NoInfer<Incomplete<Input>>;

type Member<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

type Empty<T> = 0 extends 1 & T ? never : T & (null | undefined);

/** The schema's input, plus the empty leaves of the initial value. Where the schema takes anything, the value decides. */
type Adapt<Input, Value> = unknown extends Input
  ? [Value] extends [null | undefined]
    ? Input
    : Value
  : Input extends Whole
    ? Input | Empty<Value>
    : Input extends readonly (infer Element)[]
      ? number extends Input['length']
        ? Input extends unknown[]
          ? Adapt<Element, Member<Value, number>>[]
          : readonly Adapt<Element, Member<Value, number>>[]
        : { [Key in keyof Input]: Adapt<Input[Key], Member<Value, Key>> }
      : { [Key in keyof Input]: Adapt<Input[Key], Member<Value, Key>> };

type IsSame<A, B> = [A, B] extends [B, A] ? true : false;

// Prefers a type that the user wrote, so that editors show its name.
type Named<Adapted, Input, Value> =
  IsSame<Adapted, Input> extends true ? Input : IsSame<Adapted, Value> extends true ? Value : Adapted;

export type FormValue<Value, Input> = unknown extends Input ? Value : Named<Adapt<Input, Value>, Input, Value>;

/** Tells `submit` what its handler gets. */
export interface FormOutput<Output> {
  readonly [OUTPUT]: Output;
}

/** Without a schema, `submit` hands over the form's own value. */
export type WithOutput<Plugin, Value, Input> = typeof NEEDS_OUTPUT extends keyof Plugin
  ? typeof OUTPUT extends keyof Plugin
    ? Plugin
    : Plugin & FormOutput<FormValue<Value, Input>>
  : Plugin;
