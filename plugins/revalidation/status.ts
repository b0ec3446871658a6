// Asking checks what they say of a field, without showing it.

import { type Errors, fieldSet, isLeftOut, Rank } from '../../core/errors/index.js';
import { contains, type FieldNode, type Form, subtreeOf } from '../../core/tree/index.js';
import {
  type Check,
  formChecks,
  onCallEnd,
  onStatusChange,
  ownResults,
  type Result,
  resultOf,
  startCall,
} from '../../core/validation/index.js';
import { onOutdate } from './outdate.js';

/** The fields with a rule that may have to be called. */
const unasked = fieldSet();

/** The fields with a rule that may not have passed. */
const unpassed = fieldSet();

export function trackRulesFeature(form: Form): void {
  function note(node: FieldNode): void {
    unasked.add(node);
    unpassed.add(node);
  }

  subtreeOf(form.root).forEach(node => {
    if (ownResults(node).length) {
      note(node);
    }
  });
  onOutdate.listen(form, ({ check, node }) => {
    if (check.subject) {
      note(node);
    }
  });
  onCallEnd.listen(form, ({ result }) => {
    if (result.check.subject) {
      note(result.node);
    }
  });
  onStatusChange.listen(form, note);
}

/** Calls the check if it has no answer and none is coming. Returns whether it had to leave that undone. */
function ask(result: Result, isWatched: boolean): boolean {
  if (result.isCurrent || result.call || result.hasThrown) {
    return false;
  }
  if (isWatched || !result.check.isAsync?.()) {
    startCall(result);
    return false;
  }
  return true;
}

function passesAt({ isCurrent, call, reports, handErrors }: Result, isMeant: (node: FieldNode) => boolean): boolean {
  const objects = (found?: Map<FieldNode, Errors>): boolean => {
    for (const [node, list] of found ?? []) {
      if (list.length && isMeant(node) && !isLeftOut(node)) {
        return true;
      }
    }
    return false;
  };
  return isCurrent && !call && !objects(reports) && !objects(handErrors);
}

/** Whether a check of the whole form has found nothing at this field, nor under it if `isDeep`. */
export function formCheckPasses(check: Check, node: FieldNode, isDeep: boolean, isWatched: boolean): boolean {
  if (check.parts) {
    return check.parts.passes(node, isDeep, isWatched);
  }
  const result = resultOf(check, node.form.root);

  ask(result, isWatched);
  return passesAt(result, other => (isDeep ? contains(node, other) : other === node));
}

function isDebounced({ check }: Result): boolean {
  return check.rank === Rank.DebouncedRule;
}

function passes(result: Result): boolean {
  return passesAt(result, () => true);
}

function blockingRules(node: FieldNode): Result[] {
  return isLeftOut(node) ? [] : ownResults(node).filter(result => !result.check.isWarning);
}

/** Calls a field's rules, the debounced ones only if all else passes. Returns whether one was left for a watcher. */
function askRules(node: FieldNode, isWatched: boolean): boolean {
  const rules = blockingRules(node);
  const first = rules.filter(rule => !isDebounced(rule));
  const askAll = (list: Result[]): boolean => list.map(rule => ask(rule, isWatched)).includes(true);
  const isUndone = askAll(first);

  const areDebouncedDue =
    first.length < rules.length &&
    first.every(passes) &&
    [...formChecks(node.form).values()].every(check => formCheckPasses(check, node, false, isWatched));

  return areDebouncedDue ? askAll(rules) : isUndone;
}

/** Whether every rule at and under this field has passed. */
export function rulesPass(root: FieldNode, isWatched: boolean): boolean {
  unasked.some(root, node => askRules(node, isWatched), true);

  return !unpassed.some(root, node => {
    // What kept a debounced rule back may have been the refinement of an ancestor, which tells no field that it passes.
    askRules(node, isWatched);
    return !blockingRules(node).every(passes);
  });
}
