// Carries values from a field's elements to the field, and back.

import { action, untracked } from '@preact/signals-core';
import { attempt } from '../../core/events/index.js';
import {
  baseline,
  type FieldNode,
  readValue,
  selfAndAncestors,
  slot,
  subtreeOf,
  type Write,
} from '../../core/tree/index.js';
import { isEqual } from '../../core/values/index.js';
import { isChosen } from '../controls/choices.js';
import type { Control } from '../controls/content.js';
import { takeEarlyInput, wouldUncheckEarlyPick } from '../controls/earlyInput.js';
import { discardEntry, type Editor, enter, enterEmpty, enterValue } from '../controls/edits.js';
import { type ElementsValueAccessor, formatsOf, hasValue, kindOf } from '../controls/elementsValueAccessor.js';
import { enterText, forgetClearedText, hasUnreportedEdit, UNREPORTED_EDIT_EVENTS } from '../controls/enterText.js';
import { watchOptions } from '../controls/lateOptions.js';
import { watchNativeReset } from '../controls/nativeReset.js';
import { clearUnfinished, endComposition, isComposing, noteEvent } from '../controls/typing.js';
import { elementsOf, listen } from '../elements/elements.js';

/** The controls that are bound to a field. */
const editors = slot(() => new Map<Control, Editor>());

/** Checkboxes that were clicked before they were bound, and how, until the rest of their group is bound too. */
const earlyClicks = slot(() => new Map<Control, boolean>());

/** A plugin may have given this field an accessor of its own. */
function accessorOf(node: FieldNode): ElementsValueAccessor {
  return (node.field as unknown as { elementsValueAccessor: ElementsValueAccessor }).elementsValueAccessor;
}

/** The elements that hold the value. One that is bound only for focus or scrolling, such as a fieldset, holds none. */
function controlsOf(node: FieldNode): readonly Control[] {
  const elements = (elementsOf.find(node)?.peek() ?? []) as Control[];

  return elements.length && formatsOf(accessorOf(node)) ? elements.filter(hasValue) : elements;
}

export function bindControl(node: FieldNode, element: Element): (() => void) | void {
  const control = element as Control;
  const editor: Editor = { node, options: {} };
  const refresh = (): void => show(node);

  function onEvent(event: Event): void {
    noteEvent(control, event);

    if (event.type !== 'compositionstart') {
      read(editor, control);
    }
    if (event.type === 'compositionend') {
      show(node);
    }
  }

  function checkDate(event: Event): void {
    if (hasUnreportedEdit(editor, control)) {
      onEvent(event);
    }
  }

  if (!controlsOf(node).includes(control)) {
    return;
  }
  // First, so that an accessor that throws leaves no listener behind.
  start(editor, control);
  editors(node).set(control, editor);

  const stops = [
    ...['input', 'change', 'compositionstart', 'compositionend'].map(type => listen(control, type, onEvent)),
    ...UNREPORTED_EDIT_EVENTS.map(type => listen(control, type, checkDate)),
    watchOptions(control, refresh),
    watchNativeReset(control, node, refresh),
  ];
  return () => {
    stops.forEach(stop => stop?.());
    editors(node).delete(control);
    endComposition(control);
    discardEntry(editor);
  };
}

/** Shows the value in a new element, unless the element already has a newer one from the user. */
function start(editor: Editor, control: Control): void {
  const { node } = editor;
  const kind = kindOf(control);
  const isEdited = takeEarlyInput(control);
  const wouldUndoPick = (radio: Control): boolean =>
    !radio.checked && isChosen(readValue(node), radio.value) && wouldUncheckEarlyPick(radio);

  function readEarlyClicks(): void {
    if (earlyClicks(node).size) {
      earlyClicks(node).clear();
      read(editor, control);
    }
  }

  if (isEdited && kind === 'checkbox') {
    earlyClicks(node).set(control, control.checked);
    queueMicrotask(readEarlyClicks);
    show(node);
  } else if (isEdited && (kind !== 'radio' || control.checked)) {
    read(editor, control);
  } else if (kind === 'radio' && controlsOf(node).some(wouldUndoPick)) {
    queueMicrotask(() => show(node));
  } else {
    show(node);
  }
}

/** The value on its way from the elements to a field, through an accessor of the user's own. */
let reading: { node: FieldNode; value: unknown } | undefined;

const read = action((editor: Editor, edited: Control): void => {
  const { node } = editor;
  const accessor = accessorOf(node);
  const formats = formatsOf(accessor);
  const controls = controlsOf(node);
  const current = readValue(node);
  const kind = kindOf(edited);

  if (!controls.length) {
    return;
  }
  if (!formats) {
    reading = { node, value: accessor.get(controls, current) };
    try {
      enterValue(node, reading.value);
    } finally {
      reading = undefined;
    }
  } else if (kind === 'radio') {
    enterValue(node, accessor.get(controls, current));
  } else if (kind === 'checkbox') {
    // A group with one option stays a list, also where emptying has unset it.
    const value = accessor.get(controls, current ?? baseline(node).peek());

    if (value === false) {
      enterEmpty(editor, value);
    } else {
      enter(editor, value);
    }
  } else if (!kind || /^(file|image|select-)/.test(kind)) {
    // Elements that are no group, such as a select and a text input, each show the whole value.
    enter(editor, accessor.get([edited], current));
  } else {
    enterText(editor, edited, kind, formats, () => accessor.get([edited], current ?? baseline(node).peek()));
  }
});

function show(node: FieldNode): void {
  const controls = controlsOf(node);

  // A lone element is not given back what it has just said, as that could move its caret.
  const isEcho = controls.length === 1 && reading?.node === node && isEqual(reading.value, readValue(node));

  if (controls.length && !isEcho && !controls.some(isComposing)) {
    untracked(() => accessorOf(node).set(controls, readValue(node)));
    earlyClicks.find(node)?.forEach((checked, box) => (box.checked = checked));
    editors.find(node)?.forEach((editor, control) => forgetClearedText(editor, control));
  }
}

export function showWrite({ origin, top, cause, changed }: Write): void {
  // A reset also reaches fields whose value stays, as their elements may hold half-typed text.
  const written = cause === 'reset' ? [...changed, ...subtreeOf(origin)] : changed;

  for (const node of written) {
    controlsOf(node).forEach(control => clearUnfinished(control, readValue(node), cause === 'reset'));
  }
  for (const node of new Set([...written, ...(origin.isTransient ? [] : selfAndAncestors(top.parent))])) {
    attempt(show, node);
  }
}
