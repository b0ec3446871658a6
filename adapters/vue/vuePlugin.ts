import { isProxy } from 'vue';
import { injectorOf } from '../../core/plugin/index.js';
import type { Form } from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { makeNative } from '../shared/nativeForm.js';
import { observe } from './links.js';
import { onEnd } from './onEnd.js';
import { isTracking, track, untrack } from './tracking.js';

/**
 * Makes a form a part of Vue's state. Templates, computed refs and watchers follow all that they read of its fields,
 * and its rules and conditions follow the refs, props and stores that they read.
 */
export function vuePlugin(): PluginInjector {
  return injectorOf(vueFeature);
}

function vueFeature(form: Form): void {
  makeNative(form, { isTracking, observe, untrack, track, isProxy, onEnd });
}
