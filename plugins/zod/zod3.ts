// zod 3, read through `_def`.

import type { Container } from '../../core/containers.js';
import { naturalValueAccessor } from '../../core/naturalValueAccessor.js';
import type { Dialect, Parsed } from '../schema/dialect.js';
import { expandUnions, type UnionReader } from '../schema/unions.js';

const unions: UnionReader<any> = {
  branchesOf: issue => issue.unionErrors?.map((error: any) => error.issues),
  isWrongType: issue => issue.code === 'invalid_type',
  isWrongLiteral: issue => issue.code === 'invalid_literal',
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

function narrow({ _def: def }: any, container: Container, key: any, isPresent: boolean): any {
  const { typeName } = def;

  if (/^Zod(Lazy|Optional|Nullable|Default|Readonly)$/.test(typeName)) {
    return narrow(def.innerType ?? def.getter(), container, key, isPresent);
  }
  // A key of an object is reported as text, and a path that holds it as a number would differ.
  if (Array.isArray(container) || typeName !== 'ZodObject' || typeof key !== 'string') {
    return Array.isArray(container) && typeName === 'ZodArray' ? def.type : undefined;
  }
  const shape = def.shape();
  return Object.hasOwn(shape, key) ? shape[key] : undefined;
}

// zod 3 names an entry of a Map by its position and then "key" or "value", where fields go by the entry's key.
function withMapKeys(issue: { path: any[] }, value: unknown, depth: number): { path: any[] } {
  const path = [...issue.path];

  for (; depth < path.length; value = naturalValueAccessor.get(value, path[depth++])) {
    if (value instanceof Map && /^(key|value)$/.test(String(path[depth + 1]))) {
      path.splice(depth, 2, [...value.keys()][path[depth]]);
    }
  }
  return path.length === issue.path.length ? issue : { ...issue, path };
}
