// The one path from a schema to fields: find the smallest part that decides a field, parse it, and hand out the issues.

import { action } from '@preact/signals-core';
import { Rank } from '../../core/errors/index.js';
import { install } from '../../core/plugin/index.js';
import {
  beforeRearrange,
  contains,
  descend,
  type FieldNode,
  findChild,
  type Form,
  isAttached,
  pathOf,
} from '../../core/tree/index.js';
import {
  activeRuns,
  addFormCheck,
  type Check,
  endRun,
  isThenable,
  report,
  type Task,
} from '../../core/validation/index.js';
import { isSameList } from '../../core/values/index.js';
import { issuesFeature, withCurrentPaths } from '../issues/issues.js';
import type { Dialect, Parsed } from './dialect.js';
import { formDialect } from './formSchema.js';
import { locate, valueFor } from './scope.js';

export function addSchema<Schema>(form: Form, source: unknown, dialect: Dialect<Schema>): void {
  install(form, issuesFeature);

  const check: Check = {
    rank: Rank.Schema,
    isAsyncOnly: !!dialect.isAsyncOnly,
    scopeOf: node => locate(dialect, node).scope,
    execute: task => (isAttached(task.root) ? execute(dialect, task) : undefined),
  };
  addFormCheck(form, source, check);
  formDialect(form).value ??= dialect;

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
  const { scope, schema, path } = locate(dialect, root, run.options);

  if (!schema) {
    return;
  }
  const origin = pathOf(scope);
  const result = dialect.parse(schema, valueFor(scope, root), { path, mode: run.mode, options: run.options });

  const distribute = ({ issues, output }: Parsed): void => {
    const hasMoved = !isSameList(pathOf(scope), origin);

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
