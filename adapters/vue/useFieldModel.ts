import { customRef, type Ref } from 'vue';
import { nodeOf } from '../../core/tree/index.js';
import type { Field } from '../../core/types/index.js';
import { createDeepModel } from './deepModel.js';
import { type FieldSource, useObserver } from './observer.js';
import { useView } from './useFieldState.js';

/** The options of `useFieldModel`. */
export interface FieldModelOptions {
  /** Makes a change inside the value an edit too, as in `v-model="address.city"` and `tags.push('new')`. */
  deep?: boolean | undefined;
}

/** Returns a writable ref of the field's value, for `v-model`. */
export function useFieldModel<F extends Field>(field: F, options?: FieldModelOptions): Ref<F['value']>;

/** Returns a writable ref of the value of whichever field the ref or getter holds, for `v-model`. */
export function useFieldModel<F extends Field>(field: FieldSource<F>, options?: FieldModelOptions): Ref<F['value']>;

export function useFieldModel(field: FieldSource<Field>, options?: FieldModelOptions): Ref<unknown> {
  const view = useView(field, 'useFieldModel');

  if (options?.deep) {
    const { read, write } = createDeepModel(useObserver().observe);
    const node = () => nodeOf(view, 'useFieldModel');

    return customRef(() => ({ get: () => read(node()), set: value => write(node(), value) }));
  }
  // A function that is assigned is the new value, and no updater.
  return customRef(() => ({ get: () => view.value, set: value => view.setValue(() => value) }));
}
