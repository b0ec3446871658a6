import type { Field, PLUGIN } from '../../core/types/index.js';
import { createFollowingView } from '../shared/followingView.js';
import { createView } from '../shared/view.js';
import { type FieldSource, useCurrentField, useObserver } from './observer.js';

declare module '@vue/reactivity' {
  // Vue leaves fields as they are in `ref()` and `reactive()`. This tells its types so.
  interface RefUnwrapBailTypes {
    fieldtree: { readonly [PLUGIN]: unknown };
  }
}

/** Returns a view of the field, with the same members. Like props, its properties are reactive where they are read. */
export function useFieldState<F extends Field>(field: F): F;

/** Returns a view of whichever field the ref or getter holds. Its properties are reactive where they are read. */
export function useFieldState<F extends Field>(field: FieldSource<F>): F;

export function useFieldState(field: FieldSource<Field>): Field {
  return useView(field, 'useFieldState');
}

export function useView(source: FieldSource<Field>, call: string): Field {
  const current = useCurrentField(source, call);
  const { observe, release } = useObserver();
  let shown = current();

  function follow(): Field {
    if (shown !== current()) {
      shown = current();
      release();
    }
    return shown;
  }
  return shown === source ? createView(shown, observe) : createFollowingView(follow, observe);
}
