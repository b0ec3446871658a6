// zod 4 and zod/mini, read through `_zod.def`. Nothing is imported from zod, so each schema runs on its own copy of it.

import { MISSING } from '../../core/tree/index.js';
import { asyncInSyncRun, isAsyncFunction, isThenable } from '../../core/validation/index.js';
import type { Dialect, Parsed, ParseRequest, Split } from '../schema/dialect.js';
import { memoized } from '../schema/memoized.js';
import { expandUnions, prefixed, type UnionReader } from '../schema/unions.js';

type Schema = { _zod: any; [member: string]: any };

const unions: UnionReader<any> = {
  branchesOf: ({ code, errors, path }) =>
    code === 'invalid_union' ? errors?.map((branch: any[]) => branch.map(issue => prefixed(path, issue))) : undefined,
  isWrongType: issue => issue.code === 'invalid_type',
  isWrongLiteral: issue => issue.code === 'invalid_value' && issue.values?.length === 1,
  expectedOf: issue => issue.values[0],
};

/** The schemas that have answered with a promise, and those of them that need `async: true`. */
const seenAsync = new WeakMap<Schema, boolean>();

export function zod4(root: Schema): Dialect<Schema> {
  let reporter: Schema | undefined;

  return {
    schema: root,
    split: (schema, length, options) => (options?.abortEarly ? undefined : split(schema, length)),
    refine: (refinement, children, request) => run(refinement, () => ({ value: children, issues: [] }), request),

    isAsync(schema, value) {
      const isSkipped = (value === undefined || value === MISSING) && schema._zod.def.type === 'optional';
      return !isSkipped && (seenAsync.has(schema) || declaresAsync(schema));
    },

    parse(schema, value, request) {
      if (value !== MISSING) {
        return run(schema, () => ({ value, issues: [] }), request);
      }
      // An object treats a missing key otherwise than one that holds `undefined`, so an object of that one key is asked.
      const options = { ...request.options, jitless: true };
      const parsed = run(holders.get(schema)!(), () => ({ value: {}, issues: [] }), { ...request, options });

      return isThenable(parsed) ? parsed.then(ofOnlyKey) : ofOnlyKey(parsed);
    },

    // zod words the issues itself, as those of a schema that finds just what it is given.
    describe(issues, path, options) {
      reporter ??= withRun(root, payload => ({ issues: payload.value }));

      const raw = issues.map(issue => prefixed(path, issue));
      const { issues: worded } = options ? reporter.safeParse(raw, options).error : reporter['~standard'].validate(raw);

      return expandUnions(worded, unions);
    },
  };
}

function ofOnlyKey({ issues, output }: Parsed): Parsed {
  return {
    issues: issues.map(issue => ({ ...issue, path: issue.path!.slice(1) })),
    output: 'key' in (output as object) ? (output as { key: unknown }).key : MISSING,
  };
}

// With `async: false` zod calls an async refinement, throws, and leaves its promise unhandled. Without the flag it
// answers at once if it can, and else with a promise. Only an async transform of zod/mini needs `async: true`, which in
// turn makes all of its transforms async, and so fails a record that transforms its keys.
function run(schema: Schema, payloadOf: () => object, { mode, options }: ParseRequest): Parsed | PromiseLike<Parsed> {
  function runWith(async: true | undefined): Parsed | PromiseLike<Parsed> {
    const context = { ...options, async };
    const payload = schema._zod.run(payloadOf(), context);

    if (!isThenable(payload)) {
      return toParsed(payload);
    }
    // What runs from here on is late in any case.
    context.async = true;

    if (mode !== 'async') {
      seenAsync.set(schema, !!async);
    }
    return payload.then(toParsed);
  }

  try {
    return runWith(mode === 'async' || (mode !== 'sync' && seenAsync.get(schema)) || undefined);
  } catch (error) {
    const isKeyRefused = /Async schemas not supported in object keys/.test(String(error));

    if (!isKeyRefused && !/Promise during synchronous parse/.test(String(error))) {
      throw error;
    }
    if (mode === 'sync') {
      throw asyncInSyncRun();
    }
    return runWith(!isKeyRefused || undefined);
  }
}

function toParsed({ issues, value }: any): Parsed {
  return { issues, output: value };
}

/** A definition has getters, such as that of a default, which must not be called here. */
function cloneOf({ _zod: { constr, def } }: Schema, changes: object = {}): Schema {
  const descriptors = { ...Object.getOwnPropertyDescriptors(def), ...Object.getOwnPropertyDescriptors(changes) };

  return new constr(Object.defineProperties({}, descriptors));
}

function withRun(schema: Schema, run: (payload: any) => unknown): Schema {
  const clone = cloneOf(schema);

  clone._zod.run = run;
  return clone;
}

/** For each schema of a key, an object schema with only that key. */
const holders = new WeakMap<Schema, () => Schema>();

/** The schema that is given the same container, and whose output this one takes. */
function innerOf({ _zod: { def, innerType } }: Schema): Schema | undefined {
  const isWrapper = /^(pipe|lazy|(non)?optional|nullable|(de|pre)fault|readonly)$/.test(def.type);
  return isWrapper ? (def.in ?? def.innerType ?? innerType) : undefined;
}

function split(schema: Schema, length: number | undefined): Split<Schema> | undefined {
  const { def } = schema._zod;
  const inner = innerOf(schema);
  const children = inner ? split(inner, length) : splitContainer(schema, length);
  const checks = def.checks?.map((check: Schema) => check._zod.def) ?? [];

  // zod parses no row of an array that is too long.
  if (!children || checks.some(({ maximum, length: exact }: any) => length! > (maximum ?? exact))) {
    return undefined;
  }
  const isRefined =
    children.refinement || def.type === 'pipe' || !checks.every((check: any) => holdsForLength(check, length));

  if (isRefined) {
    return { ...children, refinement: refinementOf(schema) };
  }
  return def.type === 'readonly' ? { ...children, isReadonly: true } : children;
}

function splitContainer(schema: Schema, length: number | undefined): Split<Schema> | undefined {
  const { def, constr } = schema._zod;

  if (length !== undefined) {
    return def.type === 'array' ? { schemaAt: () => def.element } : undefined;
  }
  if (def.type === 'record') {
    const keyDef = def.keyType._zod.def;
    const isAnyKey = keyDef.type === 'string' && !keyDef.format && !keyDef.checks?.length;

    return isAnyKey ? { schemaAt: () => def.valueType } : undefined;
  }
  if (def.type !== 'object') {
    return undefined;
  }
  const { shape, catchall } = def;

  function schemaAt(key: string): Schema | null | undefined {
    const child = shape[key];
    let holder: Schema | undefined;

    if (child && !holders.has(child)) {
      holders.set(child, () => (holder ??= new constr({ type: 'object', shape: { key: child } })));
    }
    return child ?? (catchall?._zod.def.type === 'never' ? undefined : (catchall ?? null));
  }
  return { shape, schemaAt, dropsFailed: key => holders.has(shape[key]) && isDroppedOnFailure(shape[key]) };
}

/** Early versions of zod 4 leave out an optional key that has issues. An object of one key that fails tells. */
const isDroppedOnFailure = memoized((schema: Schema) => {
  const shape = { key: withRun(schema, () => ({ value: 0, issues: [{}] })) };
  const holder = new (holders.get(schema)!()._zod.constr)({ type: 'object', shape });

  return !('key' in holder._zod.run({ value: { key: 0 }, issues: [] }, { jitless: true }).value);
});

// No edit of a row can change the outcome of a check of length that passes.
function holdsForLength({ check, minimum, length }: any, actual: number | undefined): boolean {
  return actual !== undefined && /length/.test(check) && !(actual < (minimum ?? length));
}

/** The same schema, whose container takes what its children gave in place of parsing them. */
const refinementOf: (schema: Schema) => Schema = memoized((schema: Schema) => {
  const inner = innerOf(schema);

  if (inner) {
    const rest = refinementOf(inner);
    return cloneOf(schema, { in: rest, innerType: rest, getter: () => rest, _cachedInner: rest });
  }
  const { constr, def } = schema._zod;
  const bare = new constr({ type: def.type, error: def.error, checks: def.checks, shape: {} });

  bare._zod.parse = (payload: any) =>
    Object.assign(payload, { value: payload.value.output, issues: payload.value.issues });

  if (!def.checks?.length) {
    bare._zod.run = bare._zod.parse;
  }
  return bare;
});

/** Whether an `async` function is in sight. `superRefine` hides the one that it is given. */
const declaresAsync = memoized((root: Schema) => {
  const seen = new Set<any>([root]);

  // A lazy schema can make new ones without end.
  for (const item of seen) {
    if (isAsyncFunction(item) || seen.size > 100_000) {
      return isAsyncFunction(item);
    }
    const { def, check, innerType } = item._zod ?? {};
    const next = def ? [def, check, innerType] : typeof item === 'object' ? Object.values(item) : [];

    next.forEach(other => {
      if (Object(other) === other) {
        seen.add(other);
      }
    });
  }
  return false;
});
