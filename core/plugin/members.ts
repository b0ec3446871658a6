// How members get onto fields. Built-in ones live on a prototype, since closures for every field would dominate the
// cost of making fields.

import { bindMethod, type FieldNode, NODE } from '../tree/index.js';

type Properties = Record<string, (node: FieldNode) => unknown>;
type Methods = Record<string, (node: FieldNode, ...args: any[]) => unknown>;
type Getter = () => unknown;
type Host = { [NODE]: FieldNode };

/**
 * Adds read-only properties, and methods that are bound to their field on first use. A method can be assigned to, so
 * that a plugin can wrap it. Methods that write must be actions: batched, and untracked.
 */
export function defineMembers(target: object, properties: Properties, methods: Methods = {}): void {
  for (const [name, read] of Object.entries(properties)) {
    defineAccessor(target, name, getterOf(read), refuseAssignment);
  }
  for (const [name, method] of Object.entries(methods)) {
    defineAccessor(target, name, methodGetterOf(name, method), hide);
  }
}

/** Adds properties whose names a user's plugin may have too. Assigning to one hides it on that field. */
export function defineHideableProperties(target: object, properties: Properties): void {
  for (const [name, read] of Object.entries(properties)) {
    defineAccessor(target, name, getterOf(read), hide);
  }
}

function defineAccessor(target: object, name: string, get: Getter, assign: typeof hide): void {
  Object.defineProperty(target, name, {
    configurable: true,
    get,
    set(this: Host, value: unknown) {
      assign(this, name, value);
    },
  });
}

function getterOf(read: Properties[string]): Getter {
  return function (this: Host) {
    return read(this[NODE]);
  };
}

function methodGetterOf(name: string, method: Methods[string]): Getter {
  function unbound(this: Host, ...args: unknown[]): unknown {
    return method(this[NODE], ...args);
  }

  // Vitest's `spyOn` calls the getter with no field, and then calls what it got on the field.
  return function (this: Host | undefined) {
    return this?.[NODE] ? bindMethod(this[NODE], name, method) : unbound;
  };
}

function refuseAssignment(_field: object, name: string): never {
  const advice = name === 'value' ? 'call setValue()' : 'change it through a method, or replace it with defineState()';

  throw new TypeError(`field.${name} is read-only: ${advice}`);
}

function hide(field: object, name: string, value: unknown): void {
  Object.defineProperty(field, name, { value, configurable: true, enumerable: true, writable: true });
}
