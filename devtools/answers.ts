// What each check would say if the form were submitted now. Only sync checks are called, and no field shows the answer.

import { type Errors, isLeftOut, toErrorList } from '../core/errors/index.js';
import { type FieldNode, type Form, isVacant, pathOf, selfAndAncestors, subtreeOf } from '../core/tree/index.js';
import {
  type Check,
  formResults,
  ownResults,
  findResult,
  type Result,
  startCall,
  tracker,
} from '../core/validation/index.js';
import { evaluate } from '../plugins/schema/parts/evaluate.js';
import { issuesWithin } from '../plugins/schema/parts/issues.js';
import { createPartTree, type Part, pathOfPart } from '../plugins/schema/parts/part.js';
import { withLocation } from '../plugins/schema/parts/withLocation.js';
import { type SchemaCheck, treeForSubmit } from '../plugins/schema/schemaCheck.js';
import { fieldAt } from './places.js';

type Path = readonly unknown[];

export interface Answer {
  readonly check: Check;
  readonly errors: { path: Path; error: unknown }[];
  /** Where an async answer is missing. */
  readonly missing: { path: Path; isRunning: boolean }[];
  /** What the errors by hand would be, for the fields where the check edits them. */
  readonly handErrors?: ReadonlyMap<FieldNode, Errors> | undefined;
}

const THROWN = 'The check throws, so a submit rejects with its error';

/** Call it inside an action. */
export function askChecks({ root }: Form): Answer[] {
  const rules = subtreeOf(root).flatMap(ownResults).filter(isBlockingRule);

  return [...formResults(root), ...rules].map(result => (result.check.parts ? askSchema(result) : askCheck(result)));
}

/** Without `formPlugin` or rules, nothing tells a result that the value has changed. */
export function keepsResultsCurrent(form: Form): boolean {
  return !!tracker(form).track;
}

function isBlockingRule({ check, node }: Result): boolean {
  return !check.isWarning && !isLeftOut(node) && !selfAndAncestors(node).some(isVacant);
}

function askCheck(kept: Result): Answer {
  const { check, node } = kept;
  const result = keepsResultsCurrent(node.form) ? kept : { ...kept, isCurrent: false, hasThrown: false };

  if (!result.isCurrent && !result.call && !result.hasThrown && !check.isAsync?.()) {
    startCall(result);
  }
  if (result.hasThrown && !result.call) {
    return { check, errors: [{ path: pathOf(node), error: THROWN }], missing: [] };
  }
  if (result.isCurrent && !result.call) {
    return { check, errors: reportsOf(result), missing: [], handErrors: result.handErrors };
  }
  // A trigger asks an async validator about one field, so a part of its answer may be in.
  const narrower = subtreeOf(node).flatMap(other => findResult(check, other) ?? []);
  const answered = narrower.filter(other => other.isCurrent && !other.call);

  return {
    check,
    errors: answered.flatMap(reportsOf),
    missing: [{ path: pathOf(node), isRunning: narrower.some(other => other.call) }],
  };
}

function reportsOf({ reports }: Result): Answer['errors'] {
  return [...(reports ?? [])].flatMap(([node, list]) =>
    isLeftOut(node) ? [] : list.map(error => ({ path: pathOf(node), error }))
  );
}

function askSchema({ check, node: root, call }: Result): Answer {
  const { form } = root;
  const { schema } = check as SchemaCheck;
  const { dialect, options } = schema.tree;
  const tree = keepsResultsCurrent(form) ? treeForSubmit(schema) : createPartTree(root, dialect, options);

  try {
    withLocation(tree, root, ({ scope, containers }) =>
      evaluate({ tree, mode: 'quiet', containers, startsAsync: false, retries: false }, scope.part, scope.source)
    );
    const errors = issuesWithin(tree, tree.root).flatMap(issue => {
      const node = fieldAt(form, issue.path);

      return (node ? toErrorList(node, [issue]) : [issue]).map(error => ({ path: issue.path, error }));
    });
    const missing = awaitedParts(tree.root).map(part => ({
      path: pathOfPart(part),
      isRunning: !!(part.parse ?? call),
    }));

    return { check, errors, missing };
  } catch {
    return { check, errors: [{ path: [], error: THROWN }], missing: [] };
  }
}

/** The lowest parts that have no outcome. */
function awaitedParts(part: Part): Part[] {
  if (part.outcome) {
    return [];
  }
  return part.assembly?.pending.size ? [...part.assembly.pending].flatMap(awaitedParts) : [part];
}
