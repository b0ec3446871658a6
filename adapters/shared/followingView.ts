import type { Field } from '../../core/types/index.js';
import { isMethod, type Method, type Observe } from './readers.js';
import { createView } from './view.js';

/**
 * A view that stands, with its methods, for whichever field `current` returns at the time.
 *
 * @param untrack Hides reads from the framework. Taking a method needs no dependency, since the method follows.
 */
export function createFollowingView<F extends Field>(
  current: () => F,
  observe: Observe,
  untrack: <T>(read: () => T) => T = read => read()
): F {
  const methods = new Map<string, Method>();
  let shown: { field: F; view: any } | undefined;

  function currentView(): any {
    const field = current();

    if (shown?.field !== field) {
      shown = { field, view: createView(field, observe) };
    }
    return shown.view;
  }

  function hasMethod(name: string): boolean {
    const field: any = current();
    return isMethod(field, name, field[name]);
  }

  return new Proxy<any>(
    {},
    {
      get(_, name) {
        if (typeof name === 'symbol' || !untrack(() => hasMethod(name))) {
          return currentView()[name];
        }
        if (!methods.has(name)) {
          methods.set(name, (...args) => currentView()[name](...args));
        }
        return methods.get(name);
      },
      set: (_, name, value) => Reflect.set(current(), name, value),
      has: (_, name) => name in current(),
      ownKeys: () => Reflect.ownKeys(current()),
      getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(current(), name),
      getPrototypeOf: () => Reflect.getPrototypeOf(current()),
    }
  );
}
