import { type Signal, signal } from '@preact/signals-core';
import { type Form, type Slot, slot } from '../../core/tree/index.js';
import type { Dialect } from './dialect.js';

/** The form's first schema, which is the one that gives the output. */
export const formDialect: Slot<Signal<Dialect<any> | undefined>, Form> = slot<Signal<Dialect<any> | undefined>, Form>(
  () => signal()
);

/** The schema that the form has now, as the user gave it, or undefined. Subscribes to it. */
export function currentSchema(form: Form): unknown {
  return formDialect(form).value?.schema;
}
