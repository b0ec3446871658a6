// What a built-in plugin is made of: features, each installed once for a form, and an injector that installs them.

import { type FieldNode, type Form, formSlot, nodeOf } from '../tree/index.js';
import type { Field, PluginInjector } from '../types/index.js';

/** Sets a form up for a built-in plugin, or for a part that several share. */
export type Feature = (form: Form) => void;

const installed = formSlot<Set<Feature>>(() => new Set());

const builtIn = new WeakSet<object>();

/** Installs each feature unless the form has it, which is what lets plugins be repeated and come in any order. */
export function install(form: Form, ...features: Feature[]): void {
  for (const feature of features) {
    if (!installed(form).has(feature)) {
      installed(form).add(feature);
      feature(form);
    }
  }
}

/** Makes the injector of a built-in plugin. It installs the feature for the first field, and calls `each` for all. */
export function injectorOf(feature: Feature, each?: (node: FieldNode) => void): PluginInjector<any, any> {
  function inject(field: unknown): void {
    const node = nodeOf(field, 'A plugin injector');

    install(node.form, feature);
    each?.(node);
  }
  builtIn.add(inject);
  return inject;
}

/** Hands a field to each injector. One that returns a built-in injector is a plugin that lacks its parentheses. */
export function applyInjectors(injectors: readonly ((field: Field) => any)[], field: Field): void {
  for (const inject of injectors) {
    if (builtIn.has(inject(field))) {
      throw new TypeError('A plugin must be called: pass formPlugin(), not formPlugin');
    }
  }
}
