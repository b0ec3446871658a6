import { type Container, isContainer, isMapLike, isPlainObject, isSetLike } from './containers.js';
import { isEqual } from './isEqual.js';
import { naturalValueAccessor } from './naturalValueAccessor.js';

/** The keys that hold data in an array, a Map-like or an object. */
export function keysOf(container: Container): unknown[] {
  if (Array.isArray(container) || isMapLike(container)) {
    return [...(container.keys?.() ?? [])];
  }
  return Reflect.ownKeys(container).filter(key => ({}).propertyIsEnumerable.call(container, key));
}

export function keysOfBoth(a: Container, b: Container): unknown[] {
  return [...new Set([...keysOf(a), ...keysOf(b)])];
}

export function isSameKind(a: unknown, b: unknown): boolean {
  return (
    (isPlainObject(a) && isPlainObject(b)) ||
    (Array.isArray(a) && Array.isArray(b)) ||
    (typeof a === 'object' &&
      typeof b === 'object' &&
      !!a &&
      !!b &&
      Object.getPrototypeOf(a) === Object.getPrototypeOf(b))
  );
}

type Comparison = (a: any, b: any) => boolean;

/** Compares values by their data. A key that holds `undefined` equals a missing one, as no field can tell them apart. */
export function deepEqual(a: unknown, b: unknown): boolean {
  return isEqual(a, b) || (typeof a === 'object' && isSameKind(a, b) && compareAll(a, b));
}

/**
 * Works through a list of pairs, since data can be deeper than the call stack. Meeting a pair again closes a cycle, and
 * shows no difference.
 *
 * @param isMetOutside Knows the pairs of the comparison that this one is a trial for.
 */
function compareAll(a: unknown, b: unknown, isMetOutside?: Comparison): boolean {
  const pending: [unknown, unknown][] = [];
  const partners = new Map<unknown, Set<unknown>>();
  const isMet: Comparison = (x, y) => !!(partners.get(x)?.has(y) || isMetOutside?.(x, y));

  const mayBeEqual: Comparison = (x, y) => {
    if (isEqual(x, y) || isMet(x, y)) {
      return true;
    }
    partners.set(x, (partners.get(x) ?? new Set()).add(y));
    pending.push([x, y]);
    return isSameKind(x, y);
  };
  let isSame = mayBeEqual(a, b);

  while (isSame && pending.length) {
    isSame = haveEqualContents(...pending.pop()!, mayBeEqual, (x, y) => compareAll(x, y, isMet));
  }
  return isSame;
}

/** @param matches Answers at once, as pairing the elements of Sets needs. `equal` may put its pair off. */
function haveEqualContents(a: any, b: any, equal: Comparison, matches: Comparison): boolean {
  if (!isContainer(a) && a.getTime) {
    return isEqual(+a, +b);
  }
  if (isSetLike(a) && !isMapLike(a)) {
    const [ours, theirs] = [new Set(a), new Set<unknown>(b)];
    const unmatched = [...theirs].filter(element => !ours.has(element));

    return (
      ours.size === theirs.size &&
      [...ours].every(element => {
        if (theirs.has(element)) {
          return true;
        }
        const index = unmatched.findIndex(other => matches(element, other));
        return index >= 0 && unmatched.splice(index, 1);
      })
    );
  }
  if (Array.isArray(a)) {
    return a.length === b.length && a.findIndex((element, index) => !equal(element, b[index])) < 0;
  }
  const keys = isContainer(a) ? keysOfBoth(a, b) : [];

  if (isPlainObject(a) || a instanceof Map || (keys.length > 0 && !isMapLike(a))) {
    return keys.every(key => equal(naturalValueAccessor.get(a, key), naturalValueAccessor.get(b, key)));
  }
  if (isMapLike(a) && Symbol.iterator in a) {
    return equal([...a], [...b]);
  }
  // The state is hidden. A RegExp, a URL or a boxed value spells it out; a File is equal only to itself.
  return String(a) !== {}.toString.call(a) && String(a) === String(b);
}
