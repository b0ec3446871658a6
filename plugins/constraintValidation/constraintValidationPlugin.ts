import { action, batch } from '@preact/signals-core';
import { invalidityFeature, isFlagged, setFlagged } from '../../core/errors/index.js';
import { afterBatch } from '../../core/events/index.js';
import { defineMembers, install } from '../../core/plugin/index.js';
import { afterWrite, type FieldNode, type Form, onClear, selfAndAncestors, subtreeOf } from '../../core/tree/index.js';
import type { Field, PluginInjector, PluginOf, Subscriber, Unsubscribe } from '../../core/types/index.js';
import { onRunStart } from '../../core/validation/index.js';
import { observe } from '../controls/lateOptions.js';
import { watchNativeReset } from '../controls/nativeReset.js';
import {
  controlsOf,
  isPastEnd,
  isRejected,
  readValidity,
  type ValidatedElement,
  validatedElement,
  validity,
  wasDropped,
} from '../controls/validity.js';
import { byDocumentOrder } from '../elements/documentOrder.js';
import {
  elementBinders,
  elementInjectorOf,
  type ElementMembers,
  elementsFeature,
  listen,
} from '../elements/elements.js';
import { boxOf } from '../scrollToError/layout.js';

/** The members that `constraintValidationPlugin` adds. */
export interface ConstraintValidationPlugin extends ElementMembers {
  /** The element that `validity` describes: the field's first invalid one, else its first, or `null`. */
  readonly validatedElement: ValidatedElement | null;

  /** A plain copy of the browser's verdict, or `null` if the field has no element that the browser validates. */
  readonly validity: ValidityState | null;

  /** Whether the browser holds this field invalid, or it has errors of its own. */
  readonly isInvalid: boolean;

  /** Returns the invalid fields at and under this one. */
  getInvalidFields(): Field<any, PluginOf<this>>[];

  /**
   * Shows the browser's message for the first invalid element at or under this field.
   *
   * @returns Whether all those elements are valid.
   */
  reportValidity(): boolean;

  /** Subscribes to changes of the validity of this field and those under it. `data` is the previous validity. */
  on(eventType: 'change:validity', subscriber: Subscriber<ValidityState | null, PluginOf<this>>): Unsubscribe;
}

/** Lets the browser's own checks, such as `required` and `pattern`, make a field invalid. */
export function constraintValidationPlugin(): PluginInjector<ConstraintValidationPlugin> {
  return elementInjectorOf(constraintValidationFeature);
}

function constraintValidationFeature(form: Form): void {
  const readAfterRender = createLateReader();

  install(form, elementsFeature, invalidityFeature);

  elementBinders(form).add((node, element) => {
    if (!('willValidate' in element)) {
      return;
    }
    const read = (): void => readValidity(node);
    const readLater = (): void => readAfterRender([node]);
    const stops = [
      ...['input', 'change', 'invalid'].map(type => listen(element, type, read)),
      observe(element, { attributes: true, childList: true, subtree: element.localName === 'select' }, readLater),
      watchNativeReset(element, null, readLater),
      read,
    ];

    read();
    readLater();
    return () => stops.forEach(stop => stop());
  });

  afterWrite.listen(form, ({ origin, top, cause, changed }) => {
    const nodes = [...changed, ...selfAndAncestors(top.parent), ...(cause === 'reset' ? subtreeOf(origin) : [])];
    const bound = nodes.filter(node => controlsOf(node).length);

    bound.forEach(readValidity);
    readAfterRender(bound);
  });

  // The browser announces neither `setCustomValidity` nor a fieldset that is disabled.
  onRunStart.listen(form, run => {
    if (run.mode !== 'refresh') {
      subtreeOf(run.root).forEach(readValidity);
    }
  });

  onClear.listen(form, node => {
    if (isPastEnd(node)) {
      wasDropped(node);
    }
    if (isFlagged.find(node)?.value) {
      setFlagged(node, false);
      afterBatch(() => readValidity(node));
    }
  });

  defineMembers(
    form.members,
    { validity: node => validity(node).value, validatedElement: node => validatedElement(node).value },
    { reportValidity: action(reportValidity) }
  );
}

/** A framework updates a controlled input after the write: in a microtask, a task or the next frame. */
function createLateReader(): (nodes: readonly FieldNode[]) => void {
  let waiting: Set<FieldNode> | undefined;

  function schedule(): Set<FieldNode> {
    const nodes = new Set<FieldNode>();
    const read = (): void => batch(() => nodes.forEach(readValidity));

    // The second microtask follows those that the framework queued after ours.
    queueMicrotask(() => {
      waiting = undefined;
      queueMicrotask(read);
    });
    setTimeout(read);
    globalThis.requestAnimationFrame?.(() => setTimeout(read));
    return nodes;
  }
  return nodes => nodes.forEach(node => (waiting ??= schedule()).add(node));
}

function reportValidity(root: FieldNode): boolean {
  const nodes = subtreeOf(root);

  nodes.forEach(readValidity);

  const rejected = nodes
    .filter(node => isFlagged.find(node)?.value)
    .flatMap(controlsOf)
    .filter(isRejected)
    .sort(byDocumentOrder);

  // The browser cannot point at a hidden element.
  (rejected.find(boxOf) ?? rejected[0])?.reportValidity();
  return !rejected.length;
}
