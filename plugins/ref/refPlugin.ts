import { defineMembers, install } from '../../core/plugin/index.js';
import type { Form } from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import {
  areaBinders,
  areasOf,
  bindingsOf,
  elementInjectorOf,
  type ElementMembers,
  elementsFeature,
} from '../elements/elements.js';
import { focusControl, focusedIn, followFocus, isFocused } from '../elements/focus.js';

/** The members that `refPlugin` adds. Its methods do nothing while the field has no element. */
export interface RefPlugin extends ElementMembers {
  /** Whether the focus is on one of the field's elements, or inside one. */
  readonly isFocused: boolean;

  /** Gives the focus to the element, or to the control inside it. */
  focus(options?: FocusOptions): void;

  /** Takes the focus from the field's elements. */
  blur(): void;

  /** Scrolls the element into view. */
  scrollIntoView(options?: boolean | ScrollIntoViewOptions): void;
}

/** Ties a field to an element, for focus and scrolling. */
export function refPlugin(): PluginInjector<RefPlugin> {
  return elementInjectorOf(refFeature);
}

export function refFeature(form: Form): void {
  install(form, elementsFeature);
  areaBinders(form).add(followFocus);

  defineMembers(
    form.members,
    { isFocused: node => isFocused(node).value },
    {
      focus: (node, options) => void bindingsOf(node).some(binding => focusControl(binding, options)),
      blur: node => areasOf(node).forEach(area => focusedIn(area)?.blur?.()),
      scrollIntoView: (node, options) => areasOf(node)[0]?.scrollIntoView?.(options),
    }
  );
}
