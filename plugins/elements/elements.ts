// The one record of which elements belong to a field. Every DOM plugin learns of them here, so they share one `ref`.

import { action, type Signal, signal } from '@preact/signals-core';
import { attempt } from '../../core/events/index.js';
import { defineMembers, type Feature, injectorOf } from '../../core/plugin/index.js';
import {
  type FieldNode,
  findBoundMethod,
  type Form,
  formSlot,
  type FormSlot,
  type Slot,
  slot,
  state,
} from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { areaOf, elementOf, isComponent, type ControlTarget } from './refTarget.js';

export { elementOf, type RefTarget } from './refTarget.js';

/** The members that all DOM plugins share. */
export interface ElementMembers {
  /** What was given to `ref`, else the first of the field's other elements, or `null`. */
  readonly element: Element | null;

  /**
   * Binds a control to this field: its element, a wrapper around it, a Vue component, or any object with `focus()`.
   * `null` releases it, and removes every listener.
   */
  get ref(): (element: ControlTarget) => void;

  /** A plugin may wrap it. */
  set ref(wrapper: (element: Element | null) => void);
}

/** One control of a field. */
export interface Binding {
  readonly key: unknown;
  readonly target: NonNullable<ControlTarget>;
  /** The element that plugins read, write and validate. */
  readonly element: Element | null;
  /** The element in which the control lies, as far as that can be told. */
  readonly area: Element | null;
  /** Whether the control tells of its edits and blurs by itself, as one of `useControl` does. */
  readonly isSelfReporting: boolean;
  readonly cleanups: (() => void)[];
}

/** Is given each element as it is bound, and may return what undoes its work. */
export type ElementBinder = (node: FieldNode, element: Element, binding: Binding) => (() => void) | void;

/** The key of the element that is given to `ref`. */
const MAIN = Symbol();

const NONE: readonly never[] = Object.freeze([]);

export const elementBinders: FormSlot<Set<ElementBinder>> = formSlot(() => new Set());

/** These are given each binding's `area`. */
export const areaBinders: FormSlot<Set<ElementBinder>> = formSlot(() => new Set());

/** That of `ref` comes first, then the others in the order in which they were bound. */
const bindings = slot((): Binding[] => []);

/** The `element` of each of a field's bindings. */
export const elementsOf: Slot<Signal<readonly Element[]>> = state<readonly Element[]>(NONE);

/** Not derived, since a computed that nobody reads again would keep a released element alive. */
const mainElement = slot(node => signal(mainElementOf(node)));

/** Subscribes to nothing. */
export function bindingsOf(node: FieldNode): readonly Binding[] {
  return bindings.find(node) ?? NONE;
}

export function areasOf(node: FieldNode): Element[] {
  return bindingsOf(node).flatMap(({ area }) => area ?? []);
}

function mainElementOf(node: FieldNode): unknown {
  const given = bindingsOf(node).map(({ target }) => (isComponent(target) ? elementOf(target) : target));

  return given.find(Boolean) ?? null;
}

/** Binds a control under a key, in place of the one that had the key. */
export const bindElement: (node: FieldNode, key: unknown, target: ControlTarget, isSelfReporting?: boolean) => void =
  action((node: FieldNode, key: unknown, target: ControlTarget, isSelfReporting = false) => {
    const area = target ? areaOf(target) : null;
    const all = bindings(node);
    const index = all.findIndex(binding => binding.key === key);
    const previous = all[index];

    if (previous ? previous.target === target && previous.area === area : !target) {
      return;
    }
    const element = isSelfReporting ? null : elementOf(target);
    const added: Binding[] = target ? [{ key, target, element, area, isSelfReporting, cleanups: [] }] : [];

    all.splice(previous ? index : key === MAIN ? 0 : all.length, previous ? 1 : 0, ...added);
    publish(node, all);
    previous?.cleanups.forEach(cleanup => attempt(cleanup, undefined));

    for (const binding of added) {
      runBinders(areaBinders, node, area, binding);
      runBinders(elementBinders, node, element, binding);
    }
  });

function publish(node: FieldNode, all: readonly Binding[]): void {
  const elements: Element[] = [];
  const main = mainElement.find(node);

  for (const { element } of all) {
    if (element && !elements.includes(element)) {
      elements.push(element);
    }
  }
  elementsOf(node).value = elements;

  if (main) {
    main.value = mainElementOf(node);
  }
}

function runBinders(binders: typeof elementBinders, node: FieldNode, element: Element | null, binding: Binding): void {
  function run(bind: ElementBinder): void {
    const cleanup = bind(node, element!, binding);

    if (cleanup) {
      binding.cleanups.push(cleanup);
    }
  }
  if (element) {
    binders.find(node.form)?.forEach(bind => attempt(run, bind));
  }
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
