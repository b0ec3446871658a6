import { useInsertionEffect, useMemo, useRef } from 'react';
import { nodeOf } from '../../core/tree/index.js';
import type { Field } from '../../core/types/index.js';
import { createView } from '../shared/view.js';
import { createObserver } from './observer.js';
import { readOnServer } from './serverState.js';
import { useStore } from './useStore.js';

/**
 * Returns a view of the field, with the same members. The component renders again when a property that was read from
 * the view changes, and then gets a new view, so that whatever was memoised on the old one is worked out again.
 */
export function useFieldState<F extends Field>(field: F): F {
  const node = nodeOf(field, 'useFieldState');
  const observer = useMemo(() => createObserver(observe => createView(node.field as F, observe)), [node]);
  const isCommitted = useRef(false);

  // An effect or a handler may keep the view that the component was hydrated with, and must read current state.
  useInsertionEffect(() => void (isCommitted.current = true), []);

  return useStore(
    node.form,
    observer,
    () =>
      new Proxy(observer.getSnapshot(), {
        get: (view: any, name) =>
          isCommitted.current ? view[name] : readOnServer(node.form, () => node.field[name as never]),
        set: (view, name, value) => Reflect.set(view, name, value),
      })
  );
}
