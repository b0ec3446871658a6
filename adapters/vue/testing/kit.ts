import { type Component, createApp, createSSRApp, h, nextTick, shallowReactive } from 'vue';
import type { Kit } from '../../testing/kit.ts';
import { createContainer, disposeOnce } from '../../testing/support.ts';
import * as components from './components.ts';

export function render(component: Component, served?: HTMLElement): { element: HTMLElement; unmount(): void } {
  const element = served ?? createContainer();
  const app = (served ? createSSRApp : createApp)(component);

  app.mount(element);
  return { element, unmount: disposeOnce(app.unmount) };
}

export const kit: Kit = {
  rendersPerUpdate: 1,
  async act(change) {
    await change();
    await nextTick();
  },
  mount(name, initialProps, served) {
    const props = shallowReactive({ ...initialProps });

    return {
      ...render({ render: () => h(components[name] as Component, { ...props }) }, served),
      update: next => kit.act(() => Object.assign(props, next)),
    };
  },
};
