/** Calls `onChange` when the browser reports these changes to an element. Returns the function that stops it. */
export function observe(element: Element, changes: MutationObserverInit, onChange: () => void): () => void {
  // Where the page is simulated, as on a server, only its window has the class.
  const Observer = globalThis.MutationObserver ?? element.ownerDocument.defaultView?.MutationObserver;
  const observer = Observer && new Observer(onChange);

  observer?.observe(element, changes);
  return () => observer?.disconnect();
}

/**
 * Calls `show` when the choices of an element change: the options of a select, which then picks one by itself, or the
 * `value` of a checkbox or radio. Returns the function that stops it, for an element that has choices.
 */
export function watchOptions(element: Element, show: () => void): (() => void) | undefined {
  return /^(select-|checkbox|radio)/.test((element as HTMLInputElement).type)
    ? observe(
        element,
        { subtree: true, childList: true, characterData: true, attributeFilter: ['value', 'multiple'] },
        show
      )
    : undefined;
}
