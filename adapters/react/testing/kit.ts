import { act, type ComponentType, createElement, Fragment, type ReactNode, StrictMode } from 'react';
import { createRoot, hydrateRoot, type Root } from 'react-dom/client';
import type { Kit } from '../../testing/kit.ts';
import { createContainer, disposeOnce } from '../../testing/support.ts';
import * as components from './components.tsx';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

export interface ReactKit extends Kit {
  render(
    node: ReactNode,
    served?: HTMLElement
  ): { element: HTMLElement; rerender(node: ReactNode): void; unmount(): void };
}

export function createKit(isStrict: boolean): ReactKit {
  const wrap = (node: ReactNode): ReactNode => createElement(isStrict ? StrictMode : Fragment, null, node);

  const render: ReactKit['render'] = (node, served) => {
    const element = served ?? createContainer();
    let root: Root;

    const rerender = (next: ReactNode): void => act(() => root.render(wrap(next)));
    const unmount = disposeOnce(() => act(() => root.unmount()));

    if (served) {
      act(() => void (root = hydrateRoot(served, wrap(node))));
    } else {
      root = createRoot(element);
      rerender(node);
    }
    return { element, rerender, unmount };
  };

  return {
    render,
    rendersPerUpdate: isStrict ? 2 : 1,
    act: change => act(async () => void (await change())),
    mount(name, props, served) {
      const component = components[name] as ComponentType<any>;
      const { element, rerender, unmount } = render(createElement(component, props), served);

      return {
        element,
        unmount,
        update: async next => rerender(createElement(component, (props = { ...props, ...next }))),
      };
    },
  };
}
