import { expectArgument } from '../../core/calls/index.js';
import { injectorOf } from '../../core/plugin/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { isAsyncFunction, isThenable } from '../../core/validation/index.js';
import { isMapLike, isSetLike, naturalValueAccessor, toNumericKey } from '../../core/values/index.js';
import type { Issue } from '../issues/issues.js';
import { type StandardResult, type StandardSchema, toKeys } from '../standardSchema/standardSchema.js';
import type { Dialect, Parsed, SchemaIssue } from './dialect.js';
import { addSchema } from './schemaCheck.js';
import type { SchemaMembers, SchemaPluginOptions } from './types.js';

/** The members that `schemaPlugin` adds. The options of `validate` are the library's own. */
export type SchemaPlugin<Output = unknown> = SchemaMembers<
  Issue,
  Output,
  Record<string, unknown>,
  StandardSchema<any, Output>
>;

/** Validates the form with any Standard Schema, such as Valibot's or ArkType's. Each run parses the whole value. */
export function schemaPlugin<Input, Output>(
  schema: StandardSchema<Input, Output>,
  options?: SchemaPluginOptions<Record<string, unknown>>
): PluginInjector<SchemaPlugin<Output>, Input> {
  dialectOf(schema, 'schemaPlugin');

  return injectorOf(form => addSchema(form, schema, dialectOf, options?.parseOptions));
}

function dialectOf(schema: StandardSchema<unknown, unknown>, call: string): Dialect<unknown> {
  expectArgument(typeof schema?.['~standard']?.validate === 'function', call, 'a Standard Schema', schema);

  // The standard has no word for it. Valibot marks its async schemas.
  let isAsync = isAsyncFunction(schema['~standard'].validate) || (schema as { async?: unknown }).async === true;

  return {
    schema,
    isAsync: () => isAsync,
    describe: issues => issues as SchemaIssue[],

    parse(_, value, { options }) {
      const result = schema['~standard'].validate(value, options && { libraryOptions: options });

      isAsync ||= isThenable(result);
      return isThenable(result) ? result.then(settled => toParsed(settled, value)) : toParsed(result, value);
    },
  };
}

function toParsed({ issues, value: output }: StandardResult, input: unknown): Parsed {
  // `Array.from`, since ArkType's lists are subclasses of Array, and its issues compute their members in getters.
  const found = Array.from(issues ?? [], issue => ({
    ...issue,
    message: issue.message,
    path: fieldPathOf(toKeys(issue.path ?? []), input),
  }));

  // Any list of issues is a failure, also an empty one.
  return { output, issues: issues && !found.length ? [{ message: 'Invalid value', path: [] } as SchemaIssue] : found };
}

/** Yup spells an index as text, and Effect names the entry of a Map by its position and then 0 or 1. */
function fieldPathOf(keys: unknown[], value: any): unknown[] {
  const path: unknown[] = [];

  for (let index = 0; index < keys.length; index++) {
    let key = keys[index];

    if (Array.isArray(value)) {
      key = toNumericKey(key);
    } else if (isMapLike(value) && !isSetLike(value) && !(value as Map<unknown, unknown>).has(key)) {
      const entryKeys = [...(value as Map<unknown, unknown>).keys()];

      if (key === 'entries') {
        key = keys[++index];
      }
      if (typeof key !== 'number' || key >= entryKeys.length) {
        break;
      }
      key = entryKeys[key];

      if (keys[++index] !== 1) {
        return [...path, key];
      }
    }
    path.push(key);
    value = naturalValueAccessor.get(value, key);
  }
  return path;
}
