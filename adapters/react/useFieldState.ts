import { useMemo, useSyncExternalStore } from 'react';
import type { Field } from '../../core/types/index.js';
import { createView, fieldOf } from '../shared/view.js';
import { createObserver } from './observer.js';

/**
 * Returns a view of the field, with the same members. The component renders again when a property that was read from
 * the view changes, and then gets a new view, so that whatever was memoised on the old one is worked out again.
 */
export function useFieldState<F extends Field>(field: F): F {
  const target = fieldOf(field, 'useFieldState');
  const { subscribe, getSnapshot } = useMemo(() => createObserver(observe => createView(target, observe)), [target]);

  return useSyncExternalStore(subscribe, getSnapshot, getSnapshot);
}
