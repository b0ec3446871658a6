// A screen reader speaks of the element that has the focus. Many kits leave `aria-` props on a wrapper around it, or drop
// them, and some have no prop that reaches it. So what a kit has not passed on is written there directly.

import { effect } from '@preact/signals-core';
import type { FieldNode } from '../../core/tree/index.js';
import { type StateProps, stateProps } from '../input/fieldProps.js';

const INPUTS = 'input,select,textarea,[role=combobox],[role=textbox],[role=checkbox],[role=switch],[role=radiogroup]';

const OTHER_CONTROLS = '[role=spinbutton],[role=slider],button[aria-haspopup=listbox]';

const WATCHED = {
  subtree: true,
  childList: true,
  attributeFilter: ['aria-invalid', 'aria-describedby', 'aria-required'],
};

/** Keeps the controls in an area marked as the field is. Returns the function that stops it, and takes the marks back. */
export function forwardAria(area: Element, node: FieldNode, id: string): () => void {
  // A render may replace the control, or overwrite its attributes.
  const observer = new MutationObserver(refresh);
  const undos: (() => void)[] = [];
  let props: StateProps | undefined;

  function set(element: Element, name: string, value: string): void {
    const previous = element.getAttribute(name);

    if (previous !== value) {
      element.setAttribute(name, value);
      undos.push(() => {
        // Unless the kit has written a value of its own since.
        if (element.getAttribute(name) === value) {
          restore(element, name, previous);
        }
      });
    }
  }

  function refresh(): void {
    observer.disconnect();
    undos.splice(0).forEach(undo => undo());

    if (props?.['aria-invalid'] || props?.['aria-required']) {
      mark(area, props, set);
      observer.observe(area, WATCHED);
    }
  }

  const stop = effect(() => {
    props = stateProps(node, id);
    queueMicrotask(refresh);
  });

  return () => {
    stop();
    props = undefined;
    refresh();
  };
}

function mark(area: Element, props: StateProps, set: (element: Element, name: string, value: string) => void): void {
  const controls = controlsOf(area);
  const find = (id = '') => (area.getRootNode() as Partial<Document>).getElementById?.(id);
  const message = find(props['aria-describedby']);

  for (const control of props['aria-invalid'] ? controls : []) {
    const ids = control.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];

    set(control, 'aria-invalid', 'true');

    if (message && !ids.some(id => find(id)?.contains(message))) {
      set(control, 'aria-describedby', [...ids, message.id].join(' '));
    }
  }
  // Of several controls no single one is required, and ARIA does not allow this on a button or a plain wrapper.
  if (props['aria-required'] && controls.length === 1 && controls[0]!.matches(INPUTS)) {
    set(controls[0]!, 'aria-required', 'true');
  }
  if (area.matches('div:not([role]),span:not([role]),label,[role=group],[role=toolbar]')) {
    area.removeAttribute('aria-required');
  }
}

/** A radio group speaks for its radios. What is out of the tab order holds the value for a native submit. */
function controlsOf(area: Element): Element[] {
  const selector = `:is(${INPUTS},${OTHER_CONTROLS}):not([type=hidden],[aria-hidden=true],:is(input,select)[tabindex="-1"])`;
  const all = area.matches(selector) ? [area] : [...area.querySelectorAll(selector)];

  return all.filter(control => !control.parentElement?.closest('[role=radiogroup]') || control === area);
}

function restore(element: Element, name: string, value: string | null): void {
  if (value === null) {
    element.removeAttribute(name);
  } else {
    element.setAttribute(name, value);
  }
}
