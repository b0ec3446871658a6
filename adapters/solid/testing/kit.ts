import { type Component, createComponent } from 'solid-js';
import { hydrate, render } from 'solid-js/web';
import type { Kit } from '../../testing/kit.ts';
import { createContainer, disposeOnce } from '../../testing/support.ts';
import * as components from './components.tsx';
import { createStore, flush } from './version.ts';

export const kit: Kit = {
  rendersPerUpdate: 1,
  async act(change) {
    await change();
    flush();
  },
  mount(name, initialProps, served) {
    const element = served ?? createContainer();
    const [props, setProps] = createStore<any>({ ...initialProps });

    // What Solid's hydration script sets up in a real page.
    Object.assign(globalThis, { _$HY: { events: [], completed: new WeakSet(), r: {} } });

    const dispose = (served ? hydrate : render)(() => createComponent(components[name] as Component, props), element);

    flush();
    return { element, unmount: disposeOnce(dispose), update: next => kit.act(() => setProps(next)) };
  },
};
