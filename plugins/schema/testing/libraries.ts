// Builds the random schemas with each library.

import * as d from 'doubter';
import { doubterPlugin } from 'fieldtree/doubter';
import { zodPlugin } from 'fieldtree/zod';
import { passes, type Spec } from './specs.js';

export interface LibraryIssue {
  code?: unknown;
  message?: unknown;
  path?: readonly unknown[] | undefined;
}

export interface Library {
  build(spec: Spec): any;
  plugin(schema: any, isAsync: boolean): any;
  /** What the library itself says about a whole value. */
  parse(schema: any, value: unknown): Promise<LibraryIssue[]>;
  output(schema: any, value: unknown): Promise<unknown>;
  /** Whether a refinement gets containers of its own, and never those of the input. */
  copiesInput: boolean;
}

type Refinement = Extract<Spec, { kind: 'refine' }>;

// Each refinement has its own message, so that one cannot stand in for another.
const messageOf = (spec: Refinement): string => `Refused by ${JSON.stringify(spec).length}`;

function judge(spec: Refinement, value: unknown): boolean {
  const verdict = passes(value);

  spec.after?.(value);
  return verdict;
}

const testOf = (spec: Refinement) =>
  spec.isAsync ? async (value: unknown) => judge(spec, value) : (value: unknown) => judge(spec, value);

const zodCommon: Omit<Library, 'build'> = {
  plugin: (schema, async) => zodPlugin(schema, { async }),
  parse: async (schema, value) => (await schema.safeParseAsync(value)).error?.issues ?? [],
  output: async (schema, value) => {
    try {
      return schema.parse(value);
    } catch {
      return schema.parseAsync(value);
    }
  },
  copiesInput: true,
};

/** zod 4 and zod/mini, through the functions that both have. */
export function zod4(z: any): Library {
  function build(spec: Spec): any {
    switch (spec.kind) {
      case 'text':
        return z.string().check(z.minLength(2), z.regex(/^[A-Z]/));
      case 'count':
        return z.number().check(z.gte(1));
      case 'anything':
        return z.unknown();
      case 'literal':
        return z.literal(spec.value);
      case 'object': {
        const object = { strip: z.object, strict: z.strictObject, loose: z.looseObject, text: z.object }[
          spec.otherKeys
        ];
        const schema = object(mapShape(spec.shape, build));
        return spec.otherKeys === 'text' ? schema.clone({ ...schema.def, catchall: build({ kind: 'text' }) }) : schema;
      }
      case 'array': {
        const limits = { min: z.minLength, max: z.maxLength, length: z.length };
        return z.array(build(spec.element)).check(...(spec.limit ? [limits[spec.limit](2)] : []));
      }
      case 'record':
        return z.record(spec.hasLongKeys ? z.string().check(z.minLength(5)) : z.string(), build(spec.element));
      case 'tuple':
      case 'union':
        return z[spec.kind](spec.parts.map(build));
      case 'tagged':
        return z.discriminatedUnion('type', spec.parts.map(build));
      case 'intersection':
      case 'pipe':
        return z[spec.kind](...spec.parts.map(build));
      case 'optional':
      case 'nullable':
      case 'readonly':
        return z[spec.kind](build(spec.inner));
      case 'required':
        return z.nonoptional(build(spec.inner));
      case 'brand':
        return build(spec.inner).brand('Checked');
      case 'lazy':
        return z.lazy(() => build(spec.inner));
      case 'transform':
        return z.pipe(build(spec.inner), z.transform(box));
      case 'preprocess':
        return z.pipe(z.transform(reverse), build(spec.inner));
      case 'default':
        return z._default(build(spec.inner), () => structuredClone(spec.value));
      case 'prefault':
      case 'catch':
        return z[spec.kind](build(spec.inner), () => structuredClone(spec.value));
      case 'refine':
        return build(spec.inner).check(
          z.refine(testOf(spec), { message: messageOf(spec), path: spec.path, abort: spec.aborts })
        );
    }
  }
  return { ...zodCommon, build };
}

export function zod3(z: any): Library {
  function build(spec: Spec): any {
    switch (spec.kind) {
      case 'text':
        return z
          .string()
          .min(2)
          .regex(/^[A-Z]/);
      case 'count':
        return z.number().min(1);
      case 'anything':
        return z.unknown();
      case 'literal':
        return z.literal(spec.value);
      case 'object': {
        const schema = z.object(mapShape(spec.shape, build));
        const text = schema.catchall(build({ kind: 'text' }));
        return { strip: schema, strict: schema.strict(), loose: schema.passthrough(), text }[spec.otherKeys];
      }
      case 'array':
        return spec.limit ? z.array(build(spec.element))[spec.limit](2) : z.array(build(spec.element));
      case 'record':
        return z.record(spec.hasLongKeys ? z.string().min(5) : z.string(), build(spec.element));
      case 'tuple':
      case 'union':
        return z[spec.kind](spec.parts.map(build));
      case 'tagged':
        return z.discriminatedUnion('type', spec.parts.map(build));
      case 'intersection':
        return z.intersection(...spec.parts.map(build));
      case 'pipe':
        return build(spec.parts[0]).pipe(build(spec.parts[1]));
      case 'optional':
      case 'nullable':
      case 'readonly':
      case 'brand':
        return build(spec.inner)[spec.kind]();
      case 'required':
        return build(spec.inner);
      case 'lazy':
        return z.lazy(() => build(spec.inner));
      case 'transform':
        return build(spec.inner).transform(box);
      case 'preprocess':
        return z.preprocess(reverse, build(spec.inner));
      case 'default':
      case 'prefault':
        return build(spec.inner).default(() => structuredClone(spec.value));
      case 'catch':
        return build(spec.inner).catch(() => structuredClone(spec.value));
      case 'refine':
        return build(spec.inner).refine(testOf(spec), {
          message: messageOf(spec),
          path: spec.path,
          fatal: spec.aborts,
        });
    }
  }
  return { ...zodCommon, build };
}

export const doubter: Library = {
  plugin: shape => doubterPlugin(shape),
  // `try` and `tryAsync` can hand different values to the check of an object that has issues.
  parse: async (shape, value) => (shape.isAsync ? await shape.tryAsync(value) : shape.try(value)).issues ?? [],
  output: async (shape, value) => (shape.isAsync ? shape.parseAsync(value) : shape.parse(value)),
  copiesInput: false,

  build: function build(spec: Spec): any {
    switch (spec.kind) {
      case 'text':
        return d
          .string()
          .min(2)
          .regex(/^[A-Z]/);
      case 'count':
        return d.number().gte(1);
      case 'anything':
        return d.unknown();
      case 'literal':
        return d.const(spec.value);
      case 'object': {
        const shape = d.object(mapShape(spec.shape, build));
        const text = shape.rest(build({ kind: 'text' }));
        return { strip: shape.strip(), strict: shape.exact(), loose: shape, text }[spec.otherKeys];
      }
      case 'array':
        return spec.limit ? d.array(build(spec.element))[spec.limit](2) : d.array(build(spec.element));
      case 'record':
        return spec.hasLongKeys ? d.record(d.string().min(5), build(spec.element)) : d.record(build(spec.element));
      case 'tuple':
        return d.tuple([build(spec.parts[0]), build(spec.parts[1])]);
      case 'union':
      case 'tagged':
        return d.or([build(spec.parts[0]), build(spec.parts[1])]);
      case 'intersection':
        return d.and([build(spec.parts[0]), build(spec.parts[1])]);
      case 'pipe':
        return build(spec.parts[0]).to(build(spec.parts[1]));
      case 'optional':
      case 'nullable':
      case 'brand':
        return build(spec.inner)[spec.kind]();
      case 'readonly': {
        // doubter cannot parse a readonly shape that is async.
        const inner = build(spec.inner);
        return inner.isAsync ? inner : new d.ReadonlyShape(inner);
      }
      case 'required':
        return build(spec.inner).nonOptional();
      case 'lazy':
        return d.lazy(() => build(spec.inner));
      case 'transform':
        return build(spec.inner).convert(box);
      case 'preprocess':
        return d.convert(reverse).to(build(spec.inner));
      case 'default':
      case 'prefault':
        return build(spec.inner).optional(spec.value);
      case 'catch':
        return build(spec.inner).catch(spec.value);
      case 'refine': {
        const check = (value: unknown) =>
          judge(spec, value) ? null : { code: 'custom', message: messageOf(spec), path: [...spec.path] };
        const options = { tolerance: spec.aborts ? 'abort' : 'auto' };

        return spec.isAsync
          ? build(spec.inner).checkAsync(async (value: unknown) => check(value), options)
          : build(spec.inner).check(check, options);
      }
    }
  },
};

function mapShape(shape: Record<string, Spec>, build: (spec: Spec) => any): Record<string, any> {
  return Object.fromEntries(Object.entries(shape).map(([key, spec]) => [key, build(spec)]));
}

function box(value: unknown): unknown {
  return { parsed: value };
}

function reverse(value: unknown): unknown {
  return Array.isArray(value) ? value.toReversed() : value;
}
