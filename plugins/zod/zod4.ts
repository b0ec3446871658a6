// zod 4 and zod/mini, read through `_zod.def`.

import { $ZodAsyncError, config, util } from 'zod/v4/core';
import { asyncInSyncRun, isThenable } from '../../core/validation/index.js';
import type { Dialect, Parsed, ParseRequest, Step } from '../schema/dialect.js';
import { expandUnions, prefixed, type UnionReader } from '../schema/unions.js';

type Schema = { _zod: any; absentFrom?: undefined } | { absentFrom: Schema; _zod?: undefined };

const unions: UnionReader<any> = {
  branchesOf: ({ code, errors, path }) =>
    code === 'invalid_union' ? errors?.map((branch: any[]) => branch.map(issue => prefixed(path, issue))) : undefined,
  isWrongType: issue => issue.code === 'invalid_type',
  isWrongLiteral: issue => issue.code === 'invalid_value' && issue.values?.length === 1,
  expectedOf: issue => issue.values[0],
};

export function zod4(schema: any): Dialect<Schema> {
  let hasAsyncTransform = false;

  return {
    schema,
    narrow,

    // With `async: false` zod calls an async refinement, throws, and leaves its promise unhandled. Without the flag it
    // answers at once if it can, and else with a promise. Only an async transform of zod/mini needs `async: true`,
    // which in turn makes all of its transforms async.
    parse(part, value, request) {
      const { mode } = request;

      try {
        return parse(part, value, request, mode === 'async' || (mode !== 'sync' && hasAsyncTransform) || undefined);
      } catch (error) {
        if (!(error instanceof $ZodAsyncError)) {
          throw error;
        }
        hasAsyncTransform = true;

        if (mode === 'sync') {
          throw asyncInSyncRun();
        }
        return parse(part, value, request, true);
      }
    },
  };
}

function narrow(schema: Schema, step: Step): Schema | null | undefined {
  const { key, length, isPresent } = step;
  const { def, innerType, constr } = schema._zod;

  if (def.checks?.some((check: any) => !length || !holdsForLength(check._zod.def, length))) {
    return undefined;
  }
  if (/^(lazy|(non)?optional|nullable|(de|pre)fault|readonly)$/.test(def.type)) {
    return narrow(def.innerType ?? innerType, step);
  }
  if (length) {
    return def.element;
  }
  if (def.type === 'record') {
    const keyDef = def.keyType._zod.def;
    const isAnyKey = keyDef.type === 'string' && !keyDef.format && !keyDef.checks?.length;
    return isAnyKey && isPresent ? def.valueType : undefined;
  }
  if (def.type !== 'object') {
    return undefined;
  }
  if (!def.shape[key]) {
    return def.catchall ? undefined : null;
  }
  // An object treats a missing key otherwise than one that holds `undefined`, so an object of that one key is asked.
  return isPresent ? def.shape[key] : { absentFrom: new constr({ type: 'object', shape: { [key]: def.shape[key] } }) };
}

// No edit of a row can change the outcome of a check of length that passes.
function holdsForLength({ check, minimum, maximum, length }: any, actual: number): boolean {
  return /length/.test(check) && !(actual < (minimum ?? length) || actual > (maximum ?? length));
}

function parse(schema: Schema, value: unknown, request: ParseRequest, async?: true): Parsed | PromiseLike<Parsed> {
  const { absentFrom } = schema;
  const path = absentFrom ? request.path.slice(0, -1) : request.path;
  const context = { ...request.options, async };
  const payload = (absentFrom ?? schema)._zod.run({ value: absentFrom ? {} : value, issues: [] }, context);

  // What runs from here on is late in any case.
  context.async = true;

  const finalize = ({ issues, value: output }: any): Parsed => {
    const finalized = issues.map((issue: any) =>
      util.finalizeIssue(path.length ? prefixed(path, issue) : issue, context, config())
    );
    return { issues: expandUnions(finalized, unions), output };
  };
  return isThenable(payload) ? payload.then(finalize) : finalize(payload);
}
