import { expectArgument } from '../../core/calls/index.js';
import { isPlainObject } from '../../core/values/index.js';
import { type Keywords, NATIVE_TYPE } from './keywords.js';
import { readShape, type Shape } from './shape.js';

/** A JSON Schema, of draft 7 or later. */
export type JsonSchema = object;

function mark(keywords: object, type: string | undefined): Keywords | undefined {
  return /^(date|bigint|file|set|map)$/.test(type ?? '')
    ? Object.assign(keywords, { [NATIVE_TYPE]: type as any })
    : undefined;
}

/** Left alone, each library throws on a `Date` or a refinement. These options have it go on, and name the type. */
const LIBRARY_OPTIONS: Record<string, object> = {
  zod: {
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema }: any) => mark(jsonSchema, zodSchema._zod.def.type),
  },
  valibot: {
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema: { type }, jsonSchema }: any) => mark(jsonSchema, type === 'blob' ? 'file' : type),
  },
  arktype: {
    fallback: ({ base, code, domain, proto }: any) =>
      mark({ ...base }, domain ?? proto?.name.toLowerCase() ?? code) ?? base,
  },
};

const shapes = /* @__PURE__ */ new WeakMap<object, Shape>();

/** The shape of a schema's input: by the JSON Schema that is given, or else by the one that the schema offers. */
export function shapeOf(schema: any, jsonSchema: JsonSchema | undefined, call: string): Shape {
  const source = jsonSchema ?? schema;

  if (!shapes.has(source)) {
    shapes.set(source, readShape(jsonSchema === undefined ? convert(schema, call) : expectJsonSchema(source, call)));
  }
  return shapes.get(source)!;
}

function expectJsonSchema(source: any, call: string): Keywords {
  // What zod's `toJSONSchema` returns has a hidden `~standard`. A schema of Valibot's has a visible one.
  if (isPlainObject(source) && !Object.keys(source).includes('~standard')) {
    return source;
  }
  expectArgument(source?.['~standard'], call, 'a JSON Schema', source);
  return convert(source, call);
}

function convert(schema: any, call: string): Keywords {
  const { jsonSchema, vendor } = schema['~standard'] ?? {};

  if (!jsonSchema) {
    const place = call === 'readForm' ? 'the jsonSchema option' : 'the argument';

    throw new TypeError(`${call}(): this schema offers no Standard JSON Schema, so pass its JSON Schema as ${place}`);
  }
  return jsonSchema.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[vendor] });
}
