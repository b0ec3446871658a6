import type { Mode } from '../../core/validation/index.js';

export interface SchemaIssue {
  path: readonly any[];
}

/** An issue as its library has it during a parse, with a path from the value that was parsed. */
export interface RawIssue {
  path?: readonly any[] | undefined;
}

export interface Parsed {
  issues: readonly RawIssue[];
  /** `MISSING` if the container's output lacks the key. */
  output: unknown;
  /** Set where a refinement has removed issues of the children. */
  replacesChildren?: boolean;
}

export interface ParseRequest {
  /** Where in the form the value lies. */
  path: readonly any[];
  mode: Mode;
  options: any;
}

/** How the schema of a plain object or an array comes apart, so that each child can be parsed alone. */
export interface Split<Schema> {
  /** The schema of a child. It is null for one that is dropped, and undefined if the container must be parsed whole. */
  schemaAt(key: any): Schema | null | undefined;

  /** Has the keys that an object's schema declares. They are parsed even where the value lacks them. */
  readonly shape?: object;

  /** What is left of the schema without its children, if that can find or change anything. It is for `refine`. */
  readonly refinement?: Schema | undefined;

  /** Whether the output lacks this key while its value has issues. */
  dropsFailed?(key: any): boolean;

  /** Whether the output is frozen. */
  readonly isReadonly?: boolean;
}

/** What the shared schema check needs to know about one library. */
export interface Dialect<Schema> {
  readonly schema: Schema;
  readonly isAsyncOnly?: boolean;

  /** Whether the library edits a copy of the input: keys keep their order, and a child with issues its value. */
  readonly editsInput?: boolean;

  /** Whether parsing this value is known to start something async. */
  isAsync(schema: Schema, value: unknown): boolean;

  /** Answers synchronously where it can. The value is `MISSING` for a declared key that its object lacks. */
  parse(schema: Schema, value: unknown, request: ParseRequest): Parsed | PromiseLike<Parsed>;

  /** Makes the issues that fields show, with their messages, and with paths from the root of the form. */
  describe(issues: readonly RawIssue[], path: readonly any[], options: any): readonly SchemaIssue[];

  /** Undefined in any doubt. `length` is that of an array, and undefined for a plain object. */
  split?(schema: Schema, length: number | undefined, options: any): Split<Schema> | undefined;

  /** Runs a split's refinement over what the children gave. */
  refine?(refinement: Schema, children: Parsed, request: ParseRequest): Parsed | PromiseLike<Parsed>;
}
