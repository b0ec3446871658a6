// What a body was read as. The value, the errors and the reply are all made from this tree.

import { put } from '../core/values/index.js';
import type { Key } from './types.js';

export interface Leaf {
  /** What the entry may stand for, likeliest first. The first is dropped if the schema refuses it. None is missing. */
  readings: unknown[];
  /** The text that was posted. */
  text?: string | undefined;
  /** Why the entry could not be read. */
  problem?: string;
  /** A file was posted, or the input is for one. */
  isFile?: boolean;
  /** Nothing was posted, and that says nothing of what the page showed. */
  isUnposted?: boolean;
  /** The schema needs a value here, and gets the key with `undefined`. */
  keepsKey?: boolean;
}

export interface Parent {
  kind: 'object' | 'map' | 'array' | 'set';
  children: Map<Key, Decoded>;
}

export type Decoded = Leaf | Parent;

export function isParent(decoded: Decoded): decoded is Parent {
  return 'children' in decoded;
}

export function isList({ kind }: Parent): boolean {
  return kind === 'array' || kind === 'set';
}

export function valueOf(decoded: Decoded): unknown {
  if (!isParent(decoded)) {
    return decoded.readings[0];
  }
  if (isList(decoded)) {
    const rows = Array.from(decoded.children.values(), valueOf);

    return decoded.kind === 'set' ? new Set(rows) : rows;
  }
  const container = decoded.kind === 'map' ? new Map() : {};

  for (const [key, child] of decoded.children) {
    const value = valueOf(child);

    if (value !== undefined || (!isParent(child) && child.keepsKey)) {
      put(container, key, value);
    }
  }
  return container;
}

/** Calls `visit` for each leaf. The path is one array that changes, so copy it to keep it. */
export function forEachLeaf(decoded: Decoded, visit: (leaf: Leaf, path: Key[]) => void, path: Key[] = []): void {
  if (!isParent(decoded)) {
    visit(decoded, path);
    return;
  }
  for (const [key, child] of decoded.children) {
    path.push(key);
    forEachLeaf(child, visit, path);
    path.pop();
  }
}

export function leafAt(root: Decoded, path: readonly Key[]): Leaf | undefined {
  const found = path.reduce<Decoded | undefined>(childAt, root);

  return found && !isParent(found) ? found : undefined;
}

export function childAt(decoded: Decoded | undefined, key: Key): Decoded | undefined {
  return decoded && isParent(decoded) ? decoded.children.get(key) : undefined;
}
