import { action } from '@preact/signals-core';
import { expectArgument } from '../../core/calls/index.js';
import {
  appendError,
  errorCount,
  type ErrorOwner,
  type Errors,
  NO_ERRORS,
  Rank,
  setErrors,
} from '../../core/errors/index.js';
import { defineMembers } from '../../core/plugin/index.js';
import {
  ancestorsThatSee,
  descend,
  type FieldNode,
  type Form,
  type Hook,
  hook,
  onWrite,
  pathOf,
  subtreeOf,
} from '../../core/tree/index.js';

/** What a server says about one field. */
export interface ServerError {
  /** The keys from the field that `setServerErrors` is called on. Without it, that field is meant. */
  path?: readonly PropertyKey[] | undefined;
  message: string;
  /** `'custom'` by default. */
  code?: string | undefined;
}

const SERVER: ErrorOwner = { rank: Rank.Server };

/** Server errors were set, and this is how many. */
export const onServerErrors: Hook<number> = hook();

export function serverErrorsFeature(form: Form): void {
  defineMembers(form.members, {}, { setServerErrors: action(setServerErrors) });

  onWrite.listen(form, ({ top, changed }) => {
    if (changed.length && errorCount.has(form.root)) {
      [...ancestorsThatSee(top), ...changed].forEach(node => setErrors(node, SERVER, NO_ERRORS));
    }
  });
}

/** Replaces the server errors at and under a field. */
export function setServerErrors(root: FieldNode, list: readonly ServerError[]): void {
  const isWellFormed = (error: ServerError): boolean =>
    typeof error?.message === 'string' && Array.isArray(error.path ?? []);

  expectArgument(
    Array.isArray(list) && list.every(isWellFormed),
    'setServerErrors',
    'an array of { path, message }, each path an array of keys',
    list
  );
  const byField = new Map(subtreeOf(root, errorCount.has).map((node): [FieldNode, Errors] => [node, NO_ERRORS]));

  for (const { path, message, code } of list) {
    const node = descend(root, path ?? []);
    const issue = { code: code ?? 'custom', message, path: pathOf(node) };

    byField.set(node, appendError(node, byField.get(node) ?? NO_ERRORS, issue));
  }
  byField.forEach((errors, node) => setErrors(node, SERVER, errors));
  onServerErrors.emit(root.form, list.length);
}
