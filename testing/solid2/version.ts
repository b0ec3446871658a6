// adapters/solid/testing/version.ts, for Solid 2.

import { createStore as createDraftStore, onSettled } from 'solid-js';

export { createTrackedEffect as createEffect, Errored as ErrorBoundary, flush } from 'solid-js';

export { createDraftStore };

export function onMount(callback: () => void): void {
  onSettled(() => void callback());
}

export function createStore(initial: object) {
  const [store, setStore] = createDraftStore(initial);

  return [store, (changes: object) => setStore(draft => void Object.assign(draft, changes))] as const;
}

export function providerOf<T>(context: T): T {
  return context;
}
