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

type Zod4Options = ParseContext<$ZodIssue>;
type Zod3Options = Partial<Pick<ParseParams, 'errorMap'>>;

/** An issue of zod 3 or zod 4, which is assignable to both and from both. */
type EitherIssue = { code: any; message: string; path: any[]; [detail: string]: any };

type ByVersion<Schema, Four, Three, Either> = 0 extends 1 & Schema ? Either : Schema extends Zod4Schema ? Four : Three;

type ParseOptions<Schema> = ByVersion<Schema, Zod4Options, Zod3Options, Zod4Options & Zod3Options>;

/** The members that only `zodPlugin` adds. */
export interface ZodTypePlugin<Schema = any> {
  /** The schema of the whole form. */
  readonly valueType: Schema;
}

/**
 * The members that `zodPlugin` adds. The options of `validate` are those of zod's `parse`. With no `Schema` it fits
 * a form of any version of zod.
 */
export type ZodPlugin<Schema extends ZodSchema = any> = SchemaMembers<
  ByVersion<Schema, $ZodIssue, ZodIssue, EitherIssue>,
  Output<Schema>,
  ParseOptions<Schema>,
  ZodSchema<Input<Schema>, Output<Schema>>
> &
  ZodTypePlugin<Schema>;

export interface ZodPluginOptions<Schema = Zod4Schema> extends SchemaPluginOptions<ParseOptions<Schema>> {
  /** Says that a zod 3 schema is async, which zod 3 cannot tell without failing. zod 4 needs no option. */
  async?: boolean;
}

/** Validates a form whose value type is given, as in `zodPlugin<string>(schema)`. */
export function zodPlugin<Value = never>(
  schema: ZodSchema<NoInfer<Value>>,
  options?: ZodPluginOptions<any>
): PluginInjector<ZodPlugin, NoInfer<Value>>;

/** Validates the form with a schema of zod 4, zod/mini or zod 3.25, and runs only the part that a field needs. */
export function zodPlugin<Schema extends ZodSchema>(
  schema: Schema,
  options?: NoInfer<ZodPluginOptions<Schema>>
): PluginInjector<ZodPlugin<Schema>, Input<Schema>>;

export function zodPlugin(schema: ZodSchema, options?: ZodPluginOptions<any>): PluginInjector<ZodPlugin, any> {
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
