import { untracked } from '@preact/signals-core';
import { defineMembers, install } from '../../core/plugin/index.js';
import type { FieldNode, Form } from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import {
  elementBinders,
  elementInjectorOf,
  type ElementMembers,
  elementsFeature,
  elementsOf,
} from '../elements/elements.js';
import { followFocus, isFocused } from '../elements/focus.js';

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

/** Ties a field to an element, for focus and scrolling. */
export function refPlugin(): PluginInjector<RefPlugin> {
  return elementInjectorOf(refFeature);
}

function elementsNow(node: FieldNode): readonly Partial<HTMLElement>[] {
  return untracked(() => elementsOf(node).value);
}

export function refFeature(form: Form): void {
  install(form, elementsFeature);
  elementBinders(form).add(followFocus);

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
