// How a form's value type follows from its initial value and its schema.

import type { Leaf } from './keys.js';
import type { NEEDS_OUTPUT, OUTPUT } from './phantoms.js';

type Whole = Leaf | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** The value of a form that is still being filled in: any leaf may be `null` or `undefined`. */
export type Incomplete<T> = WithEmpty<T, unknown>;

/** `All` is what every branch of the unions above has in this place, or `unknown` to allow no unticked box. */
type WithEmpty<T, All = T> = unknown extends T
  ? T
  : T extends Whole
    ? T | Unticked<All> | null | undefined
    : T extends readonly (infer Element)[]
      ? number extends T['length']
        ? T extends unknown[]
          ? WithEmpty<Element, AllAt<All, number>>[]
          : readonly WithEmpty<Element, AllAt<All, number>>[]
        : { [Key in keyof T]: WithEmpty<T[Key], AllAt<All, Key>> }
      : { [Key in keyof T]: WithEmpty<T[Key], AllAt<All, Key>> };

/** A box that must be ticked starts as `false`. A `true` that is the tag of a union stays as it is. */
type Unticked<All> = false extends All ? never : true extends All ? false : never;

type AllAt<All, Key> = unknown extends All ? All : Member<All, Key>;

/** Infers `Value` from an initial value, and checks that value against the schema's `Input`. */
export type InitialValue<Value, Input> = unknown extends Input ? Value : Value & NoInfer<WithEmpty<Input>>;

/**
 * What `InitialValue` asks for, in a form that reads well in an error: where the two sides of that intersection
 * disagree, the compiler says only `never`.
 */
export type ExpectedValue<Value, Input> = unknown extends Input ? Value : NoInfer<WithEmpty<Input>>;

/** The same, where a function may return the initial value. */
export type ExpectedValueOrGetter<Value, Input> = unknown extends Input
  ? Value
  : [Value] extends [() => unknown]
    ? () => NoInfer<WithEmpty<Input>>
    : NoInfer<WithEmpty<Input>>;

type Member<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

type Empty<T, Other> = 0 extends 1 & T ? never : (T & (null | undefined)) | Extract<T, Other>;

/** The schema's input, plus the empty leaves of the initial value. Where the schema takes anything, the value decides. */
type Adapt<Input, Value, All = Input> = unknown extends Input
  ? [Value] extends [null | undefined]
    ? Input
    : Value
  : Input extends Whole
    ? Input | Empty<Value, Unticked<All>>
    : Input extends readonly (infer Element)[]
      ? number extends Input['length']
        ? Input extends unknown[]
          ? Adapt<Element, Member<Value, number>, AllAt<All, number>>[]
          : readonly Adapt<Element, Member<Value, number>, AllAt<All, number>>[]
        : { [Key in keyof Input]: Adapt<Input[Key], Member<Value, Key>, AllAt<All, Key>> }
      : { [Key in keyof Input]: Adapt<Input[Key], Member<Value, Key>, AllAt<All, Key>> };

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
