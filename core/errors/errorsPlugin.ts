import { action } from '@preact/signals-core';
import { expectFunction } from '../calls/index.js';
import { defineMembers, injectorOf, install } from '../plugin/index.js';
import { collectInDataOrder, derived, type FieldNode, type Form, onClear, onMove, subtreeOf } from '../tree/index.js';
import type { PluginInjector, RecursiveOptions } from '../types/index.js';
import {
  announceErrors,
  appendError,
  errorCount,
  errorFormat,
  type ErrorOwner,
  errors,
  errorsChanged,
  errorsOf,
  isFlagged,
  NO_ERRORS,
  Rank,
  setErrors,
  updateErrors,
} from './store.js';
import type { ErrorsPlugin } from './types.js';

const HAND: ErrorOwner = { rank: Rank.Hand };

const isInvalid = derived(node => errors(node).value.length > 0 || isFlagged(node).value);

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

  defineMembers(
    form.members,
    { isInvalid: node => isInvalid(node).value },
    {
      getInvalidFields(node) {
        errorsChanged.track(node);
        return collectInDataOrder(node, isFieldInvalid).map(invalid => invalid.field);
      },
    }
  );
}

export function errorsFeature(form: Form): void {
  install(form, invalidityFeature);
  onClear.listen(form, dropErrors);

  defineMembers(
    form.members,
    {
      errors: node => errors(node).value,
      error: node => firstError(node).value,
      errorCount: errorCount.get,
    },
    {
      addError: action((node: FieldNode, error: unknown) => {
        setErrors(node, HAND, appendError(node, errorsOf(node, HAND), error));
      }),
      setError: action((node: FieldNode, error: unknown) => {
        const { isSame } = errorFormat(form);
        const list = error === null || error === undefined ? NO_ERRORS : appendError(node, NO_ERRORS, error);

        setErrors(
          node,
          HAND,
          list.map(added => errorsOf(node, HAND).find(old => isSame(old, added)) ?? added)
        );
      }),
      deleteError: action((node: FieldNode, error: unknown) => {
        const { normalize, isSame } = errorFormat(form);
        const deleted = normalize(error, node);

        updateErrors(node, list => {
          const index = list.findIndex(other => isSame(other, deleted));
          return list.filter((_, position) => position !== index);
        });
      }),
      clearErrors: action((node: FieldNode, options?: RecursiveOptions) => {
        subtreeOf(node, child => options?.recursive && errorCount.has(child)).forEach(dropErrors);
      }),
      getErrors(node) {
        errorsChanged.track(node);
        return collectInDataOrder(node, other => errors.find(other)?.value.length).flatMap(
          other => errors(other).value
        );
      },
    }
  );
}

function dropErrors(node: FieldNode): void {
  updateErrors(node, () => NO_ERRORS);
}
