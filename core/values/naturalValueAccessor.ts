import type { ValueAccessor } from '../types/index.js';
import { copy, isContainer, isIndex, isMapLike, isSetLike, put, toNumericKey } from './containers.js';

/** Reads and copies objects, class instances, arrays, Map-likes (by key) and Set-likes (by index). */
export const naturalValueAccessor: ValueAccessor = {
  get: (obj, key) => naturalReader(obj)(key),

  set(obj, key, value) {
    if (!isContainer(obj)) {
      return isIndex(key) ? putRow([], key, value) : put({}, key, value);
    }
    const index = toNumericKey(key);

    if (isMapLike(obj) || !(Array.isArray(obj) || isSetLike(obj))) {
      return put(copy(obj), key, value);
    }
    if (!isIndex(index)) {
      return obj;
    }
    if (Array.isArray(obj)) {
      return putRow(obj, index, value);
    }
    const elements = [...obj];
    elements[Math.min(index, elements.length)] = value;
    return new (obj.constructor as SetConstructor)(elements);
  },
};

const MAX_GAP = 100_000;

// An array takes any index at no cost, but all that walks it later pays for each hole.
function putRow(rows: unknown[], index: number, value: unknown): unknown {
  if (index > rows.length + MAX_GAP) {
    throw new RangeError(`The index ${index} is more than ${MAX_GAP} rows past the end of its array`);
  }
  return put(copy(rows), index, value);
}

/** Returns the function that reads the keys of one value. It looks only once at what kind of value that is. */
export function readerOf(accessor: ValueAccessor, obj: unknown): (key: unknown) => unknown {
  return accessor === naturalValueAccessor ? naturalReader(obj) : key => accessor.get(obj, key);
}

function naturalReader(obj: unknown): (key: any) => unknown {
  if (!isContainer(obj)) {
    return () => undefined;
  }
  if (isMapLike(obj)) {
    return key => obj.get(key);
  }
  if (Array.isArray(obj) || isSetLike(obj)) {
    const elements = Array.isArray(obj) ? obj : [...obj];

    return key => (isIndex((key = toNumericKey(key))) ? elements[key] : undefined);
  }
  // What a class's getter returns is data. Its methods, and all that every object inherits, are not.
  return key => {
    const value = obj[key];
    return Object.hasOwn(obj, key) || !(key in Object.prototype || typeof value === 'function') ? value : undefined;
  };
}
