// Whether a field has the focus. Few forms ask, so a field's elements get their listeners when it is first asked.

import { type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { derived, type FieldNode, type Slot, slot } from '../../core/tree/index.js';
import { elementsOf, listen } from './elements.js';

interface FocusWatch {
  focused: Signal<Element | null>;
  stops: Map<Element, (() => void)[]>;
}

const focusWatch = slot((node): FocusWatch => {
  const watch: FocusWatch = { focused: signal(null), stops: new Map() };

  elementsOf(node).value.forEach(element => start(watch, element));
  return watch;
});

export const isFocused: Slot<ReadonlySignal<boolean>> = derived(node =>
  elementsOf(node).value.includes(focusWatch(node).focused.value!)
);

/** Asks the element's own document or shadow root. */
export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Document).activeElement === element;
}

/** The binder that keeps `isFocused` current as elements come and go. */
export function followFocus(node: FieldNode, element: Element): () => void {
  const watch = focusWatch.find(node);

  if (watch && !watch.stops.has(element)) {
    start(watch, element);
  }
  return () => {
    const stops = focusWatch.find(node)?.stops;

    if (!elementsOf(node).value.includes(element)) {
      stops?.get(element)?.forEach(stop => stop());
      stops?.delete(element);
    }
  };
}

function start({ focused, stops }: FocusWatch, element: Element): void {
  const gain = (): void => void (focused.value = element);
  const lose = (): void => void (focused.peek() === element && (focused.value = null));

  stops.set(element, [listen(element, 'focus', gain), listen(element, 'blur', lose), lose]);

  if (hasFocus(element)) {
    gain();
  }
}
