import { onScopeDispose, watchSyncEffect } from 'vue';
import { isServerRender } from './observer.js';

/** Calls back when the current scope ends, or on a server when the page has been rendered. */
export function onEnd(callback: () => void): void {
  if (isServerRender()) {
    // A server ends no scope, but it does stop its sync watchers.
    watchSyncEffect(onCleanup => onCleanup(callback));
  } else {
    onScopeDispose(callback, true);
  }
}
