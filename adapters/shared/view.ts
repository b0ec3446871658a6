// A view reads through to its field, so it is never out of date. All it adds is to tell a framework what was read.

import { computed, type ReadonlySignal } from '@preact/signals-core';
import { callOrGet } from '../../core/calls/index.js';
import { derived, findBoundMethod, NODE, nodeOf, rowsMoved } from '../../core/tree/index.js';
import type { Field } from '../../core/types/index.js';
import { isSameList } from '../../core/values/index.js';

/** Makes the reader that is running depend on a signal. */
export type Observe = (source: ReadonlySignal) => void;

type Method = (...args: unknown[]) => unknown;

interface ViewState {
  source: Field | (() => Field);
  observe: Observe;
  methods?: Map<string, Method>;
}

/** Returns the field itself, given a field or a view of it. */
export function fieldOf<F extends Field>(field: F, call: string): F {
  return nodeOf(field, call).field as F;
}

/** Given a function, the view and its methods stand for whichever field that returns at the time. */
export function createView<F extends Field>(source: F | (() => F), observe: Observe): F {
  return new Proxy<any>({ source, observe }, traps);
}

const current = (view: ViewState): any => callOrGet(view.source);

const traps: ProxyHandler<ViewState> = {
  get(view, name) {
    const field = current(view);
    const member = field[name];

    if (typeof name === 'symbol' || !(name in field)) {
      return member;
    }
    if (!isMethod(field, name, member)) {
      view.observe(field.signal(name));
      return member;
    }
    if (field === view.source && !READERS.test(name)) {
      return member;
    }
    const methods = (view.methods ??= new Map());
    return methods.get(name) ?? methods.set(name, forward(view, name)).get(name);
  },
  set: (view, name, value) => Reflect.set(current(view), name, value),
  has: (view, name) => name in current(view),
  ownKeys: view => Reflect.ownKeys(current(view)),
  getOwnPropertyDescriptor: (view, name) => Reflect.getOwnPropertyDescriptor(current(view), name),
  getPrototypeOf: view => Reflect.getPrototypeOf(current(view)),
};

const READERS = /^(at$|get[A-Z])/;

// A state property may hold a function too. A method is either built in, or was assigned by a plugin.
function isMethod(field: any, name: string, member: unknown): boolean {
  return (
    typeof member === 'function' &&
    (member === findBoundMethod(field[NODE], name) || member === Reflect.getOwnPropertyDescriptor(field, name)?.value)
  );
}

const rowArrangement = derived(node => {
  rowsMoved.track(node);
  return {};
});

function forward(view: ViewState, name: string): Method {
  let calls: { field: Field; args: unknown[]; result: ReadonlySignal }[] = [];

  return (...args) => {
    const field = current(view);
    const invoke = (): unknown => field[name](...args);

    if (name === 'at') {
      view.observe(rowArrangement(field[NODE]));
    } else if (READERS.test(name)) {
      calls = calls.filter(call => call.field === field);
      let call = calls.find(call => isSameList(call.args, args));

      if (!call) {
        calls.push((call = { field, args, result: resultOf(invoke) }));
      }
      view.observe(call.result);
    }
    return invoke();
  };
}

// The `get…` methods build a new array each time, which is no change if it holds the same things.
function resultOf(invoke: () => unknown): ReadonlySignal {
  let last: unknown;

  return computed(() => {
    const next = invoke();
    return isSameResult(last, next) ? last : (last = next);
  });
}

function isSameResult(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) && isSameList(a, b);
}
