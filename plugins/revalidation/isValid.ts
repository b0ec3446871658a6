// Whether a submit would find nothing wrong. A form keeps nothing for this until somebody asks.

import { action, computed, signal } from '@preact/signals-core';
import {
  beforeErrorsUsed,
  errors,
  errorsChanged,
  errorsOf,
  HAND,
  invalidFields,
  isFlagged,
  isLeftOut,
  upToDate,
} from '../../core/errors/index.js';
import { defineHideableProperties, install } from '../../core/plugin/index.js';
import { type FieldNode, type Form, notifier, selfAndAncestors, slot } from '../../core/tree/index.js';
import { findResult, formChecks, onCallEnd, onStatusChange, type Result } from '../../core/validation/index.js';
import { onOutdate } from './outdate.js';
import { onInputChange, watchers } from './revalidation.js';
import { formCheckPasses, rulesPass, trackRulesFeature } from './status.js';

/** Notified when something has changed at or under a field. */
const changedWithin = notifier();

/** Notified when something has changed that may bear on every field under this one. */
const changedAbove = notifier();

let isAsking = false;

const validity = slot(node => {
  const isWatched = signal(false);

  function setWatched(flag: boolean): void {
    watchers(node.form).count += flag ? 1 : -1;
    isWatched.value = flag;
  }

  return computed(
    () => {
      const isValid = ask(node, isWatched.value);

      // Only now, since asking may have brought errors up to date.
      errorsChanged.track(node);
      changedWithin.track(scopeOf(node));
      selfAndAncestors(node).forEach(changedAbove.track);
      return isValid;
    },
    { watched: () => setWatched(true), unwatched: () => setWatched(false) }
  );
});

export function isValidFeature(form: Form): void {
  defineHideableProperties(form.members, { isValid: upToDate(node => validity(node).value) });
}

const ask = action((node: FieldNode, isWatched: boolean): boolean => {
  const { form } = node;
  const wasAsking = isAsking;

  install(form, trackRulesFeature, notifyFeature);
  beforeErrorsUsed.emit(form);

  isAsking = true;
  try {
    // All are asked, so that their async checks run side by side.
    const answers = [...formChecks(form).values()].map(check => formCheckPasses(check, node, true, isWatched));
    const passes = rulesPass(node, isWatched) && answers.every(Boolean);

    return isLeftOut(node) || (passes && !hasOtherErrors(node));
  } finally {
    isAsking = wasAsking;
  }
});

const scopeOf = action((node: FieldNode): FieldNode => {
  let highest = node;

  for (const { parts } of formChecks(node.form).values()) {
    const scope = parts ? parts.scopeOf(node) : node.form.root;
    highest = scope.depth < highest.depth ? scope : highest;
  }
  return highest;
});

/** Whether the browser objects, or an error by hand would be there once the validators have run. */
function hasOtherErrors(root: FieldNode): boolean {
  const { form } = root;
  const edits = [...formChecks(form).values()].map(check => findResult(check, form.root)?.handErrors);
  let isFound = false;

  function visit(node: FieldNode): unknown {
    const isRejected = isFlagged.find(node)?.value;
    const isEdited = edits.some(edited => edited?.has(node));

    isFound ||= !isLeftOut(node) && (!!isRejected || (!isEdited && errorsOf(node, HAND).length > 0));
    return isRejected || errors.find(node)?.value.length;
  }
  invalidFields.some(root, visit, true);
  return isFound;
}

function notifyFeature(form: Form): void {
  function notifyAt(node: FieldNode): void {
    selfAndAncestors(node).forEach(changedWithin.notify);
  }

  onOutdate.listen(form, ({ node }: Result) => notifyAt(node));
  onStatusChange.listen(form, notifyAt);

  onInputChange.listen(form, changed => {
    notifyAt(changed[0]!);
    changedAbove.notify(changed[0]!);
  });

  // What is found at once while one field is asked is no news to the others, which were told that it was outdated.
  onCallEnd.listen(form, ({ result, mode }) => {
    if (!isAsking) {
      notifyAt(result.node);
    }
    if (result.check.parts && mode !== 'refresh') {
      changedAbove.notify(result.node);
    }
  });
}
