import { action, computed, type ReadonlySignal } from '@preact/signals-core';
import { expectFunction } from '../../core/calls/index.js';
import { defineHideableProperties, defineMembers, injectorOf } from '../../core/plugin/index.js';
import { type FieldNode, type Form, holdsArray, holdsPlainObject, pathOf, readValue } from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { isIndex, isMapLike } from '../../core/values/index.js';
import { absentWhen, decideAbsence } from '../absence/absentWhen.js';
import { inheritedFlag } from '../absence/inheritedFlag.js';
import { isAbsent } from '../absence/isAbsent.js';
import { controlTraits } from '../elements/traits.js';

/** What `conditionsPlugin` adds. Any field or signal that a test reads is a dependency. */
export interface ConditionsPlugin {
  /** Whether a test of `hideWhen` holds, on this field or an ancestor. */
  readonly isHidden: boolean;

  /** Whether a test of `disableWhen` holds, on this field or an ancestor. */
  readonly isDisabled: boolean;

  /** Whether a test of `readonlyWhen` holds, on this field or an ancestor. */
  readonly isReadonly: boolean;

  /**
   * While the test holds, the field keeps its value, and is absent to validation and to the submitted output.
   * Returns the function that removes the test.
   */
  hideWhen(test: () => unknown): () => void;

  /** Disables the field's controls while the test holds. Returns the function that removes the test. */
  disableWhen(test: () => unknown): () => void;

  /** Makes the field's controls read-only while the test holds. Returns the function that removes the test. */
  readonlyWhen(test: () => unknown): () => void;
}

const disabled = /* @__PURE__ */ inheritedFlag();

const readonly = /* @__PURE__ */ inheritedFlag();

/** Lets fields be hidden, disabled or read-only for as long as a test holds. */
export function conditionsPlugin(): PluginInjector<ConditionsPlugin> {
  return injectorOf(conditionsFeature);
}

function conditionsFeature(form: Form): void {
  const traits = { isDisabled: disabled.holdsAt, isReadonly: readonly.holdsAt };

  Object.assign(controlTraits(form), traits);
  defineHideableProperties(form.members, { ...traits, isHidden: isAbsent });
  defineMembers(
    form.members,
    {},
    {
      hideWhen: action(hideWhen),
      disableWhen: action((node, test) => disabled.raiseWhen(node, conditionOf(test, 'disableWhen'))),
      readonlyWhen: action((node, test) => readonly.raiseWhen(node, conditionOf(test, 'readonlyWhen'))),
    }
  );
}

function hideWhen(node: FieldNode, test: () => unknown): () => void {
  expectFunction(test, 'hideWhen');

  if (node === node.form.root) {
    throw new TypeError('hideWhen(): the whole form cannot be hidden. Hide its keys');
  }
  if (isRow(node)) {
    throw new TypeError(
      `hideWhen(): ${pathOf(node).join('.')} is a row, which cannot be hidden. Hide its keys, or remove it`
    );
  }
  return absentWhen(
    node,
    conditionOf(() => decideAbsence(node.form, test), 'hideWhen')
  );
}

function conditionOf(test: () => unknown, call: string): ReadonlySignal<boolean> {
  expectFunction(test, call);

  return computed(() => {
    const answer = test();

    if (answer instanceof Promise) {
      throw new TypeError(`${call}(): a test must answer at once. Keep an async answer in a signal, and read that`);
    }
    return !!answer;
  });
}

/** An index under a missing container counts too, since a write would make that an array. */
function isRow({ parent, key }: FieldNode): boolean {
  return (
    !parent || (isIndex(key) && !holdsPlainObject(parent) && (holdsArray(parent) || !isMapLike(readValue(parent))))
  );
}
