import type { Ref } from 'vue';
import type { Field } from '../../core/types/index.js';
import { checkSelector, createKeeper, type Equality } from '../shared/selector.js';
import { type FieldSource, useComputed, useCurrentField } from './observer.js';

/**
 * Returns a ref of `select(field)`. `select` may read any fields or signals, and Vue's own state.
 *
 * @param isEqual Tells whether a new result is as good as the last, which is then kept. SameValueZero by default.
 */
export function useFieldSelector<F extends Field, T>(
  field: F,
  select: (field: F) => T,
  isEqual?: Equality<T>
): Readonly<Ref<T>>;

/** Returns a ref of `select(field)`, for whichever field the ref or getter holds. */
export function useFieldSelector<F extends Field, T>(
  field: FieldSource<F>,
  select: (field: F) => T,
  isEqual?: Equality<T>
): Readonly<Ref<T>>;

export function useFieldSelector<T>(
  field: FieldSource<Field>,
  select: (field: Field) => T,
  isEqual?: Equality<T>
): Readonly<Ref<T>> {
  const current = useCurrentField(field, 'useFieldSelector');
  const equality = checkSelector(select, isEqual);
  const keep = createKeeper<T>();

  return useComputed(() => keep(select(current()), equality));
}
