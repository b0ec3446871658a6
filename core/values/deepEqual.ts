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

/**
 * Compares values by their data. A key that holds `undefined` equals a missing one, as no field can tell them apart.
 * `assumed` holds the pairs under comparison: meeting one again closes a cycle, and shows no difference.
 */
export function deepEqual(a: any, b: any, assumed?: Map<object, Set<object>>): boolean {
  if (isEqual(a, b)) {
    return true;
  }
  if (!isSameKind(a, b)) {
    return false;
  }
  const pairs = assumed ?? new Map<object, Set<object>>();
  const partners = pairs.get(a) ?? new Set();

  if (partners.has(b)) {
    return true;
  }
  pairs.set(a, partners.add(b));

  const result = haveEqualContents(a, b, (x, y) => deepEqual(x, y, pairs));
  if (!result) {
    partners.delete(b);
  }
  return result;
}

function haveEqualContents(a: any, b: any, equal: (a: unknown, b: unknown) => boolean): boolean {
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
        const index = unmatched.findIndex(other => equal(element, other));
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
