import { copy, isPlainObject, keysOf, naturalValueAccessor, put } from '../../core/values/index.js';
import { followRows } from '../rows/matchRows.js';
import { labelsBy } from './listLabels.js';
import { findOmitted } from './omitted.js';
import type { Target } from './outcome.js';
import { isKeyed, type Path } from './paths.js';

const { get } = naturalValueAccessor;

/** Gives the excluded paths in a value that was stored whole what `source` has for them, in the same row. */
export function fillBlanks({ form, path, isBlanked }: Target, value: unknown, source: unknown): unknown {
  const open = new Set<unknown>();

  function fill(value: any, source: unknown, path: Path): unknown {
    const isData = Array.isArray(value) || isPlainObject(value) || value instanceof Map;

    if (!isData || !isKeyed(source) || open.has(value)) {
      return value;
    }
    const indexes = Array.isArray(value) && Array.isArray(source) ? indexesIn(source, value, path) : undefined;
    let result = value;

    open.add(value);

    for (const key of keysOf(value)) {
      const item = get(value, key);
      const other = get(source, indexes ? indexes[key as number] : key);
      const isBlank = (item ?? '') === '' && other !== undefined && isBlanked([...path, key]);
      const filled = isBlank ? other : fill(item, other, [...path, key]);

      if (!Object.is(filled, item)) {
        result = put(result === value ? copy(value) : result, key, filled);
      }
    }
    open.delete(value);
    return result;
  }

  function indexesIn(source: unknown[], rows: unknown[], path: Path): (number | undefined)[] {
    const rules = { isKeyed: true, omitted: findOmitted([source, rows], path, isBlanked) };
    const [mine, theirs] = [labelsBy(rules, rows, form, path), labelsBy(rules, source, form, path)];

    // Rows that look alike can go by index while the whole list looks the same.
    const isSame = JSON.stringify(mine) === JSON.stringify(theirs);
    return isSame ? [...rows.keys()] : followRows(mine, theirs);
  }

  return fill(value, source, path);
}
