import type { RunMode } from '../../core/validation/index.js';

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

/** One step from a plain object or an array to its child. */
export interface Step {
  /** A number for a row, and else text. */
  key: any;
  /** The number of rows, if the container is an array. Never 0, since the child is one of them. */
  length: number | undefined;
  /** False for a key that the object lacks. */
  isPresent: boolean;
  /** What `validate` was given. */
  options: any;
}

/** What the shared schema check needs to know about one library. */
export interface Dialect<Schema> {
  readonly schema: Schema;
  readonly isAsyncOnly?: boolean;

  /**
   * Returns the schema that, given only one child's value, says exactly what `schema` says about that child. Returns
   * null if `schema` ignores the child. Returns undefined if the child's value bears on anything else, or in any doubt.
   * An array whose length is at fault counts as doubt, since moving rows that stand alone starts no parse.
   */
  narrow?(schema: Schema, step: Step): Schema | null | undefined;

  /** Answers synchronously where it can. */
  parse(schema: Schema, value: unknown, request: ParseRequest): Parsed | PromiseLike<Parsed>;
}
