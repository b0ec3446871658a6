import { createContext, useContext, useInsertionEffect, useSyncExternalStore } from 'react';
import type { Form } from '../../core/tree/index.js';
import type { Observer } from './observer.js';
import { hasServerState, keepServerState } from './serverState.js';

// React asks for a server snapshot in `renderToString` too, which a page may call long after it was hydrated. Only
// that renderer takes a context's default from this second property.
const IsRenderingToString = /* @__PURE__ */ (() => Object.assign(createContext(false), { _currentValue2: true }))();

/**
 * `useSyncExternalStore` for the state of a form.
 *
 * @param getLateSnapshot Stands in for `getSnapshot` in a component that is hydrated after others of this form.
 */
export function useStore<T>(form: Form, { subscribe, getSnapshot }: Observer<T>, getLateSnapshot: () => T): T {
  const isRenderingToString = useContext(IsRenderingToString);
  let isHydrating = false;
  let late: [T] | undefined;

  const snapshot = useSyncExternalStore(subscribe, getSnapshot, () => {
    isHydrating = true;
    return hasServerState(form) && !isRenderingToString ? (late ??= [getLateSnapshot()])[0] : getSnapshot();
  });

  // This kind of effect comes before all that may write.
  useInsertionEffect(() => {
    if (isHydrating) {
      keepServerState(form);
    }
  }, []);
  return snapshot;
}
