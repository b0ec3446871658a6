// What the person is in the middle of in a control: a composition, or text that is no value yet. It is left alone.

import { hasFocus } from '../elements/focus.js';
import { isEmpty } from './inputText.js';

const composing = /* @__PURE__ */ new WeakSet<Element>();
const lastEvents = /* @__PURE__ */ new WeakMap<Element, Partial<InputEvent>>();

/** Takes each `input`, `change`, `compositionstart` and `compositionend` of a control. */
export function noteEvent(control: Element, event: Partial<InputEvent>): void {
  lastEvents.set(control, event);

  if (event.type === 'compositionstart') {
    composing.add(control);
  } else if (event.type === 'compositionend') {
    composing.delete(control);
  }
}

/** The event that the control is in the middle of, if it is one of those. */
export function currentEventOf(control: Element): Partial<InputEvent> | undefined {
  const event = lastEvents.get(control);

  return event?.eventPhase ? event : undefined;
}

/** Whether an input method is at work in the control. A write would cut it short. */
export function isComposing(control: Element): boolean {
  return composing.has(control);
}

export function endComposition(control: Element): void {
  composing.delete(control);
}

/** Follows a write. A reset ends what is unfinished, and so does an empty value that the control did not cause. */
export function clearUnfinished(control: Element, value: unknown, isReset: boolean): void {
  if (isReset || (isEmpty(value) && !currentEventOf(control))) {
    endComposition(control);

    // Half-typed text means an empty value already, so a store that echoes one must not cut the person short.
    if (isReset || !hasFocus(control)) {
      clearBadInput(control);
    }
  }
}

/** Whether the control has half-typed text, such as `1e` or a day with no month. Its `value` is then empty. */
export function hasBadInput(control: Element): boolean {
  return !!(control as Partial<HTMLInputElement>).validity?.badInput;
}

export function clearBadInput(control: Element): void {
  if (hasBadInput(control)) {
    (control as HTMLInputElement).value = '';
  }
}
