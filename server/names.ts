// A name is a path joined by dots. A key may hold dots too, so only the schema can say where one ends.

import type { Branch, Shape } from '../plugins/jsonSchema/shape.js';

/** Each way to end such a key must be matched by itself. */
const MAX_PARTS_FOR_PATTERN = 16;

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
  const keyOf = (start: number, end: number): string => parts.slice(start, end).join('.');

  /** The shapes that led nowhere from each part. Without them, nested records would try every way to split a name. */
  const deadEnds: Set<Shape>[] = [];
  /** For a record, the part after which no key can end. Without patterns, where the key began makes no difference. */
  const lastEnds = new Map<Branch, number>();

  /** These return the keys last to first. */
  function follow(shape: Shape, start: number): string[] | undefined {
    if (start === parts.length) {
      return shape.some(branch => isEmpty || takesEntries(branch)) ? [] : undefined;
    }
    if (deadEnds[start]?.has(shape)) {
      return undefined;
    }
    for (const branch of narrow(shape, parts, start)) {
      const keys = followBranch(branch, start);

      if (keys) {
        return keys;
      }
    }
    (deadEnds[start] ??= new Set()).add(shape);
    return undefined;
  }

  /** Tries the keys that the branch names, longest first, and else those of a record. */
  function followBranch(branch: Branch, start: number): string[] | undefined {
    if (!branch.isKeyed) {
      return branch.kind === 'any' || (branch.isList && isIndexText(parts[start]!))
        ? followKey(branch.at(parts[start]!), start, start + 1)
        : undefined;
    }
    let isNamed = false;

    for (let end = Math.min(start + mostPartsInKey(branch), parts.length); end > start; end--) {
      const key = keyOf(start, end);

      if (branch.declares(key) || branch.keyOptions?.has(key)) {
        const keys = followKey(branch.at(key), start, end);

        if (keys) {
          return keys;
        }
        isNamed = true;
      }
    }
    return branch.isRecord && !branch.keyOptions && !isNamed ? followRecord(branch, start) : undefined;
  }

  /** The key is the shortest after which the rest of the name fits. */
  function followRecord(branch: Branch, start: number): string[] | undefined {
    const hasPatterns = !!branch.keywords.patternProperties;
    const last = Math.min(
      hasPatterns ? start + MAX_PARTS_FOR_PATTERN : (lastEnds.get(branch) ?? Infinity),
      parts.length
    );

    for (let end = start + 1; end <= last; end++) {
      const keys = followKey(branch.at(hasPatterns ? keyOf(start, end) : parts[start]!), start, end);

      if (keys) {
        return keys;
      }
    }
    lastEnds.set(branch, Math.min(start, last));
    return undefined;
  }

  function followKey(shape: Shape, start: number, end: number): string[] | undefined {
    const keys = follow(shape, end);

    keys?.push(keyOf(start, end));
    return keys;
  }
  return follow(root, 0)?.reverse();
}

const partCounts = new WeakMap<Branch, number>();

function mostPartsInKey(branch: Branch): number {
  if (!partCounts.has(branch)) {
    partCounts.set(
      branch,
      [...branch.keys, ...(branch.keyOptions ?? [])].reduce((most, key) => Math.max(most, key.split('.').length), 0)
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
