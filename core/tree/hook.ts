import { attempt } from '../events/index.js';
import type { FieldNode, Form } from './node.js';
import { formSlot } from './slot.js';
import { subtreeOf } from './traversal.js';

/**
 * How the built-in plugins learn what happens in a form. Unlike subscribers, listeners are called at once, inside the
 * batch of the change, so what they derive from it is never seen out of step.
 */
export interface Hook<T> {
  /** Returns the function that stops listening. */
  listen(form: Form, listener: (arg: T) => void): () => void;
  emit(form: Form, arg: T): void;
}

export function hook<T>(): Hook<T> {
  const listeners = formSlot<Set<(arg: T) => void>>(() => new Set());

  return {
    listen(form, listener) {
      listeners(form).add(listener);
      return () => void listeners(form).delete(listener);
    },
    emit(form, arg) {
      const found = listeners.find(form);

      if (found) {
        for (const listener of found) {
          attempt(listener, arg);
        }
      }
    },
  };
}

/** A child field was made. Its injectors have yet to run. */
export const onCreate: Hook<FieldNode> = hook();

/** A field starts afresh or leaves the form: forget its errors, marks and pending work. */
export const onClear: Hook<FieldNode> = hook();

export function clearSubtree(root: FieldNode): void {
  subtreeOf(root).forEach(node => onClear.emit(root.form, node));
}
