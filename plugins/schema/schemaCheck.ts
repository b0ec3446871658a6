// The one path from a schema to fields: find the smallest part that decides a field, parse it, and hand out the issues.

import { action } from '@preact/signals-core';
import { descend, findChild } from '../../core/children.js';
import { isIndex, isPlainObject } from '../../core/containers.js';
import { Rank } from '../../core/errors/store.js';
import { install } from '../../core/members.js';
import { naturalValueAccessor } from '../../core/naturalValueAccessor.js';
import type { FieldNode, Form } from '../../core/node.js';
import { beforeRearrange } from '../../core/rows.js';
import { contains, isAttached, lineOf, pathOf } from '../../core/tree.js';
import { activeRuns, endRun, isThenable } from '../../core/validation/run.js';
import { type Check, report, type Task } from '../../core/validation/task.js';
import { addFormCheck } from '../../core/validation/validationPlugin.js';
import { readValue } from '../../core/value.js';
import { issuesFeature, withCurrentPaths } from '../issues.js';
import type { Dialect, Parsed } from './dialect.js';

export function addSchema<Schema>(form: Form, source: unknown, dialect: Dialect<Schema>): void {
  install(form, issuesFeature);

  const check: Check = {
    rank: Rank.Schema,
    isAsyncOnly: !!dialect.isAsyncOnly,
    scopeOf: node => locate(dialect, node).scope,
    execute: task => (isAttached(task.root) ? execute(dialect, task) : undefined),
  };
  addFormCheck(form, source, check);

  // Issues find their fields by index, so those of a parse that began before rows moved would land on the wrong rows.
  beforeRearrange.listen(form, ({ list }) => {
    for (const run of activeRuns(form)) {
      if (run.tasks.some(task => task.check === check && !task.isDone && contains(check.scopeOf!(task.root), list))) {
        endRun(run, 'outdated');
      }
    }
  });
}

function execute<Schema>(dialect: Dialect<Schema>, task: Task): PromiseLike<void> | void {
  const { root, run } = task;
  const { scope, schema } = dialect.stopsEarly?.(run.options)
    ? { scope: root.form.root, schema: dialect.schema }
    : locate(dialect, root);

  if (schema === null) {
    return;
  }
  const path = pathOf(scope);
  const result = dialect.parse(schema, valueFor(scope, root), { path, mode: run.mode, options: run.options });

  const distribute = ({ issues, output }: Parsed): void => {
    const hasMoved = pathOf(scope).some((key, depth) => key !== path[depth]);

    task.parsed = { output };

    for (const issue of issues) {
      if (isAtOrUnder(issue.path, root, scope)) {
        const node = descend(root, issue.path.slice(root.depth));
        report(task, node, hasMoved ? withCurrentPaths([issue], node)[0] : issue);
      }
    }
  };
  return isThenable(result)
    ? result.then(action(parsed => void (run.outcome || distribute(parsed))))
    : distribute(result);
}

function isAtOrUnder(path: readonly unknown[], node: FieldNode, scope: FieldNode): boolean {
  for (; node !== scope; node = node.parent!) {
    if (path.length < node.depth || findChild(node.parent!, path[node.depth - 1]) !== node) {
      return false;
    }
  }
  return true;
}

/** Walks from the root towards a field for as long as the rest of the form has no bearing on its issues. */
function locate<Schema>(dialect: Dialect<Schema>, target: FieldNode): { scope: FieldNode; schema: Schema | null } {
  const line = lineOf(target);
  let scope = line.pop()!;
  let schema: Schema | null = dialect.schema;

  while (line.length && schema !== null && scope.form.accessor === naturalValueAccessor) {
    const { stored } = scope;
    const child = line.pop()!;
    const { key } = child;
    const isRow = Array.isArray(stored) && isIndex(key) && key < stored.length;

    if (!isRow && (!isPlainObject(stored) || key in Object.prototype)) {
      break;
    }
    const isPresent = isRow || child.isUnmerged || Object.hasOwn(stored, key);

    // A transient value is about to be put at the missing key, which may change what the container's schema says.
    if (!isPresent && (child.isTransient || line.some(node => node.isTransient))) {
      break;
    }
    const narrowed: Schema | null | undefined = dialect.narrow?.(schema, stored, key, isPresent);

    if (narrowed === undefined) {
      break;
    }
    scope = child;
    schema = narrowed;
  }
  return { scope: schema === null ? target : scope, schema };
}

/** The value of `scope`, as it would be if the transient fields from `target` up were propagated. */
function valueFor(scope: FieldNode, target: FieldNode): unknown {
  let value = readValue(target);
  let isOverlaid = false;

  for (let node = target; node !== scope; node = node.parent!) {
    const container = readValue(node.parent!);

    isOverlaid ||= node.isTransient;
    value = isOverlaid ? node.form.accessor.set(container, node.key, value) : container;
  }
  return value;
}
