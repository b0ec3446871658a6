import type { Signal } from '@preact/signals-core';
import { expectArgument } from '../calls/index.js';
import type { Subscribers } from '../events/index.js';
import type { Field, ValueAccessor } from '../types/index.js';

/** The one own property that a field starts with. Views forward it, so a view is accepted wherever a field is. */
export const NODE: unique symbol = Symbol('node');

/** What all fields of one tree share. */
export interface Form {
  root: FieldNode;
  accessor: ValueAccessor;
  /** Hands a new field to each of the form's plugins. */
  inject(field: Field): void;
  /** The prototype of this form's fields, where built-in plugins put their members. */
  members: object;
  slots?: unknown[];
}

/** The state behind a field. It is an object of its own, so that no name that a plugin picks can collide with it. */
export class FieldNode {
  readonly form: Form;
  readonly field: Field;
  readonly depth: number;
  /** Null at the root, and for a row that was removed. */
  parent: FieldNode | null;
  key: any;
  childNodes: Map<unknown, FieldNode> | undefined;

  /** Lacks the values of `unmerged`, so call `readValue`. Its kind, and an array's length, are always current. */
  stored: any;
  /** Whether `stored` is a copy that nobody has read yet, and so may still be changed in place. */
  isPrivate = false;
  /** The children whose values are not yet in `stored`. */
  unmerged: FieldNode[] | undefined;
  isUnmerged = false;
  isTransient = false;
  /** While the field is transient, the value that its parent sees. */
  sharedValue: unknown;
  valueSignal: Signal<unknown> | undefined;

  subscribers: Subscribers | undefined;
  boundMethods: Record<string, unknown> | undefined;
  slots: unknown[] | undefined;

  constructor(form: Form, parent: FieldNode | null, key: unknown, value: unknown) {
    const field = Object.create(form.members);
    field[NODE] = this;

    this.form = form;
    this.field = field;
    this.depth = parent ? parent.depth + 1 : 0;
    this.parent = parent;
    this.key = key;
    this.stored = value;
  }
}

/** Returns the node behind a field, or behind a view of it. */
export function nodeOf(field: unknown, call: string): FieldNode {
  const node = (field as { [NODE]?: FieldNode } | null | undefined)?.[NODE];
  expectArgument(node, call, 'a field', field);
  return node;
}

/** The built-in method of this name, bound to its field on first use. */
export function bindMethod(node: FieldNode, name: string, method: (node: FieldNode) => unknown): unknown {
  return ((node.boundMethods ??= {})[name] ??= method.bind(undefined, node));
}

/** The built-in method of this name, if the field has handed it out. */
export function findBoundMethod(node: FieldNode, name: string): unknown {
  return node.boundMethods?.[name];
}

/** Has the field hand out this function in place of the built-in method. */
export function replaceBoundMethod(node: FieldNode, name: string, method: unknown): void {
  (node.boundMethods ??= {})[name] = method;
}
