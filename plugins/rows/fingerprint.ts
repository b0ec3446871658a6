import { isContainer, isMapLike, isSetLike, keysOf, naturalValueAccessor } from '../../core/values/index.js';

/** Deeper data is left out, which at worst makes two rows look alike. */
export const MAX_LEVELS = 32;

/**
 * A short text that is the same for equal data, and all but never for other data. Drafts store it, so the text for a
 * given value must not change between releases.
 */
export function fingerprint(value: unknown): string {
  return digest(value, new Map(), 0);
}

function digest(value: any, known: Map<unknown, string>, level: number): string {
  if (!isContainer(value)) {
    // The text of a Date depends on the time zone, and that of a File is always the same.
    return hash(typeof value + String(value?.getTime?.() ?? value?.name ?? value));
  }
  if (!known.has(value) && level < MAX_LEVELS) {
    // Entered first, for a cycle to find.
    known.set(value, '');

    const container = isSetLike(value) && !isMapLike(value) ? [...value] : value;
    const entries = keysOf(container).flatMap(key => {
      const entry = naturalValueAccessor.get(container, key);
      return entry === undefined ? [] : digest(key, known, level + 1) + digest(entry, known, level + 1);
    });
    known.set(value, hash(entries.sort().join()));
  }
  return known.get(value) ?? '';
}

/** Two 32-bit multiplicative hashes, side by side. */
function hash(text: string): string {
  let first = 1;
  let second = 2;

  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ text.charCodeAt(index), 0x5bd1e995);
  }
  return (first >>> 0).toString(36) + (second >>> 0).toString(36);
}
