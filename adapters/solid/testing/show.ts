import type { JSX } from 'solid-js';
import { render } from 'solid-js/web';
import { createContainer, disposeOnce } from '../../testing/support.ts';
import { flush } from './version.ts';

/** Renders a component until `unmount` is called, or the test ends. */
export function show(component: () => JSX.Element): HTMLElement & { unmount(): void } {
  const element = createContainer();
  const unmount = disposeOnce(render(component, element));

  flush();
  return Object.assign(element, { unmount });
}
