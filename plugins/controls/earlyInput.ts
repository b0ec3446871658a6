// What the user or the browser put into an element before any field was bound to it, as before hydration.

import { hasBadInput } from './typing.js';

const seen = /* @__PURE__ */ new WeakSet<Element>();

function stateOf(element: Element): string {
  const { options, value } = element as Partial<HTMLSelectElement>;

  return JSON.stringify(options ? [...options].map(option => option.selected) : value);
}

function differsFromMarkup(element: Element): boolean {
  const input = element as HTMLInputElement;

  if (input.type === 'checkbox' || input.type === 'radio') {
    return input.checked !== input.defaultChecked;
  }
  if (!element.matches('input, textarea, select') || input.value === input.defaultValue) {
    return false;
  }
  return !isBrowsersChoice(input) && stateOf(resetCopyOf(element)) !== stateOf(element);
}

/** A range, a colour or a select has a value that its markup does not spell, so the browser is asked for it. */
function resetCopyOf(element: Element): Element {
  const form = element.ownerDocument.createElement('form');
  const copy = element.cloneNode(true) as Element;

  // A control's name or id hides the member of its form that is so named.
  ['form', 'name', 'id'].forEach(attribute => copy.removeAttribute(attribute));
  form.append(copy);
  form.reset();
  return copy;
}

/** A framework sets attributes one by one, so the browser may have picked a value before it knew them all. */
function isBrowsersChoice(control: HTMLInputElement): boolean {
  if (control.type === 'range') {
    // Only a value that nobody has set follows the attribute.
    const copy = control.cloneNode() as HTMLInputElement;

    copy.type = 'text';
    copy.defaultValue = 'unset';
    return copy.value === 'unset';
  }
  // Nobody has picked from a select that is not in the page yet, and it may still become `multiple`.
  if (control.localName === 'select' && !control.isConnected) {
    return true;
  }
  // A select picks its first option while it is not yet `multiple`.
  return (
    control.type === 'select-multiple' &&
    /^\[true(,false)*]$/.test(stateOf(control)) &&
    !control.matches(':is(:focus, :user-valid, :user-invalid)')
  );
}

/** Whether the element was edited before its first binding. Only the first call can say yes: later edits may be ours. */
export function takeEarlyInput(element: Element): boolean {
  const isNew = !seen.has(element);

  seen.add(element);
  return isNew && (hasBadInput(element) || differsFromMarkup(element));
}

/** Whether checking this radio would uncheck one that was picked early, and has yet to be bound. */
export function wouldUncheckEarlyPick(radio: HTMLInputElement): boolean {
  return [...(radio.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('[type=radio]:checked')].some(
    other => other.name === radio.name && other.form === radio.form && !seen.has(other) && differsFromMarkup(other)
  );
}
