import { expectArgument } from '../../core/calls/index.js';
import { injectorOf } from '../../core/plugin/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { isThenable } from '../../core/validation/index.js';
import type { Issue } from '../issues/issues.js';
import type { Parsed } from './dialect.js';
import { addSchema } from './schemaCheck.js';
import type { SchemaMembers } from './types.js';

// The part of Standard Schema, version 1, that is used here.
interface StandardSchema<Input, Output> {
  readonly '~standard': {
    readonly validate: (value: unknown, options?: any) => StandardResult | Promise<StandardResult>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

interface StandardResult {
  readonly value?: unknown;
  readonly issues?: readonly StandardIssue[] | undefined;
}

interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

/** The members that `schemaPlugin` adds. The options of `validate` are the library's own. */
export type SchemaPlugin<Output = unknown> = SchemaMembers<Issue, Output, Record<string, unknown>>;

/** Validates the form with any Standard Schema, such as Valibot's or ArkType's. Each run parses the whole value. */
export function schemaPlugin<Input, Output>(
  schema: StandardSchema<Input, Output>
): PluginInjector<SchemaPlugin<Output>, Input> {
  expectArgument(typeof schema?.['~standard']?.validate === 'function', 'schemaPlugin', 'a Standard Schema', schema);

  return injectorOf(form =>
    addSchema(form, schema, {
      schema,
      parse(_, value, { options }) {
        const result = schema['~standard'].validate(value, options && { libraryOptions: options });
        return isThenable(result) ? result.then(toParsed) : toParsed(result);
      },
    })
  );
}

function toParsed({ issues = [], value }: StandardResult): Parsed {
  // `Array.from`, since ArkType's lists are subclasses of Array, and its issues compute their members in getters.
  return {
    output: value,
    issues: Array.from(issues, issue => ({ ...issue, message: issue.message, path: toKeys(issue.path ?? []) })),
  };
}

function toKeys(path: NonNullable<StandardIssue['path']>): unknown[] {
  const keys = Array.from(path, segment => (typeof segment === 'object' ? segment?.key : segment));

  // Valibot gives an element of a Set no key, so its issue stays with the Set.
  const end = keys.findIndex(key => key === null || key === undefined);
  return end < 0 ? keys : keys.slice(0, end);
}
