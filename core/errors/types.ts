import type {
  Field,
  ISSUE,
  OWN_ERROR,
  PhantomsOf,
  PluginOf,
  RecursiveOptions,
  SCHEMA_ISSUE,
  Subscriber,
  Unsubscribe,
} from '../types/index.js';

type OwnError<F> = typeof OWN_ERROR extends keyof F
  ? unknown extends F[typeof OWN_ERROR]
    ? any
    : F[typeof OWN_ERROR]
  : any;

type Declared<Error> = unknown extends Error ? never : Exclude<Error, string>;

type ChosenError<F> = typeof SCHEMA_ISSUE extends keyof F
  ? F[typeof SCHEMA_ISSUE]
  : typeof ISSUE extends keyof F
    ? F[typeof ISSUE] | Declared<OwnError<F>>
    : OwnError<F>;

/** A form's one error type: its schema's, else the issues of `formPlugin` and rules, else that of `errorsPlugin`. */
export type ErrorOf<F> = ChosenError<PhantomsOf<F>>;

/** What can be given as an error. Where errors are issues, that includes text, and an issue without its path. */
export type ErrorInput<F> = typeof ISSUE extends keyof PhantomsOf<F>
  ? ErrorOf<F> | string | { message: string; code?: string }
  : ErrorOf<F>;

/** The members that `errorsPlugin` adds. */
export type ErrorsPlugin<Error = any> = ErrorMembers & ErrorType<Error>;

/** Tells `ErrorMembers` what an error is. */
export interface ErrorType<Error> {
  readonly [OWN_ERROR]: Error;
}

/** The members of a field that can hold errors, whichever plugin decides their type. */
export interface ErrorMembers {
  readonly [OWN_ERROR]: unknown;

  /** This field's own errors. */
  readonly errors: readonly ErrorOf<this>[];

  /** The first of `errors`, or `null`. */
  readonly error: ErrorOf<this> | null;

  /** Whether this field has errors of its own. */
  readonly isInvalid: boolean;

  /** The number of errors on this field and all under it. */
  readonly errorCount: number;

  /** Adds an error, which stays until it is deleted. */
  addError(error: ErrorInput<this>): void;

  /** Replaces the errors that were added by hand. `null` removes them. */
  setError(error: ErrorInput<this> | null): void;

  /** Deletes an error, wherever it came from. */
  deleteError(error: ErrorInput<this>): void;

  /** Deletes all errors of this field, wherever they came from. */
  clearErrors(options?: RecursiveOptions): void;

  /** Returns the errors of this field and all under it. */
  getErrors(): ErrorOf<this>[];

  /** Returns the invalid fields at and under this one. */
  getInvalidFields(): Field<any, PluginOf<this>>[];

  /** Subscribes to changes of the errors of this field and those under it. `data` is the previous errors. */
  on(eventType: 'change:errors', subscriber: Subscriber<readonly ErrorOf<this>[], PluginOf<this>>): Unsubscribe;
}
