import { deepEqual, hasEntry, isPlainObject, keysOfBoth, naturalValueAccessor, put } from '../../core/values/index.js';
import { MAX_DEPTH } from '../../core/tree/index.js';

const { get } = naturalValueAccessor;

/** What the server is taken to hold when it was sent a value, and the baseline has gone from `old` to `next` since. */
export function savedValueOf(old: unknown, sent: unknown, next: unknown, ancestors: unknown[] = []): unknown {
  if (deepEqual(old, next)) {
    return sent;
  }
  const isRecord = isPlainObject(old) && isPlainObject(sent) && isPlainObject(next);

  if (!isRecord || old === sent || ancestors.includes(sent) || ancestors.length >= MAX_DEPTH) {
    return next;
  }
  const saved = {};

  for (const key of keysOfBoth(next, sent)) {
    const value = savedValueOf(get(old, key), get(sent, key), get(next, key), [...ancestors, sent]);

    if (value !== undefined || (hasEntry(sent, key) && hasEntry(next, key))) {
      put(saved, key, value);
    }
  }
  return saved;
}
