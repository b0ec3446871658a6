import { copy, isContainer, isIndex, isMapLike, isSetLike, put, toNumericKey } from './containers.js';
import type { ValueAccessor } from './types/field.js';

/** Reads and copies objects, class instances, arrays, Map-likes (by key) and Set-likes (by index). */
export const naturalValueAccessor: ValueAccessor = {
  get(obj, key) {
    if (!isContainer(obj)) {
      return undefined;
    }
    if (isMapLike(obj)) {
      return obj.get(key);
    }
    if (Array.isArray(obj) || isSetLike(obj)) {
      const index = toNumericKey(key);
      return isIndex(index) ? (Array.isArray(obj) ? obj : [...obj])[index] : undefined;
    }
    // What a class's getter returns is data. Its methods, and all that every object inherits, are not.
    const value = obj[key];
    return Object.hasOwn(obj, key) || !(key in Object.prototype || typeof value === 'function') ? value : undefined;
  },

  set(obj, key, value) {
    if (!isContainer(obj)) {
      return put(isIndex(key) ? [] : {}, key, value);
    }
    const index = toNumericKey(key);

    if (isMapLike(obj) || !(Array.isArray(obj) || isSetLike(obj))) {
      return put(copy(obj), key, value);
    }
    if (!isIndex(index)) {
      return obj;
    }
    if (Array.isArray(obj)) {
      return put(copy(obj), index, value);
    }
    const elements = [...obj];
    elements[Math.min(index, elements.length)] = value;
    return new (obj.constructor as SetConstructor)(elements);
  },
};
