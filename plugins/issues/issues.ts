// The error format of schemas, rules and `formPlugin`: objects with a code, a message and a path from the root.

import { errorCount, errorFormat, type Errors, errorsFeature, updateErrors } from '../../core/errors/index.js';
import { install } from '../../core/plugin/index.js';
import {
  type FieldNode,
  type Form,
  formSlot,
  type FormSlot,
  onMove,
  pathOf,
  subtreeOf,
} from '../../core/tree/index.js';
import { isEqual, isSameList } from '../../core/values/index.js';

/** An error of a form that has `formPlugin` or rules. A schema's issues have at least these members. */
export interface Issue {
  readonly message: string;

  /** The keys from the root to the field. */
  readonly path: readonly any[];

  /** The kind of issue. It is `'custom'` for one that was given as text. */
  readonly code?: any;
}

interface IssueOptions {
  /** More members for an issue that is made from text. */
  extend?: (node: FieldNode) => object;
  /** For an issue that comes without a message. */
  defaultMessage?: string;
}

export const issueOptions: FormSlot<IssueOptions> = formSlot(() => ({}));

export function issuesFeature(form: Form): void {
  install(form, errorsFeature);
  Object.assign(errorFormat(form), { normalize: toIssue, isSame: isSameIssue });

  onMove.listen(form, row => {
    subtreeOf(row, errorCount.has).forEach(node => updateErrors(node, list => withCurrentPaths(list, node)));
  });
}

export function toIssue(error: any, node: FieldNode): unknown {
  const { extend, defaultMessage } = issueOptions(node.form);

  if (typeof error === 'string') {
    return { code: 'custom', message: error, path: pathOf(node), ...extend?.(node) };
  }
  if (Object(error) !== error || (error.path && (error.message !== undefined || !defaultMessage))) {
    return error;
  }
  // The message is named, since that of an `Error` is not enumerable.
  const message = error.message ?? defaultMessage;
  return { ...error, ...(message !== undefined && { message }), path: error.path ?? pathOf(node) };
}

export function isSameIssue(a: any, b: any): boolean {
  return isEqual(a, b) || ((a?.message ?? a?.code) !== undefined && a.code === b?.code && a.message === b?.message);
}

export function withCurrentPaths(list: Errors, node: FieldNode): Errors {
  const path = pathOf(node);
  return list.map(issue => (Array.isArray(issue?.path) && !isSameList(issue.path, path) ? { ...issue, path } : issue));
}
