import type { ErrorInput, ErrorMembers } from '../errors/index.js';
import type { Field, OPTIONS, PhantomsOf, PluginOf, Subscriber, Unsubscribe } from '../types/index.js';

/** The members that `validationPlugin` adds. */
export type ValidationPlugin<Options = any> = ValidationMembers & ErrorMembers & OptionsType<Options>;

/** Tells `ValidationMembers` what the options of `validate` are. */
export interface OptionsType<Options> {
  readonly [OPTIONS]: Options;
}

type OptionsOf<F> = typeof OPTIONS extends keyof PhantomsOf<F> ? PhantomsOf<F>[typeof OPTIONS] : unknown;

/** The members of a field that can be validated, whichever plugin does it. */
export interface ValidationMembers {
  readonly [OPTIONS]: unknown;

  /** Whether this field takes part in a run. */
  readonly isValidating: boolean;

  /** Whether this field, or one under it, is validating. */
  readonly isPending: boolean;

  /** The run that this field takes part in, or `null`. */
  readonly validation: Validation<PluginOf<this>> | null;

  /** Validates this field and those under it, bar transient ones. Returns whether none of them is invalid. */
  validate(options?: OptionsOf<this>): boolean;

  /** Like `validate`, and waits for async validators. Rejects with "Validation aborted" if the run is aborted. */
  validateAsync(options?: OptionsOf<this>): Promise<boolean>;

  /** Aborts the whole run that this field takes part in. */
  abortValidation(): void;

  /** Subscribes to fields joining a run. The event arrives at once, before the validator is called. */
  on(eventType: 'validation:start', subscriber: Subscriber<Validation<PluginOf<this>>, PluginOf<this>>): Unsubscribe;

  /** Subscribes to fields leaving a run, whether it finished, failed or was aborted. */
  on(eventType: 'validation:end', subscriber: Subscriber<Validation<PluginOf<this>>, PluginOf<this>>): Unsubscribe;
}

/** One run of a form's validators. */
export interface Validation<
  /** @ts-ignore As for `BareField`. */
  out Plugin = any,
> {
  /** The field at which the run started. */
  readonly rootField: Field<any, Plugin>;

  /** Aborts the run. It is `null` in a sync run. */
  readonly abortController: AbortController | null;
}

/** Checks a field and all under it. It needs at least one of the two methods. */
export interface Validator<Options = any, Plugin = ValidationPlugin<Options>> {
  validate?(field: Field<any, Plugin>, options: Options | undefined, context: ValidatorContext<Plugin>): void;

  validateAsync?(
    field: Field<any, Plugin>,
    options: Options | undefined,
    context: ValidatorContext<Plugin>
  ): PromiseLike<unknown> | void;
}

/** What one validator gets for one run. */
export interface ValidatorContext<Plugin = any> {
  /** Records an error. When the validator finishes, these replace its earlier errors on the fields of the run. */
  readonly report: (field: Field, error: unknown extends Plugin ? any : ErrorInput<Plugin>) => void;

  /** Aborted when the run is. */
  readonly abortSignal: AbortSignal;
}
