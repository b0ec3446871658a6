import { copy, deleteEntry, isContainer, isPlainObject, naturalValueAccessor, put } from '../../core/values/index.js';
import type { Reply, ReplyType } from './reply.js';

type Path = ReplyType['path'];

/** The value that a form shows for a reply: what was posted, and its current value for all that the reply leaves out. */
export function valueOfReply(reply: Reply, current: unknown): unknown {
  const types = new Map(reply.types?.map(({ path, type }) => [JSON.stringify(path), type]));
  const typeAt = (path: Path): ReplyType['type'] | undefined =>
    types.size ? types.get(JSON.stringify(path)) : undefined;

  function restore(posted: any, kept: unknown, path: Path): unknown {
    switch (typeAt(path)) {
      case 'omitted':
        return kept;
      case 'missing':
        return undefined;
      case 'date':
        return new Date(posted);
      case 'bigint':
        return BigInt(posted);
      case 'set':
        return new Set(restoreRows(posted, kept instanceof Set ? [...kept] : [], path));
      case 'map':
        return restoreKeys(posted, new Map(kept instanceof Map ? kept : []), path);
    }
    if (Array.isArray(posted)) {
      return restoreRows(posted, Array.isArray(kept) ? kept : [], path);
    }
    const isObject = isContainer(kept) && !(Symbol.iterator in kept);

    return isPlainObject(posted) ? restoreKeys(Object.entries(posted), isObject ? copy(kept) : {}, path) : posted;
  }

  /** The record may have been loaded again since the post, so a row that was posted with an `id` is found by that. */
  function restoreRows(posted: any[], kept: any[], path: Path): unknown[] {
    const byId = new Map(kept.map(row => [row?.id, row]));

    return posted.map((row, index) => {
      const hasId = typeof row?.id === 'string' || typeof row?.id === 'number';

      return restore(row, hasId && row.id !== kept[index]?.id ? byId.get(row.id) : kept[index], [...path, index]);
    });
  }

  function restoreKeys(posted: [Path[number], unknown][], container: any, path: Path): unknown {
    for (const [key, child] of posted) {
      const kept = naturalValueAccessor.get(container, key);
      const value = restore(child, kept, [...path, key]);

      if (value !== undefined) {
        put(container, key, value);
      } else if (kept !== undefined) {
        deleteEntry(container, key);
      }
    }
    return container;
  }
  return reply.value === undefined ? current : restore(reply.value, current, []);
}
