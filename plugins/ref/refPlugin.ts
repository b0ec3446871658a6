import { untracked } from '@preact/signals-core';
import { defineMembers, install } from '../../core/members.js';
import type { FieldNode, Form } from '../../core/node.js';
import { derived, state } from '../../core/slot.js';
import type { PluginInjector } from '../../core/types/plugin.js';
import {
  elementBinders,
  elementInjectorOf,
  type ElementMembers,
  elementsFeature,
  elementsOf,
  listen,
} from './elements.js';

/** The members that `refPlugin` adds. Its methods do nothing while the field has no element. */
export interface RefPlugin extends ElementMembers {
  /** Whether one of the field's elements has the focus. */
  readonly isFocused: boolean;

  /** Gives the element the focus. */
  focus(options?: FocusOptions): void;

  /** Takes the focus from the field's elements. */
  blur(): void;

  /** Scrolls the element into view. */
  scrollIntoView(options?: boolean | ScrollIntoViewOptions): void;
}

const focused = state<Element | null>(null);

const isFocused = derived(node => elementsOf(node).value.includes(focused(node).value!));

/** Ties a field to an element, for focus and scrolling. */
export function refPlugin(): PluginInjector<RefPlugin> {
  return elementInjectorOf(refFeature);
}

/** Asks the element's own document or shadow root. */
export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Document).activeElement === element;
}

function elementsNow(node: FieldNode): readonly Partial<HTMLElement>[] {
  return untracked(() => elementsOf(node).value);
}

export function refFeature(form: Form): void {
  install(form, elementsFeature);

  elementBinders(form).add((node, element) => {
    const gain = (): void => void (focused(node).value = element);
    const lose = (): void => void (focused(node).peek() === element && (focused(node).value = null));
    const stops = [listen(element, 'focus', gain), listen(element, 'blur', lose), lose];

    if (hasFocus(element)) {
      gain();
    }
    return () => stops.forEach(stop => stop());
  });

  defineMembers(
    form.members,
    { isFocused: node => isFocused(node).value },
    {
      focus: (node, options) => elementsNow(node)[0]?.focus?.(options),
      blur: node => elementsNow(node).forEach(element => element.blur?.()),
      scrollIntoView: (node, options) => elementsNow(node)[0]?.scrollIntoView?.(options),
    }
  );
}
