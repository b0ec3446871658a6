// A view reads through to its field, so it is never out of date. All it adds is to tell a framework what was read.

import type { ReadonlySignal } from '@preact/signals-core';
import { NODE, nodeOf } from '../../core/tree/index.js';
import type { Field } from '../../core/types/index.js';
import { isSameList } from '../../core/values/index.js';
import { isMethod, type Method, type Observe, READERS, resultOf, rowArrangement } from './readers.js';

/** Returns the field itself, given a field or a view of it. */
export function fieldOf<F extends Field>(field: F, call: string): F {
  return nodeOf(field, call).field as F;
}

export function createView<F extends Field>(source: F, observe: Observe): F {
  const readers: Record<string, Method> = {};

  return new Proxy<any>(source, {
    get(field, name) {
      const member = field[name];

      if (typeof name === 'symbol' || !(name in field)) {
        return member;
      }
      if (!isMethod(field, name, member)) {
        observe(field.signal(name));
        return member;
      }
      return READERS.test(name) ? (readers[name] ??= observedReader(field, name, observe)) : member;
    },
    set: (field, name, value) => Reflect.set(field, name, value),
  });
}

function observedReader(field: any, name: string, observe: Observe): Method {
  const calls: { args: unknown[]; result: ReadonlySignal }[] = [];

  return (...args) => {
    const invoke = (): unknown => field[name](...args);

    if (name === 'at') {
      observe(rowArrangement(field[NODE]));
    } else {
      let call = calls.find(call => isSameList(call.args, args));

      if (!call) {
        calls.push((call = { args, result: resultOf(invoke) }));
      }
      observe(call.result);
    }
    return invoke();
  };
}
