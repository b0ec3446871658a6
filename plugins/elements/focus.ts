// Whether a field has the focus, and how it gets it.

import { type Signal, signal } from '@preact/signals-core';
import { type FieldNode, type Hook, hook, type Slot, slot } from '../../core/tree/index.js';
import { builtIn } from './builtIn.js';
import { areasOf, type Binding, listen } from './elements.js';

/** In the order in which they are tried: a wrapper's buttons mostly step or clear its value. */
const FOCUSABLE = ['[type=radio]:checked', 'input,select,textarea,[tabindex],[contenteditable]', 'button'];

/** What a blur event, the browser's or a framework's, is asked about. */
export type Blur = Partial<Pick<FocusEvent, 'isTrusted' | 'target' | 'currentTarget' | 'relatedTarget'>>;

/** The focus has come into one of the field's controls. */
export const onFocus: Hook<{ node: FieldNode; area: Element }> = hook();

/** One of the field's controls has lost the focus, and its own handlers have run. */
export const onBlur: Hook<{ node: FieldNode; event: Blur | undefined }> = hook();

export const isFocused: Slot<Signal<boolean>> = slot(node => signal(areasOf(node).some(focusedIn)));

/** Asks the element's own document or shadow root. */
export function hasFocus(element: Element): boolean {
  return focusedIn(element) === element;
}

/** The element with the focus, if that is this one or lies inside it. */
export function focusedIn(area: Element): HTMLElement | null {
  const { activeElement } = builtIn(area, 'getRootNode').call(area) as Document;

  return activeElement && builtIn(area, 'contains').call(area, activeElement) ? (activeElement as HTMLElement) : null;
}

/** Gives a control the focus, and says whether it took it. A hidden or disabled one does not. */
export function focusControl({ target, area }: Binding, options?: FocusOptions): boolean {
  function tryToFocus(control: Partial<HTMLElement>): boolean {
    if ('focus' in control) {
      control.focus?.(options);
    }
    return !area || !!focusedIn(area);
  }
  return tryToFocus(target as object) || controlsIn(area!).some(tryToFocus);
}

function controlsIn(area: Element): HTMLElement[] {
  const controls = FOCUSABLE.flatMap(selector => [
    ...(area.shadowRoot ?? area).querySelectorAll<HTMLElement>(selector),
  ]);

  // The root of a Vue component may be the control itself.
  return [...controls, area as HTMLElement].filter(control => control.tabIndex >= 0);
}

/** The binder that follows the focus. It listens in the capture phase, so that a wrapper around a control counts too. */
export function followFocus(node: FieldNode, area: Element, { isSelfReporting }: Binding): () => void {
  function setFocused(flag: boolean): void {
    const watched = isFocused.find(node);

    if (watched) {
      watched.value = flag;
    }
  }

  function handle(event: Partial<FocusEvent>): void {
    setFocused(event.type !== 'blur');

    if (event.type !== 'blur') {
      onFocus.emit(node.form, { node, area });
    } else if (!isSelfReporting) {
      afterOwnHandlers(event as FocusEvent, () => onBlur.emit(node.form, { node, event }));
    }
  }
  area.addEventListener('focus', handle, true);
  area.addEventListener('blur', handle, true);

  if (area.isConnected && focusedIn(area)) {
    handle({});
  }
  return () => {
    area.removeEventListener('focus', handle, true);
    area.removeEventListener('blur', handle, true);
    setFocused(!!isFocused.find(node) && areasOf(node).some(focusedIn));
  };
}

/** React and Solid hear of a blur when the `focusout` after it has bubbled up. A script's own `blur` event has none. */
function afterOwnHandlers(event: FocusEvent, callback: () => void): void {
  const target = event.target as Element;
  const stop = event.isTrusted ? listen(target.getRootNode(), 'focusout', finish) : listen(target, 'blur', finish);

  // For an event whose propagation is stopped.
  const timer = setTimeout(finish);

  function finish(): void {
    stop();
    clearTimeout(timer);
    callback();
  }
}
