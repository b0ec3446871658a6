import type { Accessor } from 'solid-js';
import type { Field } from '../../core/types/index.js';
import { checkSelector, type Equality } from '../shared/selector.js';
import { type FieldSource, useComputed, useCurrentField } from './observer.js';

/**
 * Returns an accessor of `select(field)`. `select` may read any fields or signals, Solid's too.
 *
 * @param isEqual Tells whether a new result is as good as the last, which is then kept. SameValueZero by default.
 */
export function useFieldSelector<F extends Field, T>(
  field: FieldSource<F>,
  select: (field: F) => T,
  isEqual?: Equality<T>
): Accessor<T> {
  const current = useCurrentField(field, 'useFieldSelector');

  return useComputed(() => select(current()), checkSelector(select, isEqual));
}
