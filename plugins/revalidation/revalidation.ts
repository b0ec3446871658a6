// What a write means for validation: which runs it outdates, and whose errors it refreshes.

import { childOf } from '../../core/children.js';
import { onClear } from '../../core/hook.js';
import { install } from '../../core/injector.js';
import type { FieldNode, Form } from '../../core/node.js';
import { beforeRearrange, lengthOf } from '../../core/rows.js';
import { type Slot, slot } from '../../core/slot.js';
import { contains, horizonOf, lineOf, viewersOf } from '../../core/tree.js';
import { activeRuns, endRun, onRunEnd, onTaskCommit, type Run } from '../../core/validation/run.js';
import { type Check, fieldRequests, formChecks, type Request } from '../../core/validation/task.js';
import { validationFeature } from '../../core/validation/validationPlugin.js';
import { afterWrite, type Write } from '../../core/write.js';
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
  const horizon = horizonOf(top);
  const affected = [...viewersOf(top), ...changed];

  abortOutdated(horizon, write);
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
  const requests = checks.filter(check => !isMereMove(check, write)).map(check => requestFor(check, top, horizon));

  if (isTriggered) {
    refresh(origin, [...requests, ...fieldRequests([origin])]);
  } else {
    refreshEach(requests);
  }
  refreshEach(fieldRequests(affected.filter(node => !isTriggered || node !== origin)));
}

function abortOutdated(horizon: FieldNode, { top, changed }: Write): void {
  const runs = activeRuns(horizon.form);

  if (runs.size) {
    const touched = new Set<FieldNode | undefined>([...lineOf(top.parent), ...changed]);

    for (const run of [...runs]) {
      const isOutdated =
        touched.has(run.root) ||
        run.tasks.some(({ isDone, check, root }) => !isDone && touched.has(check.scopeOf?.(root) ?? root));

      if (isOutdated && contains(horizon, run.root)) {
        endRun(run, 'outdated');
      }
    }
  }
}

// A validator of the user's own covers all under the field that it is given, and cannot say what depends on what.
function scopeOf(check: Check, node: FieldNode): FieldNode {
  return check.scopeOf?.(node) ?? lineOf(node).findLast(validated.has) ?? node;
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
function requestFor(check: Check, top: FieldNode, horizon: FieldNode): Request {
  const scope = scopeOf(check, top);
  return [check, scope.depth < horizon.depth ? horizon : scope];
}
