/** Computes once for each schema, and holds none of them. */
export function memoized<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const results = new WeakMap<Key, T>();

  return key => {
    if (!results.has(key)) {
      results.set(key, compute(key));
    }
    return results.get(key)!;
  };
}
