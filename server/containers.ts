// Which object or list of a shape the posted entries are for.

import type { Branch, Shape } from '../plugins/jsonSchema/shape.js';
import { narrowBranches } from '../plugins/jsonSchema/unions.js';
import { isIndexText, isScalar } from './names.js';
import type { Posted } from './posted.js';
import { shapeOfKind } from './sample.js';
import { spells } from './tags.js';

/** Undefined if they are for a scalar. */
export function containerFor(posted: Posted, shape: Shape): Branch | undefined {
  const list = shape.find(branch => branch.isList);
  const isOpen = shape.some(branch => branch.kind === 'any');

  if (posted.children) {
    const hasRows = [...posted.children.keys()].every(isIndexText);
    const declared = (hasRows ? list : undefined) ?? closestObject(posted, shape) ?? list;

    return declared ?? (isOpen ? shapeOfKind(hasRows ? 'array' : 'object')[0] : undefined);
  }
  const isRepeated = posted.entries!.length > 1;

  if (shape.some(isScalar)) {
    return isRepeated ? (list ?? (isOpen ? shapeOfKind('array')[0] : undefined)) : undefined;
  }
  return list ?? closestObject(posted, shape);
}

export function closestObject({ children }: Posted, shape: Shape): Branch | undefined {
  const branches = narrowBranches(
    shape.filter(branch => branch.isKeyed),
    {
      has: key => !!children?.has(key),
      holds: (key, option) => spells(children?.get(key)?.entries?.at(-1), option),
    }
  );
  // They agree on what was posted, so the one that asks for the least besides is the likeliest.
  return branches.reduce<Branch | undefined>((a, b) => (a && a.keys.length <= b.keys.length ? a : b), undefined);
}

/** The rows by their indexes. Where no name has one, each entry under the list's own name is a row. */
export function rowsOf({ children, entries = [] }: Posted, list: Branch): Map<number, Posted> {
  const rows: [number, Posted][] = children
    ? [...children].filter(([key]) => isIndexText(key)).map(([key, row]) => [+key, row])
    : entries.filter(entry => entry !== '').map((entry, index) => [index, { entries: [entry], isFilled: true }]);

  return new Map(rows.filter(([index]) => list.at(index).length));
}
