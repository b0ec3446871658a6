import type { FieldNode } from '../../core/tree/index.js';

/** Holds `onServer` while React hydrates a part of a page whose form may have changed since the server rendered it. */
export const hydration: { onServer?: ((node: FieldNode, name: string, current: any) => any) | undefined } = {};

/** What to render for a property of a field. That is its current value, unless such a part is being hydrated. */
export function asRendered<T>(node: FieldNode, name: string, current: T): T {
  return hydration.onServer ? hydration.onServer(node, name, current) : current;
}
