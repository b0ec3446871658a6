import type { $ZodIssue, ParseContext } from 'zod/v4/core';
import type { ParseParams, ZodIssue } from 'zod/v3';
import { expectArgument } from '../../core/calls/index.js';
import { defineMembers, injectorOf } from '../../core/plugin/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { addSchema } from '../schema/schemaCheck.js';
import type { SchemaMembers } from '../schema/types.js';
import { zod3 } from './zod3.js';
import { zod4 } from './zod4.js';

type Zod4Schema = { _zod: { input: unknown; output: unknown } };
type Zod3Schema = { _input: unknown; _output: unknown; _def: unknown };
type ZodSchema = Zod4Schema | Zod3Schema;

type Input<Schema> = Schema extends Zod4Schema ? Schema['_zod']['input'] : (Schema & Zod3Schema)['_input'];
type Output<Schema> = Schema extends Zod4Schema ? Schema['_zod']['output'] : (Schema & Zod3Schema)['_output'];

/** The members that `zodPlugin` adds. The options of `validate` are those of zod's `parse`. */
export type ZodPlugin<Schema extends ZodSchema = Zod4Schema> = SchemaMembers<
  Schema extends Zod4Schema ? $ZodIssue : ZodIssue,
  Output<Schema>,
  Schema extends Zod4Schema ? ParseContext<$ZodIssue> : Partial<Pick<ParseParams, 'errorMap'>>
> & {
  /** The schema of the whole form. */
  readonly valueType: Schema;
};

export interface ZodPluginOptions {
  /** Says that a zod 3 schema is async, which zod 3 cannot tell without failing. zod 4 needs no option. */
  async?: boolean;
}

/** Validates the form with a schema of zod 4, zod/mini or zod 3.25, and runs only the part that a field needs. */
export function zodPlugin<Schema extends ZodSchema>(
  schema: Schema,
  options?: ZodPluginOptions
): PluginInjector<ZodPlugin<Schema>, Input<Schema>> {
  const { _zod, _def } = Object(schema);
  expectArgument(_zod ?? _def, 'zodPlugin', 'a zod schema', schema);

  return injectorOf(form => {
    addSchema(form, schema, _zod ? zod4(schema) : zod3(schema, !!options?.async));
    defineMembers(form.members, { valueType: () => schema });
  });
}
