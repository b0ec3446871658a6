// The members of a field that can be validated.

import type { ReadonlySignal } from '@preact/signals-core';
import { errorsFeature, upToDate } from '../errors/index.js';
import { defineMembers, install } from '../plugin/index.js';
import { derived, type FieldNode, type Form, nodeOf, onClear, onCreate, type Slot, subtreeOf } from '../tree/index.js';
import type { Call, Check, Run } from './model.js';
import { covers, formChecks } from './results.js';
import { endRunsOf, join, leave, runCount, runsChanged, runsOf, validationOf } from './run.js';
import type { Validation } from './types.js';
import { currentCall } from './userCode.js';
import { validate, validateAsync } from './validate.js';

function trackRuns(node: FieldNode): readonly Run[] {
  runsChanged.track(node);
  return runsOf(node);
}

const validation = derived(node => {
  const [run] = trackRuns(node);
  return run ? validationOf(run) : null;
});

const isValidating = derived(node => trackRuns(node).length > 0);

const isPending = derived(node => trackRuns(node).length > 0 || runCount.get(node) > 0);

/** Adds a check of the whole form, unless there is one for the same schema or validator. */
export function addFormCheck(form: Form, source: unknown, check: Check): void {
  install(form, validationFeature);

  if (!formChecks(form).has(source)) {
    check.order = formChecks(form).size;
    formChecks(form).set(source, check);
  }
}

function quietValidationOf(call: Call): Validation {
  return (call.validation ??= {
    rootField: call.result.node.field,
    abortController: (call.controller ??= new AbortController()),
  });
}

/** `inQuietCall` is what a validator sees there, as it expects to be in a run. */
function runState<T>(property: Slot<ReadonlySignal<T>>, inQuietCall: (call: Call) => T): (node: FieldNode) => T {
  return upToDate(node => {
    const call = currentCall();

    if (call?.mode === 'quiet' && covers(call.result, node)) {
      return inQuietCall(call);
    }
    // A validator that depended on the state of its own run would start again each time that it ended.
    return call ? property(node).peek() : property(node).value;
  });
}

function leaveRuns(node: FieldNode): void {
  for (const run of runsOf(node)) {
    run.members.splice(run.members.lastIndexOf(node), 1);
    leave(run, node);
  }
}

export function validationFeature(form: Form): void {
  install(form, errorsFeature);

  onCreate.listen(form, node => {
    for (const run of runsOf(node.parent!)) {
      if (run.mode !== 'refresh') {
        run.members.push(node);
        join(run, node);
      }
    }
  });

  onClear.listen(form, node => endRunsOf([node], 'outdated'));

  // A field whose injector throws never was in the form. Were it cleared as a member, its run would be aborted, and
  // the caller would never see the injector's error.
  const { inject } = form;

  form.inject = field => {
    try {
      inject(field);
    } catch (error) {
      subtreeOf(nodeOf(field, 'inject')).forEach(leaveRuns);
      throw error;
    }
  };

  defineMembers(
    form.members,
    {
      validation: runState(validation, quietValidationOf),
      isValidating: runState(isValidating, () => true),
      isPending: runState(isPending, () => true),
    },
    { validate, validateAsync, abortValidation: upToDate(node => endRunsOf([node], 'cancelled')) }
  );
}
