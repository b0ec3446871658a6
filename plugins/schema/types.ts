import type { ErrorMembers } from '../../core/errors/types.js';
import type { FormOutput } from '../../core/types/formValue.js';
import type { ISSUE, SCHEMA_ISSUE } from '../../core/types/phantoms.js';
import type { ValidationPlugin } from '../../core/validation/types.js';
import type { Issue } from '../issues.js';

/** Tells the other plugins of a form the types of its schema. */
export interface SchemaTypes<SchemaIssue, Output> extends FormOutput<Output> {
  readonly [ISSUE]: Issue;
  readonly [SCHEMA_ISSUE]: SchemaIssue;
}

/** What every schema plugin adds: errors that are the schema's issues, and validation. */
export type SchemaMembers<SchemaIssue, Output, Options> = SchemaTypes<SchemaIssue, Output> &
  ErrorMembers &
  ValidationPlugin<Options>;
