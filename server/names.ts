// A name is a path joined by dots. A key may hold dots too, so only the schema can say where one ends.

import type { Branch, Shape } from '../plugins/jsonSchema/shape.js';

export function isIndexText(key: string): boolean {
  return /^(0|[1-9]\d*)$/.test(key);
}

/** The branches that are left of a shape at the place that these parts of a name lead to. */
export type Narrow = (shape: Shape, parts: readonly string[], end: number) => Shape;

/** The keys that a name stands for, or undefined if the schema has no place for such an entry. */
export function pathOfName(root: Shape, name: string, isEmpty: boolean, narrow: Narrow): string[] | undefined {
  // React adds these to the post of a server action.
  if (name.startsWith('$ACTION_')) {
    return undefined;
  }
  if (name === 'value' && !root.some(branch => branch.isKeyed)) {
    return [];
  }
  const parts = name.split('.');

  if (parts.includes('__proto__')) {
    return undefined;
  }
  /** The shapes that led nowhere from each part. Without them, nested records would try every way to split a name. */
  const deadEnds: Set<Shape>[] = [];

  function follow(shape: Shape, start: number): string[] | undefined {
    if (start === parts.length) {
      return shape.some(branch => isEmpty || takesEntries(branch)) ? [] : undefined;
    }
    if (deadEnds[start]?.has(shape)) {
      return undefined;
    }
    for (const branch of narrow(shape, parts, start)) {
      for (const end of keyEnds(branch, parts, start)) {
        const key = parts.slice(start, end).join('.');
        const path = follow(branch.at(key), end);

        if (path) {
          path.unshift(key);
          return path;
        }
      }
    }
    (deadEnds[start] ??= new Set()).add(shape);
    return undefined;
  }
  return follow(root, 0);
}

/** Where the key that starts at this part may end: first as a declared key, longest first, and then as a record's. */
function* keyEnds(branch: Branch, parts: readonly string[], start: number): Iterable<number> {
  if (branch.kind === 'any' || (branch.isList && isIndexText(parts[start]!))) {
    yield start + 1;
  }
  let isDeclared = false;

  for (let end = Math.min(start + mostPartsInKey(branch), parts.length); end > start; end--) {
    if (branch.declares(parts.slice(start, end).join('.'))) {
      isDeclared = true;
      yield end;
    }
  }
  for (let end = start + 1; branch.isRecord && !isDeclared && end <= parts.length; end++) {
    yield end;
  }
}

const partCounts = new WeakMap<Branch, number>();

function mostPartsInKey(branch: Branch): number {
  if (!partCounts.has(branch)) {
    partCounts.set(
      branch,
      branch.keys.reduce((most, key) => Math.max(most, key.split('.').length), 0)
    );
  }
  return partCounts.get(branch)!;
}

export function isScalar(branch: Branch): boolean {
  return !branch.isKeyed && !branch.isList && branch.kind !== 'null';
}

/** A list of scalars takes entries under its own name, as a group of checkboxes posts them. */
function takesEntries(branch: Branch): boolean {
  return branch.isList ? branch.at(0).some(isScalar) : isScalar(branch);
}
