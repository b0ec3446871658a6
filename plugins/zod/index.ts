import type { $ZodIssue, ParseContext } from 'zod/v4/core';
import type { ParseParams, ZodIssue } from 'zod/v3';
import { expectArgument } from '../../core/calls/index.js';
import { defineMembers, injectorOf } from '../../core/plugin/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import type { Dialect } from '../schema/dialect.js';
import { currentSchema } from '../schema/formSchema.js';
import { addSchema } from '../schema/schemaCheck.js';
import type { SchemaMembers, SchemaPluginOptions } from '../schema/types.js';
import { zod3 } from './zod3.js';
import { zod4 } from './zod4.js';

type Zod4Schema<In = unknown, Out = unknown> = { _zod: { input: In; output: Out } };
type Zod3Schema<In = unknown, Out = unknown> = { _input: In; _output: Out; _def: unknown };
type ZodSchema<In = unknown, Out = unknown> = Zod4Schema<In, Out> | Zod3Schema<In, Out>;

type Input<Schema> = Schema extends Zod4Schema ? Schema['_zod']['input'] : (Schema & Zod3Schema)['_input'];
type Output<Schema> = Schema extends Zod4Schema ? Schema['_zod']['output'] : (Schema & Zod3Schema)['_output'];

type ParseOptions<Schema> = Schema extends Zod4Schema
  ? ParseContext<$ZodIssue>
  : Partial<Pick<ParseParams, 'errorMap'>>;

/** The members that `zodPlugin` adds. The options of `validate` are those of zod's `parse`. */
export type ZodPlugin<Schema extends ZodSchema = Zod4Schema> = SchemaMembers<
  Schema extends Zod4Schema ? $ZodIssue : ZodIssue,
  Output<Schema>,
  ParseOptions<Schema>,
  ZodSchema<Input<Schema>, Output<Schema>>
> & {
  /** The schema of the whole form. */
  readonly valueType: Schema;
};

export interface ZodPluginOptions<Schema = Zod4Schema> extends SchemaPluginOptions<ParseOptions<Schema>> {
  /** Says that a zod 3 schema is async, which zod 3 cannot tell without failing. zod 4 needs no option. */
  async?: boolean;
}

/** Validates the form with a schema of zod 4, zod/mini or zod 3.25, and runs only the part that a field needs. */
export function zodPlugin<Schema extends ZodSchema>(
  schema: Schema,
  options?: NoInfer<ZodPluginOptions<Schema>>
): PluginInjector<ZodPlugin<Schema>, Input<Schema>> {
  function dialectOf(given: any, call: string): Dialect<any> {
    expectArgument(given?._zod ?? given?._def, call, 'a zod schema', given);
    return given._zod ? zod4(given) : zod3(given, !!options?.async);
  }
  dialectOf(schema, 'zodPlugin');

  return injectorOf(form => {
    addSchema(form, schema, dialectOf, options?.parseOptions);
    defineMembers(form.members, { valueType: () => currentSchema(form) });
  });
}
