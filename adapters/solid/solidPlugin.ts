import { getOwner, onCleanup, untrack } from 'solid-js';
import { injectorOf } from '../../core/plugin/index.js';
import type { Form } from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { makeNative } from '../shared/nativeForm.js';
import { observe } from './observer.js';
import { isProxy, isTracking, track } from './tracking.js';

/**
 * Makes a form a part of Solid's state. JSX, memos and effects follow all that they read of its fields, and its rules
 * and conditions follow the signals, props and stores that they read.
 */
export function solidPlugin(): PluginInjector {
  return injectorOf(solidFeature);
}

function solidFeature(form: Form): void {
  makeNative(form, { isTracking, observe, untrack, track, isProxy, onEnd });
}

function onEnd(callback: () => void): void {
  if (getOwner()) {
    onCleanup(callback);
  }
}
