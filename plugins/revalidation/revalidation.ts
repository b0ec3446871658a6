// What a write means for validation: which runs it outdates, and whose errors it refreshes.

import { install } from '../../core/plugin/index.js';
import {
  afterWrite,
  ancestorsThatSee,
  beforeRearrange,
  childOf,
  contains,
  type FieldNode,
  type Form,
  lengthOf,
  nearestTransientOrRoot,
  onClear,
  selfAndAncestors,
  type Slot,
  slot,
  type Write,
} from '../../core/tree/index.js';
import {
  activeRuns,
  type Check,
  endRun,
  fieldRequests,
  formChecks,
  onRunEnd,
  onTaskCommit,
  type Request,
  type Run,
  validationFeature,
} from '../../core/validation/index.js';
import { debtsFeature } from './debts.js';
import { dependenciesFeature } from './dependencies.js';
import { hold, refresh, refreshEach, release, validated } from './refresh.js';

export type Trigger = 'blur' | 'change' | 'submit';

export interface Triggers {
  validateOn?: Trigger;
  revalidateOn?: Trigger;
}

/** Set by `formPlugin`. Without it nothing is validated unasked, and only rules are kept current. */
export const triggers: Slot<Triggers, Form> = slot<Triggers, Form>(() => ({}));

/** During a list operation, the checks that took each row on its own before it. */
const checkedApartBefore = slot(() => new Set<Check>());

/** When this field is validated next. */
export function triggerOf(node: FieldNode): Trigger | undefined {
  const { validateOn, revalidateOn = 'change' } = triggers(node.form);
  return validated.has(node) ? revalidateOn : validateOn;
}

export function revalidationFeature(form: Form): void {
  install(form, validationFeature, validated.feature, debtsFeature, dependenciesFeature);

  // Fields count as validated from the first result of a run, as that is when they can have errors to keep current.
  const counted = new WeakSet<Run>();

  function count(run: Run): void {
    if (run.mode !== 'refresh' && !counted.has(run)) {
      counted.add(run);
      validated.addBranch(run.root, node => !node.isTransient);
      run.members.forEach(release);
    }
  }
  onTaskCommit.listen(form, task => count(task.run));
  onRunEnd.listen(form, run => run.outcome === 'finished' && count(run));
  onClear.listen(form, release);
  afterWrite.listen(form, revalidate);

  beforeRearrange.listen(form, ({ list }) => {
    checkedApartBefore(list).clear();
    formChecks(form).forEach(check => checksRowsApart(check, list) && checkedApartBefore(list).add(check));
  });
}

function revalidate(write: Write): void {
  const { origin, cause, top, changed } = write;

  if (!changed.length) {
    return;
  }
  const highest = nearestTransientOrRoot(top);
  const affected = [...ancestorsThatSee(top), ...changed];

  abortOutdated(highest, write);
  affected.forEach(release);

  // Submit validates everything next.
  if (cause === 'submit') {
    return;
  }
  const isEdit = cause === 'edit' || cause === 'list';
  const isTriggered = isEdit && !origin.isTransient && triggerOf(origin) === 'change';

  if (isTriggered) {
    validated.add(origin);
  } else if (isEdit && validated.has(origin)) {
    hold(origin).isOn = true;
  }
  const checks = triggers(origin.form).validateOn ? [...formChecks(origin.form).values()] : [];
  const requests = checks.filter(check => !isMereMove(check, write)).map(check => requestFor(check, top, highest));

  if (isTriggered) {
    refresh(origin, [...requests, ...fieldRequests([origin])]);
  } else {
    refreshEach(requests);
  }
  refreshEach(fieldRequests(affected.filter(node => !isTriggered || node !== origin)));
}

function abortOutdated(highest: FieldNode, { top, changed }: Write): void {
  const runs = activeRuns(highest.form);

  if (runs.size) {
    const touched = new Set<FieldNode | undefined>([...selfAndAncestors(top.parent), ...changed]);

    for (const run of [...runs]) {
      const isOutdated =
        touched.has(run.root) ||
        run.tasks.some(({ isDone, check, root }) => !isDone && touched.has(check.scopeOf?.(root) ?? root));

      if (isOutdated && contains(highest, run.root)) {
        endRun(run, 'outdated');
      }
    }
  }
}

// A validator of the user's own covers all under the field that it is given, and cannot say what depends on what.
function scopeOf(check: Check, node: FieldNode): FieldNode {
  return check.scopeOf?.(node) ?? selfAndAncestors(node).findLast(validated.has) ?? node;
}

function checksRowsApart(check: Check, list: FieldNode): boolean {
  const row = lengthOf(list) > 0 && childOf(list, 0);
  return !!row && scopeOf(check, row) === row;
}

/** Where each row is checked on its own, before and after, moving rows changes no result. */
function isMereMove(check: Check, { top, cause }: Write): boolean {
  return cause === 'list' && !!checkedApartBefore.find(top)?.has(check) && checksRowsApart(check, top);
}

/** Asks a check of the whole form about the smallest branch that holds every field whose result may have changed. */
function requestFor(check: Check, top: FieldNode, highest: FieldNode): Request {
  const scope = scopeOf(check, top);
  return [check, scope.depth < highest.depth ? highest : scope];
}
