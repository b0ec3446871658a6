// What `vuePlugin` and `solidPlugin` do. A proxy around the prototype of the form's fields sees each read of a built-in
// member, whichever plugin adds it and whenever, and forms without one of these plugins pay nothing for it.

import { computed, type ReadonlySignal } from '@preact/signals-core';
import { install, onStateRead } from '../../core/plugin/index.js';
import {
  baselineCopier,
  type FieldNode,
  findBoundMethod,
  type Form,
  NODE,
  replaceBoundMethod,
  slot,
  subtreeOf,
  substituteValues,
} from '../../core/tree/index.js';
import { copyProxies } from './copyProxies.js';
import { createFormFollowers } from './formFollowers.js';
import type { Framework } from './framework.js';
import { keepFocusFeature } from './keepFocus.js';
import { type Method, READERS, resultOf, rowArrangement } from './readers.js';

const CONSTANTS = /* @__PURE__ */ new Set(['id', 'rootField', 'valueAccessor', '__v_skip']);

const TAKES_CALLBACK = /^(addRule|(hide|disable|readonly)When)$/;

const TAKES_BASELINE = /^(rebase|setInitialValue)$/;

/** For each member of a field that a framework has read, the signal of its result. */
const sources = /* @__PURE__ */ slot<Record<string, ReadonlySignal>>(() => Object.create(null));

export function makeNative(form: Form, framework: Framework): void {
  const { members, inject, root } = form;
  const { isTracking, observe, untrack } = framework;
  const wrap = createWrapper(form, framework);
  const wrappers = new WeakSet<Method>();

  function get(_members: object, name: string | symbol, field: { [NODE]?: FieldNode }): unknown {
    const member = Reflect.get(members, name, field);

    if (typeof name === 'symbol' || name in Object.prototype || !field[NODE]) {
      return member;
    }
    const node = field[NODE];

    if (typeof member === 'function' && member === findBoundMethod(node, name)) {
      if (wrappers.has(member)) {
        return member;
      }
      const wrapper = wrap(node, name, member);

      wrappers.add(wrapper);
      replaceBoundMethod(node, name, wrapper);
      return wrapper;
    }
    if (name in members && !CONSTANTS.has(name) && isTracking()) {
      observe((sources(node)[name] ??= computed(() => Reflect.get(members, name, node.field))));
    }
    return member;
  }

  form.members = new Proxy(members, { get });
  subtreeOf(root).forEach(node => Object.setPrototypeOf(node.field, form.members));
  onStateRead.listen(form, source => {
    if (isTracking()) {
      observe(source);
    }
  });

  // A field is often made by a read in a template, which must not come to depend on what its plugins read.
  form.inject = field => untrack(() => inject(field));

  baselineCopier(form).copy = value => copyProxies(value, framework.isProxy);
  untrack(() => substituteValues(root, baselineCopier(form).copy!));
  install(form, keepFocusFeature);
}

/** Returns the function that makes a method of a field fit for the framework. */
function createWrapper(form: Form, framework: Framework) {
  const { isTracking, observe, untrack } = framework;
  const addFollower = createFormFollowers(form, framework);

  function sourceOf(node: FieldNode, name: string, method: Method, args: unknown[]): ReadonlySignal {
    if (name === 'at') {
      return rowArrangement(node);
    }
    return args.length ? resultOf(() => method(...args)) : (sources(node)[name] ??= resultOf(method));
  }

  return (node: FieldNode, name: string, method: Method): Method => {
    if (READERS.test(name)) {
      return (...args) => {
        if (isTracking()) {
          observe(sourceOf(node, name, method, args));
        }
        return method(...args);
      };
    }
    // An effect that writes must not come to depend on what subscribers and validators read.
    const act: Method = (...args) => untrack(() => method(...args));

    if (TAKES_CALLBACK.test(name)) {
      return (original, ...rest) => addFollower(node, original, callback => act(callback, ...rest));
    }
    // Copied while the caller still tracks, so that an effect around `rebase(store)` follows all of the store.
    return TAKES_BASELINE.test(name) ? value => act(copyProxies(value, framework.isProxy)) : act;
  };
}
