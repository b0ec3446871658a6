import type { ErrorMembers } from '../../core/errors/index.js';
import type {
  Field,
  ISSUE,
  NEEDS_OUTPUT,
  OUTPUT,
  PhantomsOf,
  PluginOf,
  RecursiveOptions,
} from '../../core/types/index.js';
import type { ValidationMembers } from '../../core/validation/index.js';
import type { Issue } from '../issues/issues.js';
import type { ListPlugin, ListPluginOptions } from '../list/listPlugin.js';
import type { RefPlugin } from '../ref/refPlugin.js';
import type { ResetPlugin } from '../reset/resetPlugin.js';
import type { ServerError } from './serverErrors.js';
import type { SubmitOptions } from './submit.js';

export interface FormPluginOptions extends ListPluginOptions {
  /** When a field is first validated. `'blur'` by default. */
  validateOn?: 'blur' | 'change' | 'submit';

  /** When a field is validated from then on. `'change'` by default. */
  revalidateOn?: 'blur' | 'change' | 'submit';

  /** Replaces the deep comparison behind `isDirty`. */
  isEqual?: (initialValue: any, value: any) => boolean;
}

/** A field of a form that has `formPlugin`, whatever its schema. */
export type FormField<Value = any> = Field<Value, FormPlugin>;

type OutputOf<F> = typeof OUTPUT extends keyof PhantomsOf<F> ? PhantomsOf<F>[typeof OUTPUT] : unknown;

/** All that `formPlugin` adds. */
export type FormPlugin = FormMembers & ErrorMembers & ValidationMembers & ResetPlugin & RefPlugin & ListPlugin;

/** The members that only `formPlugin` adds. */
export interface FormMembers {
  readonly [ISSUE]: Issue;
  readonly [NEEDS_OUTPUT]: true;

  /** Whether this field, or one under it, was visited. */
  readonly isTouched: boolean;

  /**
   * Whether a submit would find nothing wrong at or under this field, shown or not. Reading it shows no error. It is
   * `false` while an answer is awaited, and starts async checks only while something watches it.
   */
  readonly isValid: boolean;

  /** Runs afresh the checks of the validated fields at and under this one. Call it when the language changes. */
  revalidate(): void;

  /** Whether the form is validating for a submit, or waiting for its handler. */
  readonly isSubmitting: boolean;

  /** Whether the form's last submit succeeded. */
  readonly isSubmitted: boolean;

  /** How many submits of the form have started. */
  readonly submitCount: number;

  /** The button that started the submit in progress, else `null`. */
  readonly submitter: HTMLButtonElement | HTMLInputElement | null;

  /** Marks this field as visited, as a blur does. It can be given an event, so it works as a listener. */
  touch(options?: RecursiveOptions | { readonly type: string }): void;

  /**
   * Propagates transient values, touches and validates the whole form, and calls the handler with the schema's output.
   *
   * @returns Whether the value was sent, and the handler set no server errors.
   */
  submit(
    handler: (output: OutputOf<this>, form: Field<any, PluginOf<this>>) => unknown,
    options?: SubmitOptions
  ): Promise<boolean>;

  /** Returns an event listener that prevents the default and submits. */
  handleSubmit(
    handler: (output: OutputOf<this>, form: Field<any, PluginOf<this>>) => unknown,
    options?: SubmitOptions
  ): (event?: { preventDefault(): void }) => Promise<boolean>;

  /** Replaces the server errors at and under this field. Each stays until its field changes or a submit starts. */
  setServerErrors(errors: readonly ServerError[]): void;
}
