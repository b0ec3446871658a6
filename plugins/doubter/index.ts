import type { AnyShape, Err, Input, Issue, Ok, Output, ParseOptions } from 'doubter/core';
import { expectArgument } from '../../core/calls/index.js';
import { defineMembers, injectorOf } from '../../core/plugin/index.js';
import { derived, type Form, readValue, slot } from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { asyncInSyncRun } from '../../core/validation/index.js';
import { isPlainObject } from '../../core/values/index.js';
import { issueOptions } from '../issues/issues.js';
import type { Dialect, Parsed } from '../schema/dialect.js';
import { addSchema } from '../schema/schemaCheck.js';
import type { SchemaMembers } from '../schema/types.js';
import { expandUnions, prefixed, type UnionReader } from '../schema/unions.js';
import { discriminatorOf, narrow, shapeAt } from './shapes.js';

/** An issue of doubter, with its path from the root. */
export interface DoubterIssue extends Issue {
  message: any;
  path: any[];
}

/** The members that `doubterPlugin` adds. The options of `validate` are those of doubter's `try`. */
export type DoubterPlugin<Result = unknown> = SchemaMembers<DoubterIssue, Result, ParseOptions> & {
  /** The shape of this field's value, or `null` if there is none. */
  readonly valueShape: AnyShape | null;
};

const UNION = 'type.union';

const unions: UnionReader<Issue & { path: any[] }> = {
  branchesOf: ({ code, param, path }) =>
    code === UNION ? param?.issueGroups?.map((group: Issue[]) => group.map(issue => prefixed(path, issue))) : undefined,
  isWrongType: issue => String(issue.code).startsWith('type.'),
  isWrongLiteral: issue => issue.code === 'type.const',
  expectedOf: issue => issue.param,
};

/** Validates the form with a doubter shape, and runs only the part that a field needs. */
export function doubterPlugin<Shape extends AnyShape>(
  shape: Shape
): PluginInjector<DoubterPlugin<Output<Shape>>, Input<Shape>> {
  expectArgument(typeof shape?.tryAsync === 'function', 'doubterPlugin', 'a doubter shape', shape);

  return injectorOf(form => {
    addSchema(form, shape, dialectOf(shape));
    issueOptions(form).extend = node => ({ input: readValue(node) });
    rootShape(form).shape = shape;
    defineMembers(form.members, { valueShape: node => valueShape(node).value });
  });
}

const rootShape = slot<{ shape?: AnyShape }, Form>(() => ({}));

const valueShape = derived(node => shapeAt(rootShape(node.form).shape!, node.field.path));

function dialectOf(root: AnyShape): Dialect<AnyShape> {
  // doubter reports an unknown discriminator as a union with no branch, at the path of the union.
  function atDiscriminator(issue: Issue & { path: any[] }): Issue & { path: any[] } {
    const hasNoBranch = issue.code === UNION && !issue.param?.issueGroups && isPlainObject(issue.input);
    const key = hasNoBranch ? discriminatorOf(shapeAt(root, issue.path)) : undefined;

    return key === undefined ? issue : { ...issue, path: [...issue.path, key] };
  }

  return {
    schema: root,
    narrow,

    parse(shape, value, { path, mode, options }) {
      // Issues are copied, since doubter writes to them and a check may return the same object again.
      const toParsed = (result: Ok | Err): Parsed =>
        result.ok
          ? { issues: [], output: result.value }
          : {
              issues: expandUnions(
                result.issues.map(issue => prefixed(path, issue)),
                unions
              ).map(atDiscriminator),
            };

      if (!shape.isAsync) {
        return toParsed(shape.try(value, options));
      }
      if (mode === 'sync') {
        throw asyncInSyncRun();
      }
      return shape.tryAsync(value, options).then(toParsed);
    },
  };
}
