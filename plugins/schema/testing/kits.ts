// The same small schemas in each library whose schemas can be taken apart.

import * as d from 'doubter';
import { doubterPlugin } from 'fieldtree/doubter';
import { zodPlugin } from 'fieldtree/zod';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';

type Check = (value: any) => unknown;

interface Kit {
  name: string;
  plugin(schema: any, options?: { async: boolean }): any;
  text(check: Check): any;
  asyncText(check: (value: string) => Promise<boolean>): any;
  object(shape: any): any;
  list(row: any): any;
  record(value: any): any;
  /** Wraps a schema in everything that hands the same value on. */
  wrap(schema: any): any;
  refine(schema: any, check: Check, key: string): any;
}

const zodKit = (name: string, zod: any): Kit => ({
  name,
  plugin: (schema, options) => zodPlugin(schema, zod === z3 ? options : undefined),
  text: check => zod.string().refine(check, 'Refused'),
  asyncText: check => zod.string().refine(check, 'Taken'),
  object: shape => zod.object(shape),
  list: row => zod.array(row).min(1).max(5000),
  record: value => zod.record(zod.string(), value),
  wrap: schema => zod.lazy(() => schema.readonly().brand().nullable().default({}).optional()),
  refine: (schema, check, key) => schema.refine(check, { message: 'No match', path: [key] }),
});

export const kits: Kit[] = [
  zodKit('zod 4', z),
  zodKit('zod 3', z3),
  {
    name: 'zod/mini',
    plugin: schema => zodPlugin(schema),
    text: check => mini.string().check(mini.refine(check, 'Refused')),
    asyncText: check => mini.string().check(mini.refine(check, 'Taken')),
    object: shape => mini.object(shape),
    list: row => mini.array(row).check(mini.minLength(1), mini.maxLength(5000)),
    record: value => mini.record(mini.string(), value),
    wrap: schema => mini.lazy(() => mini.nullish(mini._default(mini.readonly(schema), {}))),
    refine: (schema, check, key) => schema.check(mini.refine(check, { message: 'No match', path: [key] })),
  },
  {
    name: 'doubter',
    plugin: shape => doubterPlugin(shape),
    text: check => d.string().refine(check as never, 'Refused'),
    asyncText: check => d.string().refineAsync(check, 'Taken'),
    object: shape => d.object(shape),
    list: row => d.array(row).min(1).max(5000),
    record: value => d.record(value),
    wrap: shape => d.lazy(() => shape.readonly().nullish().nonOptional()),
    refine: (shape, check, key) =>
      shape.check((value: unknown) => (check(value) ? null : { message: 'No match', path: [key] })),
  },
];
