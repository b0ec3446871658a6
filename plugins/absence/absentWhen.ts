// Leaves fields out of validation while their conditions hold. Each keeps its value, and its errors by hand.

import {
  action,
  batch,
  computed,
  effect,
  type ReadonlySignal,
  type Signal,
  signal,
  untracked,
} from '@preact/signals-core';
import { beforeErrorsUsed, errorsOf, isLeftOut, NO_ERRORS, setErrors, setLeftOut } from '../../core/errors/index.js';
import { attempt } from '../../core/events/index.js';
import { install } from '../../core/plugin/index.js';
import { beforeDetach, type FieldNode, type Form, formSlot, onCreate, slot, subtreeOf } from '../../core/tree/index.js';
import { formChecks, ownResults, resultOf } from '../../core/validation/index.js';
import { leavesOut } from '../issues/input.js';
import { refreshLater } from '../revalidation/refresh.js';
import { followChange } from '../revalidation/revalidation.js';
import { absence, isAbsent } from './isAbsent.js';

/** Some fields that have, or had, a condition. A change looks at its own group, and so not at every row of a long list. */
interface Group {
  readonly nodes: Signal<readonly FieldNode[]>;
  readonly absent: ReadonlySignal<FieldNode[]>;
  /** The last list of absent fields that validation was told of. */
  applied?: FieldNode[];
}

const GROUP_SIZE = 100;

const groupsOf = formSlot<Signal<readonly Group[]>>(() => signal([]));

/** Makes a field absent while the condition holds. Returns the function that removes the condition. */
export const absentWhen: (node: FieldNode, condition: ReadonlySignal<boolean>) => () => void = action(
  (node: FieldNode, condition: ReadonlySignal<boolean>) => {
    const remove = absence.raiseWhen(node, condition);

    groupOf(node);
    install(node.form, absenceFeature);
    return remove;
  }
);

/** Asking for a field's group puts it in one, until it leaves the form. */
const groupOf = slot(node => {
  const group = groupWithRoom(node.form);

  group.nodes.value = [...group.nodes.value, node];
  return group;
});

function leaveGroup(node: FieldNode): void {
  const nodes = groupOf.find(node)?.nodes;

  if (nodes) {
    nodes.value = nodes.value.filter(other => other !== node);
  }
}

function groupWithRoom(form: Form): Group {
  const groups = groupsOf(form);
  let group = groups.value.find(({ nodes }) => nodes.value.length < GROUP_SIZE);

  if (!group) {
    const nodes = signal<readonly FieldNode[]>([]);

    group = { nodes, absent: computed(() => nodes.value.filter(isAbsent)) };
    groups.value = [...groups.value, group];
  }
  return group;
}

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
  const lists = computed(() => groupsOf(form).value.map(({ absent }) => absent.value));
  let followed: unknown;

  function follow(): void {
    if (deciding.has(form)) {
      throw new TypeError('hideWhen(): errors and isValid depend on what is hidden, so a test cannot read them');
    }
    if (lists.peek() !== followed) {
      followed = lists.peek();
      batch(() => groupsOf(form).peek().forEach(applyGroup));
    }
  }

  leavesOut(form).isUsed = true;
  beforeDetach.listen(form, row => subtreeOf(row).forEach(leaveGroup));
  onCreate.listen(form, node => {
    if (isLeftOut(node.parent!)) {
      setLeftOut(node, true);
    }
  });

  // An effect runs when the batch ends, which is too late for a read inside it.
  beforeErrorsUsed.listen(form, follow);
  effect(() =>
    attempt(() => {
      void lists.value;
      untracked(follow);
    }, null)
  );
}

function applyGroup(group: Group): void {
  if (group.absent.peek() !== group.applied) {
    group.applied = group.absent.peek();
    applyAll(group.nodes.peek());
  }
}

const applyAll = action((nodes: readonly FieldNode[]) => {
  for (const root of nodes) {
    if (isAbsent(root) !== isLeftOut(root)) {
      subtreeOf(root).forEach(apply);
      followChange(root);
      refreshContainer(root);
    }
  }
});

/** A strict object may have objected to the very key that is now absent. */
function refreshContainer({ form, parent }: FieldNode): void {
  if (parent) {
    formChecks(form).forEach(check => {
      if (errorsOf(parent, check).length) {
        refreshLater(resultOf(check, parent));
      }
    });
  }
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
