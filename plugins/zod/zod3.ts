// zod 3, read through `_def`.

import { naturalValueAccessor } from '../../core/values/index.js';
import type { Dialect, Parsed, Step } from '../schema/dialect.js';
import { expandUnions, type UnionReader } from '../schema/unions.js';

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
    narrow,

    parse(schema, value, { path, mode, options }) {
      const params = { ...options, path };

      const toParsed = ({ data, error }: any): Parsed => ({
        output: data,
        issues: expandUnions<any>(error?.issues ?? [], unions).map(issue => withMapKeys(issue, value, path.length)),
      });

      if (isAsync || mode === 'async') {
        return schema.safeParseAsync(value, params).then(toParsed);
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

function narrow(schema: any, step: Step): any {
  const { key, length, isPresent } = step;
  const def = schema._def;
  const { typeName, minLength, maxLength, exactLength } = def;

  if (/^Zod(Lazy|Optional|Nullable|Default|Readonly|Branded)$/.test(typeName)) {
    return narrow(def.innerType ?? def.type ?? def.getter(), step);
  }
  if (length) {
    const isAtFault =
      [minLength, exactLength].some(limit => length < limit?.value) ||
      [maxLength, exactLength].some(limit => length > limit?.value);
    return typeName === 'ZodArray' && !isAtFault ? def.type : undefined;
  }
  if (typeName === 'ZodRecord') {
    const keyDef = def.keyType._def;
    return isPresent && keyDef.typeName === 'ZodString' && !keyDef.checks.length ? def.valueType : undefined;
  }
  if (typeName !== 'ZodObject') {
    return undefined;
  }
  // `schema.shape` copies all keys each time, if the object extends another.
  const { shape } = schema._getCached();
  const ignoresOthers = def.unknownKeys !== 'strict' && def.catchall._def.typeName === 'ZodNever';

  return shape[key] ?? (ignoresOthers ? null : undefined);
}

// zod 3 names an entry of a Map by its position and then "key" or "value", where fields go by the entry's key.
function withMapKeys(issue: { path: any[] }, value: unknown, depth: number): { path: any[] } {
  const path = [...issue.path];

  for (; depth < path.length; value = naturalValueAccessor.get(value, path[depth++])) {
    if (value instanceof Map && /^(key|value)$/.test(String(path[depth + 1]))) {
      path.splice(depth, 2, [...value.keys()][path[depth]]);
    }
  }
  return { ...issue, path };
}
