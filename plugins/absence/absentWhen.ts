// Leaves fields out of validation while their conditions hold. Each keeps its value, and its errors by hand.

import { action, computed, effect, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
import { beforeErrorsUsed, errorsOf, isLeftOut, NO_ERRORS, setErrors, setLeftOut } from '../../core/errors/index.js';
import { attempt } from '../../core/events/index.js';
import { install } from '../../core/plugin/index.js';
import { type FieldNode, type Form, onCreate, slot, subtreeOf } from '../../core/tree/index.js';
import { formChecks, ownResults, resultOf } from '../../core/validation/index.js';
import { leavesOut } from '../issues/input.js';
import { refreshLater } from '../revalidation/refresh.js';
import { followChange } from '../revalidation/revalidation.js';
import { absence, isAbsent } from './isAbsent.js';

/** The fields that have, or had, a condition. */
const conditional = slot<{ nodes: Set<FieldNode>; size: Signal<number> }, Form>(() => ({
  nodes: new Set(),
  size: signal(0),
}));

/** Makes a field absent while the condition holds. Returns the function that removes the condition. */
export const absentWhen: (node: FieldNode, condition: ReadonlySignal<boolean>) => () => void = action(
  (node: FieldNode, condition: ReadonlySignal<boolean>) => {
    const { nodes, size } = conditional(node.form);
    const remove = absence.raiseWhen(node, condition);

    size.value = nodes.add(node).size;
    install(node.form, absenceFeature);
    return remove;
  }
);

const deciding = /* @__PURE__ */ new Set<Form>();

/** Runs the test of a condition. A form's errors follow from what is absent, so the test is refused them. */
export function decideAbsence(form: Form, test: () => unknown): unknown {
  const isOutermost = !deciding.has(form);

  deciding.add(form);
  try {
    return test();
  } finally {
    if (isOutermost) {
      deciding.delete(form);
    }
  }
}

function absenceFeature(form: Form): void {
  const { nodes, size } = conditional(form);
  const absent = computed(() => (size.value ? [...nodes].filter(isAbsent) : []));
  let applied: FieldNode[] | undefined;

  function follow(): void {
    if (deciding.has(form)) {
      throw new TypeError('hideWhen(): errors and isValid depend on what is hidden, so a test cannot read them');
    }
    if (absent.peek() !== applied) {
      applied = absent.peek();
      applyAll(nodes);
    }
  }

  leavesOut(form).isUsed = true;
  onCreate.listen(form, node => isLeftOut(node.parent!) && setLeftOut(node, true));

  // An effect runs when the batch ends, which is too late for a read inside it.
  beforeErrorsUsed.listen(form, follow);
  effect(() => attempt(() => absent.value && untracked(follow), null));
}

const applyAll = action((nodes: Set<FieldNode>) => {
  for (const root of nodes) {
    if (isAbsent(root) !== isLeftOut(root)) {
      subtreeOf(root).forEach(apply);
      followChange(root);
      refreshContainer(root.parent!);
    }
  }
});

/** A strict object may have objected to the very key that is now absent. */
function refreshContainer(node: FieldNode): void {
  formChecks(node.form).forEach(check => errorsOf(node, check).length && refreshLater(resultOf(check, node)));
}

function apply(node: FieldNode): void {
  const flag = isAbsent(node);

  // By the time that the field is shown again, what its checks have found may be about another value.
  if (flag) {
    for (const check of [...formChecks(node.form).values(), ...ownResults(node).map(result => result.check)]) {
      setErrors(node, check, NO_ERRORS);
      check.show?.(node, NO_ERRORS);
    }
  }
  setLeftOut(node, flag);
}
