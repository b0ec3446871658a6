// React hydrates what is under <Suspense> later than the rest of a page, by when effects or the user may have changed
// the form. That render must still match the server's HTML, so the state in which the page was hydrated is kept for it.

import { signal, untracked } from '@preact/signals-core';
import { errorCount } from '../../core/errors/index.js';
import { createField } from '../../core/field/index.js';
import {
  type FieldNode,
  type Form,
  formSlot,
  type FormSlot,
  isAttached,
  NODE,
  pathOf,
  readValue,
  selfAndAncestors,
  subtreeOf,
} from '../../core/tree/index.js';
import type { Field } from '../../core/types/index.js';
import { deepEqual } from '../../core/values/index.js';
import { asRendered, hydration } from '../shared/asRendered.js';

type State = Record<string, any>;

/** A field that is made later had these values. */
const OWN: State = {
  errors: [],
  error: null,
  errorCount: 0,
  warnings: [],
  isInvalid: false,
  isTouched: false,
  isFocused: false,
  isValidating: false,
  isPending: false,
};

/** A field that is made later had these of its parent. */
const INHERITED = [
  'isHidden',
  'isDisabled',
  'isReadonly',
  'canUndo',
  'canRedo',
  'submitCount',
  'isSubmitting',
  'isSubmitted',
  'annotations',
];

const KEPT = /* @__PURE__ */ (() => [...Object.keys(OWN), ...INHERITED])();

/** These follow from the root's value and baseline. */
const OF_VALUE = ['value', 'initialValue', 'isDirty', 'items', 'isValid'];

const serverState = /* @__PURE__ */ formSlot<Map<FieldNode, State>>(({ root }) => {
  const stateOf = (field: State, names: string[]): State => Object.fromEntries(names.map(name => [name, field[name]]));
  const states = new Map(subtreeOf(root).map(node => [node, stateOf(node.field, KEPT)]));

  Object.assign(states.get(root)!, stateOf(root.field, ['value', 'initialValue']));
  return states;
});

/** Set on a form that has been given a rule which no server had. */
export const hasLateRules: FormSlot<true> = /* @__PURE__ */ formSlot(() => true);

/** The form as its plugins made it on the server. To keep `isValid` instead would run checks that nobody asked for. */
const replica = /* @__PURE__ */ formSlot<Field>(form =>
  createField(serverState(form).get(form.root)!.value, form.inject, form.accessor)
);

/** Changes after each reading of the server's state, so that no computed keeps what it worked out from that. */
const readingEnded = /* @__PURE__ */ signal({});

/** Keeps the form's state as the server's, unless an earlier one has been kept. */
export function keepServerState(form: Form): void {
  untracked(() => serverState(form));
}

export function hasServerState(form: Form): boolean {
  return !!serverState.find(form);
}

/** Runs a function for which the fields of this form are as the server rendered them. */
export function readOnServer<T>(form: Form, read: () => T): T {
  const outer = hydration.onServer;

  redirectedMembers(form);
  hydration.onServer = onServer;
  try {
    return read();
  } finally {
    hydration.onServer = outer;
    untracked(() => (readingEnded.value = {}));
  }
}

/** Makes the properties of a form's fields ask `asRendered`. Forms that hydrate all at once never need it. */
const redirectedMembers = /* @__PURE__ */ formSlot<object>(({ members }) => {
  for (const name of [...KEPT, ...OF_VALUE]) {
    const original =
      Object.getOwnPropertyDescriptor(members, name) ??
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(members), name);

    function get(this: { [NODE]: FieldNode }): unknown {
      return asRendered(this[NODE], name, original!.get!.call(this));
    }
    if (original) {
      Object.defineProperty(members, name, { ...original, get });
    }
  }
  return members;
});

function onServer(node: FieldNode, name: string, current: unknown): unknown {
  const states = serverState.find(node.form);

  if (!states || !isAttached(node)) {
    return current;
  }
  void readingEnded.value;

  if (name in OWN) {
    return (states.get(node) ?? OWN)[name];
  }
  if (INHERITED.includes(name)) {
    return states.get(selfAndAncestors(node).find(other => states.has(other))!)![name];
  }
  if (name === 'isValid') {
    return untracked(() => wasValid(node, current as boolean));
  }
  const { valueAccessor, at } = node.field;
  const [value, initialValue] = ['value', 'initialValue'].map(name =>
    pathOf(node).reduce((parent, key) => valueAccessor.get(parent, key), states.get(node.form.root)![name])
  );

  if (name === 'items') {
    return Array.isArray(value) ? Array.from(value, (_, index) => at(index)) : [];
  }
  return ({ value, initialValue, isDirty: !deepEqual(value, initialValue) } as State)[name];
}

function wasValid(node: FieldNode, isValid: boolean): boolean {
  const { form } = node;
  const kept = serverState(form).get(form.root)!;
  const inReplica: State = pathOf(node).reduce<Field>((parent, key) => parent.at(key), replica(form));

  // The replica lacks the rules that were added to the form by hand, so the form has a say until it changes.
  const hasChanged =
    hasLateRules.find(form) ||
    kept.errorCount !== errorCount.get(form.root) ||
    !deepEqual(kept.value, readValue(form.root));

  return inReplica.isValid && (isValid || hasChanged);
}
