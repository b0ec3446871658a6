// Which checks a form has, what each has found, and how fields show it.

import {
  appendError,
  errorCount,
  type Errors,
  errorsOf,
  fieldsWithErrors,
  isLeftOut,
  NO_ERRORS,
  setErrors,
} from '../errors/index.js';
import { type FieldNode, formSlot, type FormSlot, type Hook, hook, isSeenBy, slot } from '../tree/index.js';
import { deepEqual, isEqual, isPlainObject, isSameList } from '../values/index.js';
import type { Call, Check, Result, Run } from './model.js';

/** The checks that cover the whole form, by the schema or validator that each stands for. */
export const formChecks: FormSlot<Map<unknown, Check>> = formSlot(() => new Map());

const NO_RESULTS: readonly Result[] = [];

/** A field's results: one for each of its own checks, and for each check of the form that was asked about it. */
const results = slot(() => NO_RESULTS);

/** What a check says of this field, or of one under it, may have changed. */
export const onStatusChange: Hook<FieldNode> = hook();

/** The form has another schema. */
export const onSchemaChange: Hook<void> = hook();

export function resultOf(check: Check, node: FieldNode): Result {
  let result = findResult(check, node);

  if (!result) {
    result = {
      check,
      node,
      reports: undefined,
      handErrors: undefined,
      isCurrent: false,
      isShown: false,
      isDue: false,
      trigger: undefined,
      hasThrown: false,
      call: undefined,
      unwatch: undefined,
    };
    results.set(node, [...resultsAt(node), result]);
  }
  return result;
}

export function findResult(check: Check, node: FieldNode): Result | undefined {
  return resultsAt(node).find(result => result.check === check);
}

export function deleteResult(result: Result): void {
  const others = resultsAt(result.node).filter(other => other !== result);

  results.set(result.node, others);
}

/** The list never changes. */
export function resultsAt(node: FieldNode): readonly Result[] {
  return results.find(node) ?? NO_RESULTS;
}

/** The results of the checks whose subject is this field. */
export function ownResults(node: FieldNode): Result[] {
  return resultsAt(node).filter(result => result.check.subject);
}

/** The results of the checks that cover the whole form, for this field. */
export function formResults(node: FieldNode): Result[] {
  return [...formChecks(node.form).values()].map(check => resultOf(check, node));
}

/** Whether the result has a say on this field. */
export function covers({ check, node: root }: Result, node: FieldNode): boolean {
  return node === root || (!check.subject && isSeenBy(root, node));
}

export function report(call: Call, node: FieldNode, error: unknown): void {
  if (!isLeftOut(node)) {
    const reports = (call.reports ??= new Map());

    reports.set(node, appendError(node, reports.get(node) ?? NO_ERRORS, error));
  }
}

/** Replaces a check's errors on one field, if the run may. Errors that are equal in every member are left as they are. */
export function showErrors(run: Run, check: Check, node: FieldNode, list: Errors): void {
  if (run.accepts && !run.accepts(node)) {
    return;
  }
  if (check.show) {
    check.show(node, list);
  } else if (!isSameList(list, errorsOf(node, check), isSameError)) {
    setErrors(node, check, list);
  }
}

/** Most errors are flat but for a path, and are spared a comparison that is ready for any depth. */
function isSameError(a: any, b: any): boolean {
  const keys = isPlainObject(a) && isPlainObject(b) ? Object.keys(a) : undefined;

  const isSameMember = (key: string): boolean =>
    isEqual(a[key], b[key]) || (Array.isArray(a[key]) && Array.isArray(b[key]) && isSameList(a[key], b[key]));

  return (
    (!!keys && keys.length === Object.keys(b).length && keys.every(key => key in b && isSameMember(key))) ||
    deepEqual(a, b)
  );
}

/** Replaces the check's errors, on the fields that the result covers, with its reports. */
export function showResult(run: Run, result: Result): void {
  const { check, node: root, reports } = result;
  const hasErrorsUnder = !check.subject && errorCount.has(root);

  for (const node of hasErrorsUnder ? fieldsWithErrors(root) : [root]) {
    if (!reports?.has(node) && covers(result, node)) {
      showErrors(run, check, node, NO_ERRORS);
    }
  }
  for (const [node, list] of reports ?? []) {
    if (covers(result, node)) {
      showErrors(run, check, node, list);
    }
  }
}
