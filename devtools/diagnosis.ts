// Why a form does not submit: what its checks would say, set against the errors that its fields show.

import { action } from '@preact/signals-core';
import {
  beforeErrorsUsed,
  byRank,
  type ErrorOwner,
  errors,
  errorsByOwner,
  errorsChanged,
  errorsOf,
  HAND,
  isFieldInvalid,
  isFlagged,
  isLeftOut,
  Rank,
} from '../core/errors/index.js';
import { install } from '../core/plugin/index.js';
import { type FieldNode, type Form, isAttached, notifier, pathOf, subtreeOf } from '../core/tree/index.js';
import { onCallEnd, onRunStart, onStatusChange } from '../core/validation/index.js';
import { deepEqual } from '../core/values/index.js';
import { validatedElement } from '../plugins/controls/validity.js';
import { findPasswords } from '../plugins/draft/passwords.js';
import { onOutdate } from '../plugins/revalidation/outdate.js';
import { onInputChange } from '../plugins/revalidation/revalidation.js';
import { type Answer, askChecks, keepsResultsCurrent } from './answers.js';
import {
  addPending,
  addProblem,
  emptyFindings,
  type FieldProblem,
  type Findings,
  findingsAt,
  type ProblemSource,
} from './findings.js';
import { messageMasker } from './mask.js';
import { fieldAt } from './places.js';

const SOURCES: Record<Rank, ProblemSource> = {
  [Rank.Input]: 'input',
  [Rank.Schema]: 'schema',
  [Rank.Validator]: 'validator',
  [Rank.Rule]: 'rule',
  [Rank.DebouncedRule]: 'rule',
  [Rank.Server]: 'server',
  [Rank.Hand]: 'addError',
};

const REQUIRED_BUT_HIDDEN = 'The schema requires this field, which is hidden. Make it optional';

type Note = (path: readonly unknown[], error: unknown, about: Omit<FieldProblem, 'message' | 'code'>) => void;

/** Notified at the root when a check may have something else to say. */
const checksChanged = notifier();

/** All that is wrong at and under a field, shown or not. It shows no error, and starts no async check. */
export function diagnose(node: FieldNode): Findings {
  const { form } = node;
  const all = collectFindings(form);

  // Only now, since asking the checks notifies.
  checksChanged.track(form.root);
  errorsChanged.track(form.root);

  return isAttached(node) ? findingsAt(all, pathOf(node)) : emptyFindings();
}

function checksChangedFeature(form: Form): void {
  for (const hook of [onOutdate, onInputChange, onStatusChange, onRunStart, onCallEnd]) {
    hook.listen(form, () => checksChanged.notify(form.root));
  }
}

const collectFindings = action((form: Form): Findings => {
  install(form, checksChangedFeature);
  beforeErrorsUsed.emit(form);
  findPasswords(form);

  const all = emptyFindings();
  const note = noteTaker(form, all);
  const answers = askChecks(form).sort((a, b) => byRank(a.check, b.check));

  answers.forEach(answer => noteAnswer(form, answer, note));

  for (const node of subtreeOf(form.root).filter(node => !isLeftOut(node))) {
    noteField(node, answers, note);
  }
  for (const { check, missing } of answers) {
    for (const { path, isRunning } of missing) {
      const isHeldBack = check.rank === Rank.DebouncedRule && findingsAt(all, path).problems.some(isBlocking);

      if (isRunning || (!isHeldBack && keepsResultsCurrent(form))) {
        addPending(all, path, { source: SOURCES[check.rank], isRunning });
      }
    }
  }
  return all;
});

function isBlocking(problem: FieldProblem): boolean {
  return problem.blocksSubmit;
}

/** An error that a check has found, and that its field also shows, is one problem. */
function noteTaker(form: Form, all: Findings): Note {
  const maskedMessage = messageMasker(form);

  return (path, error, about) => {
    const code = (error as { code?: unknown } | undefined)?.code;
    const message = maskedMessage(path, messageOf(error));

    const same = findingsAt(all, path).problems.find(
      other => other.source === about.source && other.message === message && deepEqual(other.code, code)
    );
    if (same) {
      same.isShown ||= about.isShown;
    } else {
      addProblem(all, path, { ...about, message, ...(code !== undefined && { code }) });
    }
  };
}

/** With `errorsPlugin` alone, an error can be any value. */
function messageOf(error: unknown): string {
  if (Object(error) !== error) {
    return String(error);
  }
  const { message, code } = error as { message?: unknown; code?: unknown };
  const text = [message, code].find(part => typeof part === 'string' || typeof part === 'number');

  return String(text ?? 'An error with no message');
}

function noteAnswer(form: Form, { check, errors, handErrors }: Answer, note: Note): void {
  for (const { path, error } of errors) {
    const node = fieldAt(form, path);
    const about = { source: SOURCES[check.rank], isShown: false, blocksSubmit: true };

    note(path, node && isLeftOut(node) ? REQUIRED_BUT_HIDDEN : error, about);
  }
  for (const [node, list] of handErrors ?? []) {
    for (const error of isLeftOut(node) ? [] : list) {
      note(pathOf(node), error, { source: 'addError', isShown: false, blocksSubmit: true });
    }
  }
}

/** Notes what a field shows, and whatever else holds it invalid. */
function noteField(node: FieldNode, answers: readonly Answer[], note: Note): void {
  for (const owner of [...(errorsByOwner.find(node)?.keys() ?? [])].sort(byRank)) {
    const blocksSubmit = outlastsSubmit(node, owner, answers);

    for (const error of errorsOf(node, owner)) {
      note(pathOf(node), error, { source: SOURCES[owner.rank], isShown: true, blocksSubmit });
    }
  }
  if (isFlagged.find(node)?.value) {
    const message = validatedElement(node).value?.validationMessage || 'The browser refuses the value';

    note(pathOf(node), message, { source: 'browser', isShown: false, blocksSubmit: true });
  } else if (!errors.find(node)?.value.length && isFieldInvalid(node)) {
    note(pathOf(node), 'isInvalid is true', { source: 'plugin', isShown: false, blocksSubmit: true });
  }
  for (const warning of (node.field as { warnings?: unknown[] }).warnings ?? []) {
    note(pathOf(node), warning, { source: 'warning', isShown: true, blocksSubmit: false });
  }
}

/** Whether an owner's errors block a submit though no check has confirmed them. A submit replaces all others. */
function outlastsSubmit(node: FieldNode, owner: ErrorOwner, answers: readonly Answer[]): boolean {
  if (owner === HAND) {
    return !answers.some(answer => answer.handErrors?.has(node));
  }
  // Where no answer is kept, the errors that an async check shows are all that is known of it.
  return !keepsResultsCurrent(node.form) && answers.some(({ check, missing }) => check === owner && missing.length);
}
