import { action } from '@preact/signals-core';
import { expectArgument } from '../../core/calls/index.js';
import { isFieldInvalid } from '../../core/errors/index.js';
import { defineMembers, install } from '../../core/plugin/index.js';
import { type FieldNode, type Form, subtreeOf } from '../../core/tree/index.js';
import type { Field, PluginInjector, PluginOf } from '../../core/types/index.js';
import { areasOf, bindingsOf, elementInjectorOf, type ElementMembers, elementsFeature } from '../elements/elements.js';
import { boxOf, inReadingOrder } from './layout.js';

/** How to scroll, and how to order the fields. */
export interface ScrollToErrorOptions extends ScrollIntoViewOptions {
  /** The order of fields that are on one line. The default is the direction of the text around them. */
  direction?: 'ltr' | 'rtl';
}

/** The members that `scrollToErrorPlugin` adds. */
export interface ScrollToErrorPlugin extends ElementMembers {
  /**
   * Scrolls to an invalid field at or under this one. Fields whose elements are hidden or detached are skipped.
   *
   * @param index Which one, in on-screen order. A negative index counts from the end.
   * @param options `alignToTop` or the options, as `scrollIntoView` takes them.
   * @returns The field, or `null` if there is none at that index.
   */
  scrollToError(index?: number, options?: boolean | ScrollToErrorOptions): Field<any, PluginOf<this>> | null;
}

/** Scrolls to fields that another plugin, such as `errorsPlugin`, holds invalid. */
export function scrollToErrorPlugin(): PluginInjector<ScrollToErrorPlugin> {
  return elementInjectorOf(scrollToErrorFeature);
}

function scrollToErrorFeature(form: Form): void {
  install(form, elementsFeature);
  defineMembers(form.members, {}, { scrollToError: action(scrollToError) });
}

function scrollToError(root: FieldNode, index = 0, options?: boolean | ScrollToErrorOptions): Field | null {
  const direction = typeof options === 'object' ? options?.direction : undefined;

  expectArgument(Number.isInteger(index), 'scrollToError', 'an integer index', index);
  expectArgument(
    [undefined, 'ltr', 'rtl'].includes(direction),
    'scrollToError',
    'the direction "ltr" or "rtl"',
    direction
  );

  const shown = subtreeOf(root)
    .filter(node => bindingsOf(node).length && isFieldInvalid(node))
    .flatMap(node =>
      areasOf(node).flatMap(element => {
        const box = element.isConnected && boxOf(element);
        return box ? { node, element, box } : [];
      })
    );
  const ordered = inReadingOrder(shown, (direction ?? directionAround(shown[0]?.element)) === 'rtl');

  // A group counts once, where its first element is.
  const node = [...new Set(ordered.map(item => item.node))].at(index);

  ordered.find(item => item.node === node)?.element.scrollIntoView(options);
  return node?.field ?? null;
}

/** Asks the parent, since an input for an email address or a phone number often has a direction of its own. */
function directionAround(element: Element | undefined): string | undefined {
  return element?.ownerDocument.defaultView?.getComputedStyle(element.parentElement ?? element).direction;
}
