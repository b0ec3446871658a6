import { computed } from '@preact/signals-core';
import { expectFunction } from '../../core/calls/index.js';
import { nodeOf } from '../../core/tree/index.js';
import type { Field, PluginOf, ValueOf } from '../../core/types/index.js';

/**
 * Returns the same field, typed as the guard says, or `null` while its value fails the guard. It is for optional
 * objects and for the branches of a union. Inside a selector it wakes its reader only when the answer changes.
 */
export function narrow<F extends Field, Narrowed extends ValueOf<F>>(
  field: F,
  guard: (value: ValueOf<F>) => value is Narrowed
): Field<Narrowed, PluginOf<F>> | null;

export function narrow(field: Field, guard: (value: unknown) => boolean): Field | null {
  nodeOf(field, 'narrow');
  expectFunction(guard, 'narrow');

  return computed(() => !!guard(field.value)).value ? field : null;
}
