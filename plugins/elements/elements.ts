// The one record of which elements belong to a field. Every DOM plugin learns of them here, so they share one `ref`.

import { action, type Signal } from '@preact/signals-core';
import { expectArgument } from '../../core/calls/index.js';
import { attempt } from '../../core/events/index.js';
import { defineMembers, type Feature, injectorOf } from '../../core/plugin/index.js';
import { type FieldNode, findBoundMethod, type Form, type Slot, slot, state } from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';

/** An element, or a Vue component, whose root element is meant. */
export type RefTarget = Element | { readonly $el: any } | null;

/** The members that all DOM plugins share. */
export interface ElementMembers {
  /** The element that was given to `ref`, else the first of the field's other elements, or `null`. */
  readonly element: Element | null;

  /** Binds an element to this field. `null` releases it, and removes every listener. */
  get ref(): (element: RefTarget) => void;

  /** A plugin may wrap it. */
  set ref(wrapper: (element: Element | null) => void);
}

/** Is given each element as it is bound, and may return what undoes its work. */
export type ElementBinder = (node: FieldNode, element: Element) => (() => void) | void;

interface Binding {
  element: Element;
  cleanups: (() => void)[];
}

/** The key of the element that is given to `ref`. */
const MAIN = Symbol();

const NO_ELEMENTS: readonly Element[] = Object.freeze([]);

export const elementBinders: Slot<Set<ElementBinder>, Form> = slot<Set<ElementBinder>, Form>(() => new Set());

const bindings = slot(() => new Map<unknown, Binding>());

/** All elements of a field: that of `ref` first, then the others in the order in which they were bound. */
export const elementsOf: Slot<Signal<readonly Element[]>> = state(NO_ELEMENTS);

/** Not derived, since a computed that nobody reads again would keep a released element alive. */
const mainElement = state<Element | null>(null);

/** The root of a component that renders nothing, or several nodes, is no element. */
export function elementOf(target: RefTarget): Element | null {
  return typeof target === 'object' && target && '$el' in target ? (target.$el?.localName ? target.$el : null) : target;
}

/** Binds an element under a key, in place of the one that had the key. */
export const bindElement: (node: FieldNode, key: unknown, target: RefTarget) => void = action(
  (node: FieldNode, key: unknown, target: RefTarget) => {
    const element = elementOf(target);
    const byKey = bindings(node);
    const previous = byKey.get(key);

    expectArgument(!element || element.addEventListener, 'ref', 'an element or null', element);

    if (previous?.element === (element ?? undefined)) {
      return;
    }
    const cleanups: (() => void)[] = [];

    if (element) {
      byKey.set(key, { element, cleanups });
    } else {
      byKey.delete(key);
    }
    const elements = listElements(byKey);

    elementsOf(node).value = elements;
    mainElement(node).value = elements[0] ?? null;
    previous?.cleanups.forEach(cleanup => attempt(cleanup, undefined));

    if (element) {
      elementBinders(node.form).forEach(bind => attempt(() => cleanups.push(bind(node, element) ?? (() => {})), null));
    }
  }
);

function listElements(byKey: Map<unknown, Binding>): Element[] {
  const elements = byKey.has(MAIN) ? [byKey.get(MAIN)!.element] : [];

  byKey.forEach(({ element }) => elements.includes(element) || elements.push(element));
  return elements;
}

export function elementsFeature(form: Form): void {
  defineMembers(
    form.members,
    { element: node => mainElement(node).value },
    { ref: (node, element) => bindElement(node, MAIN, element) }
  );
}

/** Makes the injector of a plugin that uses `ref`. A `ref` that an earlier plugin of the user's assigned is kept. */
export function elementInjectorOf(feature: Feature): PluginInjector<any, any> {
  return injectorOf(feature, node => {
    const field: Partial<ElementMembers> = node.field as object;

    // One that wraps the built-in `ref` decides for itself what to pass on.
    const earlier = Object.hasOwn(field, 'ref') && !findBoundMethod(node, 'ref') && field.ref;

    if (earlier) {
      field.ref = element => {
        earlier(element);
        bindElement(node, MAIN, element);
      };
    }
  });
}

/** Adds a listener, and returns the function that removes it. */
export function listen(target: EventTarget, type: string, listener: (event: any) => void, capture = false): () => void {
  target.addEventListener(type, listener, capture);
  return () => target.removeEventListener(type, listener, capture);
}
