// A schema as one of the form's checks.

import { action } from '@preact/signals-core';
import { Rank } from '../../core/errors/index.js';
import { defineMembers, install } from '../../core/plugin/index.js';
import {
  beforeRearrange,
  contains,
  type FieldNode,
  findChild,
  type Form,
  isAttached,
  nearestTransientOrRoot,
  subtreeOf,
} from '../../core/tree/index.js';
import {
  addFormCheck,
  type Call,
  type Check,
  endRun,
  formChecks,
  onSchemaChange,
  onStatusChange,
  requestedRuns,
} from '../../core/validation/index.js';
import type { TransientFilter } from '../issues/input.js';
import { issuesFeature } from '../issues/issues.js';
import type { Dialect } from './dialect.js';
import { firstSchema, type FormSchema } from './formSchema.js';
import { evaluate } from './parts/evaluate.js';
import { hasIssues } from './parts/issues.js';
import { moveParts } from './parts/moveParts.js';
import { createPartTree, forgetPart, markWritten, type PartTree, pathOfPart } from './parts/part.js';
import { withLocation } from './parts/withLocation.js';
import { showIssues } from './showIssues.js';

export interface SchemaCheck extends Check {
  readonly schema: FormSchema;
}

/** `dialectOf` throws for what is not a schema of its library. `call` names the function that was given it. */
export function addSchema(
  form: Form,
  source: unknown,
  dialectOf: (schema: any, call: string) => Dialect<any>,
  parseOptions: object | undefined
): void {
  if (formChecks(form).has(source)) {
    return;
  }
  const schema: FormSchema = { tree: keptTree(form, dialectOf(source, 'plugin'), parseOptions) };
  const check = schemaCheck(schema);

  install(form, issuesFeature);
  addFormCheck(form, source, check);

  beforeRearrange.listen(form, rearrangement => {
    treesOf(schema).forEach(tree => moveParts(tree, rearrangement));

    // Without `formPlugin` nothing else would tell a run that its rows have moved.
    for (const run of requestedRuns(form)) {
      if (run.results.some(result => result.check === check && result.call && isLinked(result.node))) {
        endRun(run, 'outdated');
      }
    }
    function isLinked(node: FieldNode): boolean {
      return contains(check.parts!.scopeOf(node), rearrangement.list);
    }
  });

  function setSchema(_: FieldNode, next: unknown): void {
    if (next !== schema.tree.dialect.schema) {
      const dialect = dialectOf(next, 'setSchema');

      treesOf(schema).forEach(tree => forgetPart(tree.root));
      schema.tree = keptTree(form, dialect, parseOptions);
      schema.treeAhead = undefined;
      firstSchema(form).value = schema.tree;
      onSchemaChange.emit(form);
    }
  }

  if (!firstSchema(form).peek()) {
    firstSchema(form).value = schema.tree;
    defineMembers(form.members, {}, { setSchema: action(setSchema) });
  }
}

function keptTree(form: Form, dialect: Dialect<any>, options: unknown, counts?: TransientFilter): PartTree {
  const tree = createPartTree(form.root, dialect, options, counts);

  tree.onAnswer = action(part => {
    let node = form.root;

    for (const key of pathOfPart(part)) {
      const child = findChild(node, key);

      if (!child) {
        break;
      }
      node = child;
    }
    onStatusChange.emit(form, node);
  });
  return tree;
}

function treesOf({ tree, treeAhead }: FormSchema): PartTree[] {
  return treeAhead ? [tree, treeAhead] : [tree];
}

function schemaCheck(schema: FormSchema): SchemaCheck {
  return {
    schema,
    rank: Rank.Schema,
    get isAsyncOnly() {
      return !!schema.tree.dialect.isAsyncOnly;
    },
    execute: call => (isAttached(call.result.node) ? showIssues(call, treeFor(schema, call)) : undefined),

    parts: {
      scopeOf: node => (isAttached(node) ? withLocation(schema.tree, node, ({ scope }) => scope.node) : node),
      passes: (node, isDeep, isWatched) => !isAttached(node) || passes(treeForSubmit(schema), node, isDeep, isWatched),

      update(changed) {
        for (const node of changed) {
          if (isAttached(node)) {
            noteWritten(schema, node);
          }
        }
      },
      forget(node) {
        treesOf(schema).forEach(tree => withLocation(tree, node, ({ nearest }) => forgetPart(nearest.part)));
      },
    },
  };
}

function noteWritten(schema: FormSchema, node: FieldNode): void {
  for (const tree of treesOf(schema)) {
    markWritten(tree, node);
  }
  if (node.isTransient) {
    schema.transients?.add(node);
  }
}

/** What is found with other options, or with a transient value in place, is of no use to any other call. */
function treeFor(schema: FormSchema, { options, result: { node } }: Call): () => PartTree {
  const { dialect, rootNode, options: defaults } = schema.tree;

  if (options === undefined && nearestTransientOrRoot(node) === rootNode) {
    return () => schema.tree;
  }
  const merged = options === undefined ? defaults : { ...(defaults as object), ...(options as object) };
  const tree = createPartTree(rootNode, dialect, merged, other => contains(other, node));

  return () => tree;
}

/** The tree over the value that a submit would take. */
export function treeForSubmit(schema: FormSchema): PartTree {
  const { tree } = schema;
  const { dialect, rootNode, options } = tree;
  const transients = (schema.transients ??= new Set(subtreeOf(rootNode).filter(node => node.isTransient)));

  for (const node of transients) {
    if (!node.isTransient || !node.parent || !isAttached(node)) {
      transients.delete(node);
    }
  }

  if (!transients.size) {
    return tree;
  }
  schema.treeAhead ??= Object.assign(keptTree(rootNode.form, dialect, options, Boolean), { otherTree: tree });
  tree.otherTree = schema.treeAhead;
  return schema.treeAhead;
}

/** A schema that throws has not passed. A run tells the user why. */
function passes(tree: PartTree, node: FieldNode, isDeep: boolean, isWatched: boolean): boolean {
  try {
    return withLocation(tree, node, location => {
      const { scope, containers } = location;
      const evaluation = { tree, mode: 'quiet' as const, containers, startsAsync: isWatched, retries: false };

      return !!evaluate(evaluation, scope.part, scope.source) && !hasIssues(tree, location, node, isDeep);
    });
  } catch {
    return false;
  }
}
