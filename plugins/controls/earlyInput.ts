// What the user or the browser put into an element before any field was bound to it, as before hydration.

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
  // A range, a colour or a select has a value that its markup does not spell, so the browser is asked for it.
  const form = element.ownerDocument.createElement('form');
  const copy = form.appendChild(element.cloneNode(true) as Element);

  copy.removeAttribute('form');
  form.reset();
  return stateOf(copy) !== stateOf(element);
}

/** Whether the element was edited before its first binding. Only the first call can say yes: later edits may be ours. */
export function takeEarlyInput(element: Element): boolean {
  const isNew = !seen.has(element);

  seen.add(element);
  return isNew && differsFromMarkup(element);
}

/** Whether checking this radio would uncheck one that was picked early, and has yet to be bound. */
export function hasEarlyRival(radio: HTMLInputElement): boolean {
  return [...(radio.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('[type=radio]:checked')].some(
    other => other.name === radio.name && other.form === radio.form && !seen.has(other) && differsFromMarkup(other)
  );
}
