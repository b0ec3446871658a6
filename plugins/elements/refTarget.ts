// What a `ref` can be given, and where in the page that is.

import { expectArgument } from '../../core/calls/index.js';

/** An element, or a Vue component, whose root element is meant. */
export type RefTarget = Element | { readonly $el: any } | null;

/** The same, or an object that can take the focus, such as the instance of a kit's control. */
export type ControlTarget = RefTarget | { focus(): void };

/** The element that a target is, or that is its root. A component that renders nothing, or several nodes, has none. */
export function elementOf(target: ControlTarget): Element | null {
  if (isComponent(target)) {
    return target.$el?.localName ? target.$el : null;
  }
  return (target as Element | null)?.addEventListener ? (target as Element) : null;
}

/** The element in which a control lies, as far as that can be told. */
export function areaOf(target: NonNullable<ControlTarget>): Element | null {
  const element = elementOf(target);

  if (element) {
    return element;
  }
  // Vue starts a component of several nodes with an empty text node, and marks one of none with a comment.
  if (isComponent(target)) {
    return target.$el?.nodeName === '#text' ? target.$el.nextElementSibling : null;
  }
  expectArgument((target as Partial<HTMLElement>).focus, 'ref', 'an element or null', target);

  // Kits keep their elements on the object that they hand out. A hidden input lies beside the visible control.
  const held: Element | undefined = Object.values(target).find(member => member?.nodeType === 1);

  return (held?.hasAttribute('aria-hidden') ? held.parentElement : held) ?? null;
}

export function isComponent(target: ControlTarget): target is { readonly $el: any } {
  return '$el' in Object(target);
}
