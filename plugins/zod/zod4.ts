// zod 4 and zod/mini, read through `_zod.def`.

import { config, util } from 'zod/v4/core';
import type { Container } from '../../core/containers.js';
import { isThenable } from '../../core/validation/run.js';
import type { Dialect, Parsed, ParseRequest } from '../schema/dialect.js';
import { expandUnions, prefixed, type UnionReader } from '../schema/unions.js';

type Schema = { _zod: any; absentFrom?: undefined } | { absentFrom: Schema; _zod?: undefined };

const unions: UnionReader<any> = {
  branchesOf: ({ code, errors, path }) =>
    code === 'invalid_union' ? errors?.map((branch: any[]) => branch.map(issue => prefixed(path, issue))) : undefined,
  isWrongType: issue => issue.code === 'invalid_type',
  isWrongLiteral: issue => issue.code === 'invalid_value' && issue.values?.length === 1,
};

export function zod4(schema: any): Dialect<Schema> {
  return { schema, narrow, parse, stopsEarly: options => options?.abortEarly };
}

function narrow(schema: Schema, container: Container, key: any, isPresent: boolean): Schema | null | undefined {
  const { def, innerType, constr } = schema._zod;
  const isArray = Array.isArray(container);

  if (def.checks?.some((check: any) => !isArray || !holdsForLength(check._zod.def, container.length))) {
    return undefined;
  }
  if (/^(lazy|optional|nullable|default|prefault|nonoptional|readonly)$/.test(def.type)) {
    return narrow(def.innerType ?? innerType, container, key, isPresent);
  }
  if (isArray) {
    return def.type === 'array' ? def.element : undefined;
  }
  if (def.type === 'record') {
    const keyDef = def.keyType._zod.def;
    const isAnyKey = keyDef.type === 'string' && !keyDef.format && !keyDef.checks?.length;
    return isAnyKey && isPresent && typeof key !== 'symbol' ? def.valueType : undefined;
  }
  if (def.type !== 'object') {
    return undefined;
  }
  if (!Object.hasOwn(def.shape, key)) {
    return def.catchall ? undefined : null;
  }
  // An object treats a missing key otherwise than one that holds `undefined`, so an object of that one key is asked.
  return isPresent ? def.shape[key] : { absentFrom: new constr({ type: 'object', shape: { [key]: def.shape[key] } }) };
}

// No edit of a row can change the outcome of a check of length that passes.
function holdsForLength({ check, minimum, maximum, length }: any, actual: number): boolean {
  return check === 'min_length'
    ? actual >= minimum
    : check === 'max_length'
      ? actual <= maximum
      : check === 'length_equals' && actual === length;
}

function parse({ _zod, absentFrom }: Schema, value: unknown, request: ParseRequest): Parsed | PromiseLike<Parsed> {
  const { path, options } = request;

  if (absentFrom) {
    return parse(absentFrom, {}, { ...request, path: path.slice(0, -1) });
  }
  // In async mode zod still answers at once if nothing is async. Its sync mode would call an async refinement, throw,
  // and leave the promise unhandled.
  const context = { ...options, async: true };
  const payload = _zod.run({ value, issues: [] }, context);

  const finalize = ({ issues, value: output }: any): Parsed => {
    const finalized = issues.map((issue: any) =>
      util.finalizeIssue(path.length ? prefixed(path, issue) : issue, context, config())
    );
    return { issues: expandUnions(finalized, unions), output };
  };
  return isThenable(payload) ? payload.then(finalize) : finalize(payload);
}
