// zod 3, read through `_def`.

import { MISSING } from '../../core/tree/index.js';
import { isPlainObject, naturalValueAccessor } from '../../core/values/index.js';
import type { Dialect, Parsed, Split } from '../schema/dialect.js';
import { memoized } from '../schema/memoized.js';
import { expandUnions, prefixed, type UnionReader } from '../schema/unions.js';

const unions: UnionReader<any> = {
  branchesOf: issue => issue.unionErrors?.map((error: any) => error.issues),
  isWrongType: issue => issue.code === 'invalid_type',
  isWrongLiteral: issue => issue.code === 'invalid_literal',
  expectedOf: issue => issue.expected,
};

export function zod3(root: any, isAsync: boolean): Dialect<any> {
  return {
    schema: root,
    isAsyncOnly: isAsync,
    isAsync: () => isAsync,
    split,
    describe: (issues, path) => issues.map(issue => prefixed(path, issue)),

    parse(schema, given, { path, mode, options }) {
      const params = { ...options, path };
      const value = given === MISSING ? undefined : given;

      const toParsed = ({ data, error }: any): Parsed => ({
        output: given === MISSING && data === undefined ? MISSING : data,
        issues: expandUnions<any>(error?.issues ?? [], unions).map(issue => withFieldPath(issue, value, path.length)),
      });

      if (isAsync || mode === 'async') {
        return schema.safeParseAsync(value, params).then((result: any) => {
          const mayLackKeys = !isAsync && result.success && holdsUndefined(value, new Set());
          return toParsed(mayLackKeys ? (trySync(schema, value, params) ?? result) : result);
        });
      }
      try {
        return toParsed(schema.safeParse(value, params));
      } catch (cause) {
        throw /synchronous parse/i.test(String(cause))
          ? new Error('This zod 3 schema is async: call validateAsync(), and give zodPlugin { async: true }', { cause })
          : cause;
      }
    },
  };
}

// The async parse of a record drops a key that holds `undefined`, and the sync one keeps it.
function holdsUndefined(value: any, seen: Set<unknown>): boolean {
  if (seen.has(value) || (!isPlainObject(value) && !Array.isArray(value))) {
    return false;
  }
  seen.add(value);
  return Object.values(value).some(child => child === undefined || holdsUndefined(child, seen));
}

function trySync(schema: any, value: unknown, params: object): unknown {
  try {
    return schema.safeParse(value, params);
  } catch {
    return undefined;
  }
}

// A refinement of zod 3 is not taken apart, and neither is an array whose length is at fault.
function split(schema: any, length: number | undefined): Split<any> | undefined {
  const def = schema._def;
  const { typeName, minLength, maxLength, exactLength } = def;

  if (/^Zod(Lazy|Optional|Nullable|Default|Readonly|Branded)$/.test(typeName)) {
    const inner = split(def.innerType ?? def.type ?? lazySchemaOf(def), length);
    return inner && typeName === 'ZodReadonly' ? { ...inner, isReadonly: true } : inner;
  }
  if (length !== undefined) {
    const isAtFault =
      [minLength, exactLength].some(limit => length < limit?.value) ||
      [maxLength, exactLength].some(limit => length > limit?.value);
    return typeName === 'ZodArray' && !isAtFault ? { schemaAt: () => def.type } : undefined;
  }
  if (typeName === 'ZodRecord') {
    const keyDef = def.keyType._def;
    return keyDef.typeName === 'ZodString' && !keyDef.checks.length ? { schemaAt: () => def.valueType } : undefined;
  }
  if (typeName !== 'ZodObject') {
    return undefined;
  }
  // `schema.shape` copies all keys each time, if the object extends another.
  const { shape } = schema._getCached();
  const ignoresOthers = def.unknownKeys === 'strip' && def.catchall._def.typeName === 'ZodNever';

  return { shape, schemaAt: key => shape[key] ?? (ignoresOthers ? null : undefined) };
}

const lazySchemaOf = memoized((def: any) => def.getter());

// zod 3 names an entry of a Map by its position and then "key" or "value", where fields go by the entry's key.
function withFieldPath(issue: { path: any[] }, value: unknown, depth: number): { path: any[] } {
  const path = issue.path.slice(depth);

  for (let index = 0; index < path.length; value = naturalValueAccessor.get(value, path[index++])) {
    if (value instanceof Map && /^(key|value)$/.test(String(path[index + 1]))) {
      path.splice(index, 2, [...value.keys()][path[index]]);
    }
  }
  return { ...issue, path };
}
