import { untrack } from 'solid-js';
import type { Field } from '../../core/types/index.js';
import { createFollowingView } from '../shared/followingView.js';
import { createView } from '../shared/view.js';
import { type FieldSource, observe, useCurrentField } from './observer.js';

/** Returns a view of the field, with the same members. Like props, its properties are reactive where they are read. */
export function useFieldState<F extends Field>(field: FieldSource<F>): F {
  const current = useCurrentField(field, 'useFieldState');
  const first = untrack(current);

  return first === field ? createView(first, observe) : createFollowingView(current, observe, untrack);
}
