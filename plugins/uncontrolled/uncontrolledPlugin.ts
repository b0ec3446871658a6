import { expectArgument } from '../../core/calls/index.js';
import { defineHideableProperties, defineMembers, install } from '../../core/plugin/index.js';
import { type Form, formSlot, onWrite, slot } from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { createElementsValueAccessor, type ElementsValueAccessor } from '../controls/elementsValueAccessor.js';
import {
  bindElement,
  elementBinders,
  elementInjectorOf,
  type ElementMembers,
  elementsFeature,
  elementsOf,
  type RefTarget,
} from '../elements/elements.js';
import { bindControl, showWrite } from './uncontrolledSync.js';

/** The members that `uncontrolledPlugin` adds. */
export interface UncontrolledPlugin extends ElementMembers {
  /** All elements of this field: that of `ref` first, then the others in the order in which they were bound. */
  readonly targetElements: readonly Element[];

  /** Reads the value from the elements, and writes it to them. Assign it to give one field another accessor. */
  elementsValueAccessor: ElementsValueAccessor;

  /** Returns the ref for one member of a group, such as a radio. It is the same function for the same key. */
  refFor(key: unknown): (element: RefTarget) => void;
}

const settings = formSlot<{ accessor: ElementsValueAccessor }>(() => ({ accessor: createElementsValueAccessor() }));

const refs = slot(() => new Map<unknown, (element: RefTarget) => void>());

/**
 * Keeps a field's elements and its value in step, both ways, with no render.
 *
 * @param accessor Reads and writes the elements. The default is `createElementsValueAccessor()`.
 */
export function uncontrolledPlugin(accessor?: ElementsValueAccessor): PluginInjector<UncontrolledPlugin> {
  const isUsable =
    accessor === undefined || (typeof accessor?.get === 'function' && typeof accessor.set === 'function');

  expectArgument(isUsable, 'uncontrolledPlugin', 'an accessor with get() and set()', accessor);

  return elementInjectorOf(form => {
    install(form, elementsFeature, uncontrolledFeature);
    Object.assign(settings(form), accessor && { accessor });
  });
}

function uncontrolledFeature(form: Form): void {
  const binders = elementBinders(form);
  const others = [...binders];

  // First in any order of plugins, so that the others find element and field in step, also as they hear a keystroke.
  binders.clear();
  [bindControl, ...others].forEach(bind => binders.add(bind));
  onWrite.listen(form, showWrite);

  defineHideableProperties(form.members, { elementsValueAccessor: () => settings(form).accessor });
  defineMembers(
    form.members,
    { targetElements: node => elementsOf(node).value },
    {
      refFor(node, key) {
        if (!refs(node).has(key)) {
          refs(node).set(key, element => bindElement(node, key, element));
        }
        return refs(node).get(key);
      },
    }
  );
}
