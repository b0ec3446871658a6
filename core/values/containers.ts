// What kinds of value hold other values, and how each is copied and filled.

export type Container = Record<PropertyKey, any>;

export function isIndex(key: unknown): key is number {
  return typeof key === 'number' && key >>> 0 === key;
}

/** Returns `0` for `'0'`, and a key that spells no number as it is. */
export function toNumericKey(key: unknown): unknown {
  return typeof key === 'string' && String(+key) === key ? +key : key;
}

export function isContainer(value: unknown): value is Container {
  // Tags, unlike `instanceof`, also recognise the values of another realm.
  return (
    typeof value === 'object' &&
    value !== null &&
    (Object.getPrototypeOf(value) === Object.prototype ||
      Array.isArray(value) ||
      !/ (Date|RegExp|File|Blob|String|Number|Boolean|BigInt|Symbol)]/.test({}.toString.call(value)))
  );
}

export function isMapLike(value: any): value is Map<unknown, unknown> {
  return typeof value?.get === 'function' && typeof value.set === 'function';
}

export function isSetLike(value: any): value is Set<unknown> {
  return typeof value?.add === 'function' && Symbol.iterator in value;
}

export function isPlainObject(value: unknown): value is Container {
  if (typeof value !== 'object' || value === null) {
    return false;
  }
  const prototype: unknown = Object.getPrototypeOf(value);
  return (prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)) && !isMapLike(value);
}

/** Makes a shallow copy of an array, a Map-like or an object, with the same prototype. */
export function copy(container: Container): Container {
  if (Array.isArray(container)) {
    return container.slice();
  }
  const prototype = Object.getPrototypeOf(container);
  return isMapLike(container)
    ? new prototype.constructor(container)
    : Object.setPrototypeOf(copyProperties(container), prototype);
}

// Past a few hundred keys, filling an object that has no prototype is twice as fast as a spread.
function copyProperties(source: Container): Container {
  const keys = Object.keys(source);

  if (keys.length < 256 || Object.getOwnPropertySymbols(source).length) {
    return { ...source };
  }
  const target = Object.create(null);

  for (const key of keys) {
    target[key] = source[key];
  }
  return target;
}

/** Writes into a container that `copy` has just made, and returns the result. */
export function put(container: Container, key: any, value: unknown): Container {
  if (isMapLike(container)) {
    // A persistent map returns its successor, and `URLSearchParams` returns nothing.
    return container.set(key, value) ?? container;
  }
  if (key in Object.prototype) {
    return Object.defineProperty(container, key, { value, writable: true, enumerable: true, configurable: true });
  }
  container[key] = value;
  return container;
}
