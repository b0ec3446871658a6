// Carries values from a field's elements to the field, and back.

import { action, untracked } from '@preact/signals-core';
import { attempt } from '../../core/events/index.js';
import {
  type FieldNode,
  type Form,
  readValue,
  selfAndAncestors,
  type Slot,
  slot,
  subtreeOf,
  type Write,
} from '../../core/tree/index.js';
import { deepEqual, isEqual } from '../../core/values/index.js';
import { isChosen } from '../controls/choices.js';
import { hasEarlyRival, takeEarlyInput } from '../controls/earlyInput.js';
import {
  createElementsValueAccessor,
  type ElementsValueAccessor,
  hasValue,
  isNativeAccessor,
  kindOf,
} from '../controls/elementsValueAccessor.js';
import { watchOptions } from '../controls/lateOptions.js';
import { watchNativeReset } from '../controls/nativeReset.js';
import { dropBadInput, isComposing, watchComposition } from '../controls/showText.js';
import { elementsOf, listen } from '../elements/elements.js';

export const settings: Slot<{ accessor: ElementsValueAccessor }, Form> = slot(() => ({
  accessor: createElementsValueAccessor(),
}));

/** Checkboxes that were clicked before they were bound, and how, until the rest of their group is bound too. */
const earlyClicks = slot(() => new Map<HTMLInputElement, boolean>());

/** The elements that hold the value. One that is bound only for focus or scrolling, such as a fieldset, holds none. */
function controlsOf(node: FieldNode): readonly Element[] {
  const elements = elementsOf.find(node)?.peek() ?? [];

  return isNativeAccessor(settings(node.form).accessor) ? elements.filter(hasValue) : elements;
}

export function bindControl(node: FieldNode, element: Element): (() => void) | void {
  if (!controlsOf(node).includes(element)) {
    return;
  }
  const onInput = (): void => read(node, element);
  const refresh = (): void => show(node);

  // First, so that an accessor that throws leaves no listener behind.
  start(node, element as HTMLInputElement);

  const stops = [
    listen(element, 'input', onInput),
    listen(element, 'change', onInput),
    watchComposition(element, () => (onInput(), show(node))),
    watchOptions(element, refresh),
    watchNativeReset(element, node, refresh),
  ];
  return () => stops.forEach(stop => stop());
}

/** Shows the value in a new element, unless the element already has a newer one from the user. */
function start(node: FieldNode, input: HTMLInputElement): void {
  const kind = kindOf(input);
  const isEdited = takeEarlyInput(input);
  const wouldUndoPick = (radio: HTMLInputElement): boolean =>
    !radio.checked && isChosen(readValue(node), radio.value) && hasEarlyRival(radio);

  if (isEdited && kind === 'checkbox') {
    earlyClicks(node).set(input, input.checked);
    queueMicrotask(() => earlyClicks(node).size && (earlyClicks(node).clear(), read(node, input)));
    show(node);
  } else if (isEdited && (kind !== 'radio' || input.checked)) {
    read(node, input);
  } else if (kind === 'radio' && (controlsOf(node) as HTMLInputElement[]).some(wouldUndoPick)) {
    queueMicrotask(() => show(node));
  } else {
    show(node);
  }
}

/** The value on its way from the elements to a field. */
let reading: { node: FieldNode; value: unknown } | undefined;

const read = action((node: FieldNode, edited: Element): void => {
  const { accessor } = settings(node.form);
  const controls = controlsOf(node);

  if (controls.length) {
    // Elements that are no group, such as a slider and a number input, each show the whole value.
    const isAlone = isNativeAccessor(accessor) && !/checkbox|radio/.test(kindOf(edited) ?? '');
    const current = readValue(node);
    const value = accessor.get(isAlone ? [edited] : controls, current);

    // `change` follows `input` with the same content, which would read as another date or array.
    if (!deepEqual(value, current)) {
      reading = { node, value };
      try {
        node.field.setValue(() => value);
      } finally {
        reading = undefined;
      }
    }
  }
});

function show(node: FieldNode): void {
  const controls = controlsOf(node);

  // A lone element is not given back what it has just said: with a custom accessor that could move its caret.
  const isEcho = controls.length === 1 && reading?.node === node && isEqual(reading.value, readValue(node));

  if (controls.length && !isEcho && !controls.some(isComposing)) {
    untracked(() => settings(node.form).accessor.set(controls, readValue(node)));
    earlyClicks.find(node)?.forEach((checked, box) => (box.checked = checked));
  }
}

export function showWrite({ origin, top, cause, changed }: Write): void {
  // A reset also reaches fields whose value stays, as their elements may hold half-typed text.
  const resetNodes = cause === 'reset' ? subtreeOf(origin) : [];

  resetNodes.flatMap(controlsOf).forEach(dropBadInput);

  for (const node of new Set([
    ...changed,
    ...resetNodes,
    ...(origin.isTransient ? [] : selfAndAncestors(top.parent)),
  ])) {
    attempt(show, node);
  }
}
