// What fingerprints leave out. A draft says so itself, since a page that has just loaded has bound no password yet.

import {
  copy,
  isContainer,
  isIndex,
  isMapLike,
  isSetLike,
  keysOf,
  naturalValueAccessor,
  put,
} from '../../core/values/index.js';
import { fingerprint, MAX_LEVELS } from '../rows/fingerprint.js';
import type { Path } from './paths.js';
import { type IsExcluded, isFile } from './redact.js';

const { get } = naturalValueAccessor;

/** Stands for a path in any row. It is a fingerprint, since the keys of a record are data too. */
export function patternOf(path: Path): string {
  return fingerprint(path.map(key => (isIndex(key) ? '*' : String(key))).join('/'));
}

/** The patterns of the files and excluded paths in these versions of the value at `path`. They start at the value. */
export function findOmitted(versions: readonly unknown[], path: Path, isExcluded: IsExcluded): string[] {
  const found = new Set<string>();

  for (const version of versions) {
    without(version, (inner, item) => {
      const isOmitted = isFile(item) || isExcluded([...path, ...inner]);

      if (isOmitted) {
        found.add(patternOf(inner));
      }
      return isOmitted;
    });
  }
  return [...found];
}

export function matcherOf(omitted: readonly string[]): IsExcluded {
  const patterns = new Set(omitted);
  return path => patterns.size > 0 && patterns.has(patternOf(path));
}

/** The value with `undefined` in place of what is omitted, of cycles, and of all that is too deep for a fingerprint. */
export function without(root: unknown, isOmitted: (path: Path, item: unknown) => boolean): unknown {
  const known = new Map<unknown, unknown>();

  function visit(value: unknown, path: Path): unknown {
    if (!isContainer(value)) {
      return value;
    }
    if (known.has(value) || path.length > MAX_LEVELS) {
      return known.get(value);
    }
    const container = isSetLike(value) && !isMapLike(value) ? [...value] : value;
    let result = container;

    known.set(value, undefined);

    for (const key of keysOf(container)) {
      const item = get(container, key);
      const kept = isOmitted([...path, key], item) ? undefined : visit(item, [...path, key]);

      if (!Object.is(kept, item)) {
        result = put(result === container ? copy(container) : result, key, kept);
      }
    }
    known.set(value, result === container ? value : result);
    return known.get(value);
  }

  return visit(root, []);
}
