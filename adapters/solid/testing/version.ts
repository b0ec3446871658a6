// What the tests need of Solid that its versions spell differently. On Solid 2, testing/solid2/version.ts stands in.

import type { Context } from 'solid-js';
import { createStore, produce } from 'solid-js/store';

export { createEffect, ErrorBoundary, onMount } from 'solid-js';
export { createStore };

export function createDraftStore<T extends object>(initial: T): [T, (edit: (draft: T) => void) => void] {
  const [store, setStore] = createStore(initial);
  return [store, edit => setStore(produce(edit))];
}

export function providerOf<T>(context: Context<T>) {
  return context.Provider;
}

/** Applies pending updates, of which Solid 1 has none. */
export function flush(): void {}
