import type { AnyShape, Err, Input, Issue, Ok, Output, ParseOptions, Shape as ShapeOf } from 'doubter/core';
import { expectArgument } from '../../core/calls/index.js';
import { trackPath } from '../../core/field/index.js';
import { defineMembers, injectorOf } from '../../core/plugin/index.js';
import { derived, MISSING, readValue } from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { asyncInSyncRun } from '../../core/validation/index.js';
import { isPlainObject } from '../../core/values/index.js';
import { issueOptions } from '../issues/issues.js';
import type { Dialect, Parsed, ParseRequest } from '../schema/dialect.js';
import { currentSchema } from '../schema/formSchema.js';
import { addSchema } from '../schema/schemaCheck.js';
import type { SchemaMembers, SchemaPluginOptions } from '../schema/types.js';
import { expandUnions, prefixed, type UnionReader } from '../schema/unions.js';
import { discriminatorOf, shapeAt, split } from './shapes.js';

/** An issue of doubter, with its path from the root. */
export interface DoubterIssue extends Issue {
  message: any;
  path: any[];
}

/** The members that only `doubterPlugin` adds. */
export interface DoubterShapePlugin {
  /** The shape of this field's value, or `null` if there is none. */
  readonly valueShape: AnyShape | null;
}

/** The members that `doubterPlugin` adds. The options of `validate` are those of doubter's `try`. */
export type DoubterPlugin<Result = any> = SchemaMembers<DoubterIssue, Result, ParseOptions, ShapeOf<any, Result>> &
  DoubterShapePlugin;

const UNION = 'type.union';

const unions: UnionReader<Issue & { path: any[] }> = {
  branchesOf: ({ code, param, path }) =>
    code === UNION ? param?.issueGroups?.map((group: Issue[]) => group.map(issue => prefixed(path, issue))) : undefined,
  isWrongType: issue => String(issue.code).startsWith('type.'),
  isWrongLiteral: issue => issue.code === 'type.const',
  expectedOf: issue => issue.param,
};

/** Validates a form whose value type is given, as in `doubterPlugin<string>(shape)`. */
export function doubterPlugin<Value = never>(
  shape: ShapeOf<NoInfer<Value>, any>,
  options?: SchemaPluginOptions<ParseOptions>
): PluginInjector<DoubterPlugin, NoInfer<Value>>;

/** Validates the form with a doubter shape, and runs only the part that a field needs. */
export function doubterPlugin<Shape extends AnyShape>(
  shape: Shape,
  options?: SchemaPluginOptions<ParseOptions>
): PluginInjector<DoubterPlugin<Output<Shape>>, Input<Shape>>;

export function doubterPlugin(
  shape: AnyShape,
  options?: SchemaPluginOptions<ParseOptions>
): PluginInjector<DoubterPlugin, any> {
  dialectOf(shape, 'doubterPlugin');

  return injectorOf(form => {
    addSchema(form, shape, dialectOf, options?.parseOptions);
    issueOptions(form).extend = node => ({ input: readValue(node) });
    defineMembers(form.members, { valueShape: node => valueShape(node).value });
  });
}

const valueShape = derived(node => shapeAt(currentSchema(node.form) as AnyShape, trackPath(node)));

function dialectOf(root: AnyShape, call: string): Dialect<AnyShape> {
  expectArgument(typeof root?.tryAsync === 'function', call, 'a doubter shape', root);

  // doubter reports an unknown discriminator as a union with no branch, at the path of the union.
  function atDiscriminator(issue: Issue & { path: any[] }): Issue & { path: any[] } {
    const hasNoBranch = issue.code === UNION && !issue.param?.issueGroups && isPlainObject(issue.input);
    const key = hasNoBranch ? discriminatorOf(shapeAt(root, issue.path)) : undefined;

    return key === undefined ? issue : { ...issue, path: [...issue.path, key] };
  }

  return {
    schema: root,
    editsInput: true,
    isAsync: shape => shape.isAsync,
    parse,
    refine: parse,

    // Where a parse stops at the first issue, every field depends on those before it.
    split: (shape, length, options) => (options?.isEarlyReturn ? undefined : split(shape, length)),

    describe(issues, path) {
      const found = issues.map(issue => prefixed(path, issue));
      return expandUnions(found, unions).map(atDiscriminator);
    },
  };
}

function parse(shape: AnyShape, given: unknown, { mode, options }: ParseRequest): Parsed | PromiseLike<Parsed> {
  const value = given === MISSING ? undefined : given;

  function toParsed(result: Ok | Err): Parsed {
    if (!result.ok) {
      return { issues: result.issues, output: given };
    }
    return { issues: [], output: result.value === value ? given : result.value };
  }

  if (!shape.isAsync) {
    return toParsed(shape.try(value, options));
  }
  if (mode === 'sync') {
    throw asyncInSyncRun();
  }
  return shape.tryAsync(value, options).then(toParsed);
}
