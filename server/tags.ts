// Two branches of a union may split one name in different ways, so the tag is read before the names under it.

import type { Shape } from '../plugins/jsonSchema/shape.js';
import { narrowBranches } from '../plugins/jsonSchema/unions.js';
import type { Narrow } from './names.js';

/** Whether an entry, or the lack of one, is what a control posts for this option. */
export function spells(entry: unknown, option: unknown): boolean {
  return entry === String(option) || entry === (option === true ? 'on' : option === false ? undefined : null);
}

export function narrowByPostedTags(body: Iterable<[string, unknown]>): Narrow {
  let entries: Map<string, unknown> | undefined;

  function narrow(shape: Shape, prefix: string): Shape {
    const byName = (entries ??= new Map(body));
    const objects = narrowBranches(
      shape.filter(branch => branch.isKeyed),
      { has: () => false, holds: (key, option) => spells(byName.get(prefix + key), option) }
    );
    return shape.filter(branch => !branch.isKeyed || objects.includes(branch));
  }

  return (shape, parts, end) =>
    shape.length > 1 && shape.filter(branch => branch.isKeyed).length > 1
      ? narrow(shape, end ? parts.slice(0, end).join('.') + '.' : '')
      : shape;
}
