// Takes out of an edit all that must not be stored.

import { childNodesOf, type FieldNode, MAX_DEPTH, pathOf } from '../../core/tree/index.js';
import { isPlainObject, keysOf, naturalValueAccessor, put } from '../../core/values/index.js';
import type { Edit, ListEdit } from './edit.js';
import { type Path, valueAt } from './paths.js';

/** The path is only lent: it changes after the call. */
export type IsExcluded = (path: readonly unknown[]) => boolean;

// Shared references let a short text stand for a huge value, so the length of the text is no limit on its own.
const MAX_VALUES = 500_000;

export function isFile(value: unknown): boolean {
  return typeof value === 'object' && !isTransparent(value) && / (File|Blob|FileList)]/.test({}.toString.call(value));
}

function blank(value: unknown): unknown {
  return typeof value === 'string' ? '' : undefined;
}

/** Makes the function that returns a storable copy of an edit, or none. All its calls share one size limit. */
export function createRedactor(isExcluded: IsExcluded): (edit: Edit) => Edit[] {
  let count = 0;

  function redact(value: any, path: unknown[], open: Map<unknown, unknown>): unknown {
    if (++count > MAX_VALUES || path.length > MAX_DEPTH) {
      throw new RangeError(`the limit is ${MAX_VALUES} values, nested at most ${MAX_DEPTH} deep`);
    }
    if (!isTransparent(value)) {
      return isFile(value) ? null : value;
    }
    if (open.has(value)) {
      return open.get(value);
    }
    const result = emptyLike(value);
    const child = (item: unknown, key: unknown): unknown => {
      path.push(key);
      const kept = redact(isExcluded(path) ? blank(item) : item, path, open);

      path.pop();
      return kept;
    };
    open.set(value, result);

    if (Array.isArray(value) || value instanceof Set) {
      let index = 0;

      for (const item of value) {
        const kept = child(item, index++);

        if (!isFile(item)) {
          void (result instanceof Set ? result.add(kept) : result.push(kept));
        }
      }
    } else {
      keysOf(value).forEach(key => {
        if (!isFile(key)) {
          put(result, key, child(naturalValueAccessor.get(value, key), key));
        }
      });
    }
    open.delete(value);
    return result;
  }

  function isStorable(path: Path, value: unknown): boolean {
    return !holdsOnlyFiles(value) && !isExcluded([]) && !path.some((_, index) => isExcluded(path.slice(0, index + 1)));
  }

  /** Leaves out the edits inside rows that are not stored, so that those paths keep what the baseline has. */
  function redactList(list: ListEdit | undefined, rows: unknown, path: Path): ListEdit | undefined {
    const kept = list?.rows.map((row, index) => {
      const edits = row?.edits.flatMap(({ path: inner, position, through, list }) => {
        const value = valueAt(rows, [index, ...inner]);
        const fullPath = [...path, index, ...inner];

        return isStorable(fullPath, value)
          ? { path: inner, position, through, list: redactList(list, value, fullPath) }
          : [];
      });
      return row && { from: row.from, edits: edits! };
    });
    return list && { ...list, rows: kept! };
  }

  return edit => {
    const { path, value, at = path } = edit;

    if (!isStorable(path, value) || (at !== path && !isStorable(at, value))) {
      return [];
    }
    return [
      'value' in edit
        ? { ...edit, value: redact(value, [...at], new Map()), list: redactList(edit.list, value, at) }
        : edit,
    ];
  };
}

function isTransparent(value: unknown): boolean {
  return Array.isArray(value) || isPlainObject(value) || value instanceof Map || value instanceof Set;
}

function emptyLike(value: object): any {
  if (isPlainObject(value)) {
    return Object.getPrototypeOf(value) ? {} : Object.create(null);
  }
  return Array.isArray(value) ? [] : value instanceof Map ? new Map() : new Set();
}

// Stored as empty, such a value would come back as the user's removal of what the baseline has there.
function holdsOnlyFiles(value: unknown): boolean {
  const items = Array.isArray(value) || value instanceof Set ? [...value] : [value];
  return items.length > 0 && items.every(isFile);
}

/**
 * Blanks the excluded fields whose place in the data their path does not spell: those behind a custom accessor, a
 * getter or a Map-like. Only the form's accessor can reach them.
 */
export function blankHidden(node: FieldNode, value: unknown, isExcluded: IsExcluded, isHidden = false): unknown {
  const { accessor } = node.form;

  isHidden ||= accessor !== naturalValueAccessor || !isTransparent(value);

  childNodesOf(node).forEach(child => {
    const item = accessor.get(value, child.key);

    if (item !== undefined) {
      const kept = isHidden && isExcluded(pathOf(child)) ? blank(item) : blankHidden(child, item, isExcluded, isHidden);
      value = Object.is(kept, item) ? value : accessor.set(value, child.key, kept);
    }
  });
  return value;
}
