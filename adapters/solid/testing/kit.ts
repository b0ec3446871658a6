import { type Component, createComponent } from 'solid-js';
import { createStore } from 'solid-js/store';
import { hydrate, render } from 'solid-js/web';
import type { Kit } from '../../testing/kit.ts';
import { createContainer, disposeOnce } from '../../testing/support.ts';
import * as components from './components.tsx';

export const kit: Kit = {
  rendersPerUpdate: 1,
  act: async change => void (await change()),
  mount(name, initialProps, served) {
    const element = served ?? createContainer();
    const [props, setProps] = createStore<any>({ ...initialProps });

    // What Solid's hydration script sets up in a real page.
    Object.assign(globalThis, { _$HY: { events: [], completed: new WeakSet(), r: {} } });

    const dispose = (served ? hydrate : render)(() => createComponent(components[name] as Component, props), element);

    return { element, unmount: disposeOnce(dispose), update: async next => setProps(next) };
  },
};
