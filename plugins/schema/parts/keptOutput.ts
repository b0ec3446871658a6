import { deepEqual, isPlainObject } from '../../../core/values/index.js';

/**
 * Keeps what a library has parsed. Each caller gets that very value, as a refinement may compare it by identity, until
 * one of them changes it. From then on each gets a copy of it as it was.
 */
export function keptOutput(output: unknown, input: unknown): () => unknown {
  let original: unknown;

  return () => {
    if (typeof output !== 'object' || output === input) {
      return output;
    }
    if (!original) {
      original = copyOf(output, new Map());
      return output;
    }
    return deepEqual(output, original) ? output : copyOf(original, new Map());
  };
}

function copyOf(value: any, copies: Map<unknown, unknown>): unknown {
  if (value instanceof Date) {
    return new Date(value);
  }
  if (value instanceof Set || value instanceof Map) {
    return value instanceof Set ? new Set(value) : new Map(value);
  }
  if (!Array.isArray(value) && !isPlainObject(value)) {
    return value;
  }
  if (!copies.has(value)) {
    const copy: any = Array.isArray(value) ? [...value] : { ...value };

    copies.set(value, copy);
    Object.keys(copy).forEach(key => (copy[key] = copyOf(copy[key], copies)));
  }
  return copies.get(value);
}
