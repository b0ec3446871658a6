import { customRef, type Ref } from 'vue';
import type { Field } from '../../core/types/index.js';
import type { FieldSource } from './observer.js';
import { useView } from './useFieldState.js';

/** Returns a writable ref of the field's value, for `v-model`. */
export function useFieldModel<F extends Field>(field: F): Ref<F['value']>;

/** Returns a writable ref of the value of whichever field the ref or getter holds, for `v-model`. */
export function useFieldModel<F extends Field>(field: FieldSource<F>): Ref<F['value']>;

export function useFieldModel(field: FieldSource<Field>): Ref<unknown> {
  const view = useView(field, 'useFieldModel');

  // A function that is assigned is the new value, and no updater.
  return customRef(() => ({ get: () => view.value, set: value => view.setValue(() => value) }));
}
