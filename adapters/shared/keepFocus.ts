import { install } from '../../core/plugin/index.js';
import { type Form, nodeOf, onMove } from '../../core/tree/index.js';
import type { Field } from '../../core/types/index.js';

const guarded = /* @__PURE__ */ new WeakSet<Element>();

/**
 * Returns the field itself, as `fieldOf` does, and makes the rows of its form keep the focus. A browser takes the focus
 * from an element that is moved: React gives it back, but Solid and Vue do not.
 */
export function adoptField<F extends Field>(field: F, call: string): F {
  const node = nodeOf(field, call);

  install(node.form, keepFocusFeature);
  return node.field as F;
}

export function keepFocusFeature(form: Form): void {
  onMove.listen(form, () => {
    if (typeof document !== 'undefined') {
      refocusIfMoved(activeElementIn(document));
    }
  });
}

function activeElementIn(root: DocumentOrShadowRoot): Element | null {
  const element = root.activeElement;
  return (element?.shadowRoot && activeElementIn(element.shadowRoot)) ?? element;
}

function refocusIfMoved(element: (Element & Partial<HTMLOrSVGElement>) | null): void {
  if (!element || element === document.body || guarded.has(element)) {
    return;
  }
  const observer = new MutationObserver(records => {
    const wasMoved = records.some(record => [...record.removedNodes].some(node => node.contains(element)));

    if (wasMoved && document.activeElement === document.body) {
      element.focus?.({ preventScroll: true });
    }
  });
  observer.observe(element.getRootNode(), { childList: true, subtree: true });
  guarded.add(element);

  // Both frameworks have moved their elements by the end of this task.
  setTimeout(() => {
    observer.disconnect();
    guarded.delete(element);
  });
}
