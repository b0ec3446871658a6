import { action } from '@preact/signals-core';
import { expectFunction } from '../calls/index.js';
import { defineHideableProperties, defineMembers, injectorOf, install } from '../plugin/index.js';
import { collectInDataOrder, derived, type FieldNode, type Form, onClear, onMove } from '../tree/index.js';
import type { PluginInjector, RecursiveOptions } from '../types/index.js';
import { deepEqual } from '../values/index.js';
import { editErrors } from './handErrors.js';
import {
  announceErrors,
  appendError,
  errorCount,
  errorFormat,
  errors,
  errorsChanged,
  fieldsWithErrors,
  invalidFields,
  isFlagged,
  leftOut,
  NO_ERRORS,
  updateErrors,
  upToDate,
} from './store.js';
import type { ErrorsPlugin } from './types.js';

const isInvalid = derived(node => errors(node).value.length > 0 || (isFlagged(node).value && !leftOut(node).value));

const firstError = derived(node => errors(node).value[0] ?? null);

/** Asks the field, so that an `isInvalid` that a user's plugin defines counts too. */
export function isFieldInvalid({ field }: FieldNode): boolean {
  return !!(field as { isInvalid?: boolean }).isInvalid;
}

/**
 * Lets fields hold errors.
 *
 * @param concatErrors Returns the list with a new error added. By default an identical error is added once.
 */
export function errorsPlugin<Error = any>(
  concatErrors?: (errors: readonly Error[], error: Error) => readonly Error[]
): PluginInjector<ErrorsPlugin<Error>> {
  if (concatErrors !== undefined) {
    expectFunction(concatErrors, 'errorsPlugin');
  }
  return injectorOf(form => {
    install(form, errorsFeature);

    if (concatErrors) {
      errorFormat(form).concat = concatErrors;
    }
  });
}

/** `isInvalid` and `getInvalidFields`, which the browser's validation needs without the rest. */
export function invalidityFeature(form: Form): void {
  onMove.listen(form, row => announceErrors(row.parent));

  defineHideableProperties(form.members, { isInvalid: upToDate(node => isInvalid(node).value) });
  defineMembers(form.members, {}, { getInvalidFields: upToDate(getInvalidFields) });
}

export function errorsFeature(form: Form): void {
  install(form, invalidityFeature);
  onClear.listen(form, node => updateErrors(node, () => NO_ERRORS));

  defineHideableProperties(form.members, { error: upToDate(node => firstError(node).value) });
  defineMembers(
    form.members,
    { errors: upToDate(node => errors(node).value), errorCount: upToDate(errorCount.get) },
    {
      addError: action(addError),
      setError: action(setError),
      deleteError: action(upToDate(deleteError)),
      clearErrors: action(upToDate(clearErrors)),
      getErrors: upToDate(getErrors),
    }
  );
}

function getInvalidFields(root: FieldNode): unknown[] {
  errorsChanged.track(root);
  return collectInDataOrder(root, isFieldInvalid).map(node => node.field);
}

function getErrors(root: FieldNode): unknown[] {
  const found = new Set(fieldsWithErrors(root));

  errorsChanged.track(root);

  return collectInDataOrder(root, node => found.has(node), invalidFields.branchesOf).flatMap(
    node => errors(node).value
  );
}

function addError(node: FieldNode, error: unknown): void {
  editErrors(node, 'hand', list => appendError(node, list, error));
}

function setError(node: FieldNode, error: unknown): void {
  const { isSame } = errorFormat(node.form);
  const added = error === null || error === undefined ? NO_ERRORS : appendError(node, NO_ERRORS, error);

  editErrors(node, 'hand', list => added.map(next => list.find(old => isSame(old, next)) ?? next));
}

function deleteError(node: FieldNode, error: unknown): void {
  const { normalize, isSame } = errorFormat(node.form);
  const deleted = normalize(error, node);

  // An object that was given a path on its way in is a copy, which only its content tells from others.
  const isDeleted = (other: unknown): boolean =>
    isSame(other, deleted) || (deleted !== error && deepEqual(other, deleted));

  editErrors(node, 'all', list => {
    const index = list.findIndex(isDeleted);
    return list.filter((_, position) => position !== index);
  });
}

function clearErrors(root: FieldNode, options?: RecursiveOptions): void {
  new Set([root, ...(options?.recursive ? fieldsWithErrors(root) : [])]).forEach(node =>
    editErrors(node, 'all', () => NO_ERRORS)
  );
}
