import { toNumericKey } from '../../core/values/index.js';

/** A set of paths, as a tree of their keys. `true` holds a path and all under it. */
export type PathSet = true | Map<unknown, PathSet>;

/** Adds a path in place, and returns the set, which is `true` once it holds the root. */
export function addPath(set: PathSet, path: readonly unknown[], depth = 0): PathSet {
  if (set === true || depth === path.length) {
    return true;
  }
  return set.set(toNumericKey(path[depth]), addPath(branchOf(set, path[depth]) ?? new Map(), path, depth + 1));
}

export function pathSetOf(paths: readonly (readonly unknown[])[]): PathSet {
  return paths.reduce<PathSet>((set, path) => addPath(set, path), new Map());
}

export function branchOf(set: PathSet | undefined, key: unknown): PathSet | undefined {
  return set === true || set?.get(toNumericKey(key));
}

/** Whether the set holds this path, one above it or one under it. */
export function overlaps(set: PathSet, path: readonly unknown[]): boolean {
  const branch = path.reduce<PathSet | undefined>(branchOf, set);
  return branch === true || !!branch?.size;
}

/** Whether the set holds this path or one above it. */
export function covers(set: PathSet, path: readonly unknown[]): boolean {
  return path.reduce<PathSet | undefined>(branchOf, set) === true;
}
