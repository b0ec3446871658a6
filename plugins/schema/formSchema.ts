// What a form keeps for each of its schemas.

import { type Signal, signal } from '@preact/signals-core';
import { type FieldNode, type Form, formSlot, type FormSlot } from '../../core/tree/index.js';
import type { Dialect } from './dialect.js';
import type { PartTree } from './parts/part.js';

export interface FormSchema {
  /** Over the value that the form holds. */
  tree: PartTree;
  /** Over the value that a submit would take. It is made once `isValid` meets a transient field. */
  treeAhead?: PartTree | undefined;
  /** The fields that may be transient. They are looked for once `isValid` is read. */
  transients?: Set<FieldNode>;
}

/** The form's first schema, which is the one that gives the output. */
export const firstSchema: FormSlot<Signal<PartTree | undefined>> = formSlot(() => signal());

/** The dialect of the schema that the form has now, if any. Subscribes to it. */
export function currentDialect(form: Form): Dialect<any> | undefined {
  return firstSchema(form).value?.dialect;
}

/** The schema that the form has now, as the user gave it, or undefined. Subscribes to it. */
export function currentSchema(form: Form): unknown {
  return currentDialect(form)?.schema;
}
