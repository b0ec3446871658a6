import * as React from 'react';
import { createContext, useContext, useInsertionEffect, useSyncExternalStore } from 'react';
import type { Form } from '../../core/tree/index.js';
import type { Observer } from './observer.js';
import { hasServerState, keepServerState } from './serverState.js';

// React asks for a server snapshot in `renderToString` too, which a page may call long after it was hydrated. Only
// that renderer takes a context's default from this second property.
const IsRenderingToString = /* @__PURE__ */ (() => Object.assign(createContext(false), { _currentValue2: true }))();

// React looks at every sibling that has read a context whenever one of them renders. With `use`, which React 18 lacks,
// only a server and a hydration read it.
function useRendererCheck(): () => boolean {
  const { use } = React as Partial<typeof React>;

  if (use) {
    return () => use(IsRenderingToString);
  }
  const isRenderingToString = useContext(IsRenderingToString);
  return () => isRenderingToString;
}

/**
 * `useSyncExternalStore` for the state of a form.
 *
 * @param getLateSnapshot Stands in for `getSnapshot` in a component that is hydrated after others of this form.
 */
export function useStore<T>(form: Form, { subscribe, getSnapshot }: Observer<T>, getLateSnapshot: () => T): T {
  const isRenderingToString = useRendererCheck();
  let isHydrating = false;
  let late: [T] | undefined;

  const snapshot = useSyncExternalStore(subscribe, getSnapshot, () => {
    isHydrating = true;
    return hasServerState(form) && !isRenderingToString() ? (late ??= [getLateSnapshot()])[0] : getSnapshot();
  });

  // This kind of effect comes before all that may write.
  useInsertionEffect(() => {
    if (isHydrating) {
      keepServerState(form);
    }
  }, []);
  return snapshot;
}
