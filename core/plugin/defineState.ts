import { type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { expectArgument } from '../calls/index.js';
import { type Hook, hook, nodeOf } from '../tree/index.js';
import { isEqual } from '../values/index.js';
import { defineMembers } from './members.js';

/** A property from `defineState` is being read. Unlike built-in members, it is not on the form's prototype. */
export const onStateRead: Hook<ReadonlySignal> = /* @__PURE__ */ hook();

/**
 * Adds a read-only property that is backed by a signal, for use in a plugin.
 *
 * @returns The function that sets the property.
 */
export function defineState<F extends object, Name extends keyof F & string>(
  field: F,
  name: Name,
  initial: F[Name]
): (value: F[Name]) => void;
export function defineState<T>(field: object, name: string, initial: T): (value: T) => void;
export function defineState(field: object, name: string, initial: unknown): (value: unknown) => void {
  const node = nodeOf(field, 'defineState');
  expectArgument(typeof name === 'string', 'defineState', 'a property name', name);

  const current = signal(initial);

  function read(): unknown {
    onStateRead.emit(node.form, current);
    return current.value;
  }
  defineMembers(node.field, { [name]: read });

  return value => {
    if (!isEqual(current.peek(), value)) {
      untracked(() => (current.value = value));
    }
  };
}
