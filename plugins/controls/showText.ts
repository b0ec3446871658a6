// Writing to an element that somebody may be typing in.

import { listen } from '../elements/elements.js';
import { hasFocus } from '../elements/focus.js';
import { textMeans, valueToText } from './inputText.js';

const composing = /* @__PURE__ */ new WeakSet<Element>();

/** Whether an input method is at work in a watched element. A write would cut it short. */
export function isComposing(element: Element): boolean {
  return composing.has(element);
}

/** Keeps `isComposing` current. `onEnd` should make up for writes that were held back. Returns what stops it. */
export function watchComposition(element: Element, onEnd: () => void): () => void {
  const stops = [
    listen(element, 'compositionstart', () => composing.add(element)),
    listen(element, 'compositionend', () => (composing.delete(element), onEnd())),
  ];
  return () => {
    composing.delete(element);
    stops.forEach(stop => stop());
  };
}

/** Shows a value in an input or textarea. Text that already means the value stays, and so does the caret. */
export function showText(element: Element, value: unknown): void {
  const input = element as HTMLInputElement;
  const { type, value: previous } = input;

  if (isComposing(input) || textMeans(type, String(previous), value)) {
    return;
  }
  const { selectionStart, selectionEnd, selectionDirection } = input;

  input.value = valueToText(type, value);

  // Email and number inputs do not tell where their caret is.
  if (typeof selectionStart === 'number' && hasFocus(input)) {
    // A formatter mostly changes what lies before the caret, which then keeps its distance from the end.
    const follow = (position: number): number =>
      input.value.endsWith(previous.slice(position)) ? position + input.value.length - previous.length : position;

    input.setSelectionRange(follow(selectionStart), follow(selectionEnd!), selectionDirection ?? undefined);
  }
}

/** Clears half-typed text, such as `1e` or a day with no month. It reads as empty, so `showText` would leave it. */
export function dropBadInput(element: Element): void {
  const input = element as HTMLInputElement;

  if (input.validity?.badInput) {
    input.value = '';
  }
}
