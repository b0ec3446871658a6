import type { ErrorMembers } from '../../core/errors/index.js';
import type { FormOutput, ISSUE, SCHEMA_ISSUE } from '../../core/types/index.js';
import type { ValidationPlugin } from '../../core/validation/index.js';
import type { Issue } from '../issues/issues.js';

/** Tells the other plugins of a form the types of its schema. */
export interface SchemaTypes<SchemaIssue, Output> extends FormOutput<Output> {
  readonly [ISSUE]: Issue;
  readonly [SCHEMA_ISSUE]: SchemaIssue;
}

export interface SchemaReplacement<Schema> {
  /** Replaces the form's schema with one of the same types, and then does what `revalidate` does. */
  setSchema(schema: Schema): void;
}

export interface SchemaPluginOptions<Options> {
  /** The defaults of `validate`'s options. Triggers, `isValid` and submit use them too. */
  parseOptions?: Options | undefined;
}

/** What every schema plugin adds: errors that are the schema's issues, and validation. */
export type SchemaMembers<SchemaIssue, Output, Options, Schema> = SchemaTypes<SchemaIssue, Output> &
  ErrorMembers &
  ValidationPlugin<Options> &
  SchemaReplacement<Schema>;
