import type { Container } from '../../core/containers.js';
import type { RunMode } from '../../core/validation/run.js';

export interface SchemaIssue {
  path: readonly any[];
}

export interface Parsed {
  /** With paths from the root of the form. */
  issues: readonly SchemaIssue[];
  output?: unknown;
}

export interface ParseRequest {
  /** Where in the form the value lies. */
  path: readonly any[];
  mode: RunMode;
  options: any;
}

/** What the shared schema check needs to know about one library. */
export interface Dialect<Schema> {
  readonly schema: Schema;
  readonly isAsyncOnly?: boolean;

  /**
   * Returns the schema that, given only one child's value, says exactly what `schema` says about that child. Returns
   * null if `schema` ignores the child. Returns undefined if the child's value bears on anything else, or in any doubt.
   * `container` is a plain object or an array, and only its kind and length may be relied on.
   */
  narrow?(schema: Schema, container: Container, key: any, isPresent: boolean): Schema | null | undefined;

  /** Whether these options of `validate` make one field's issues depend on those of others. */
  stopsEarly?(options: any): boolean;

  /** Answers synchronously where it can. */
  parse(schema: Schema, value: unknown, request: ParseRequest): Parsed | PromiseLike<Parsed>;
}
