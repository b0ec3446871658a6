import { isIndex } from '../../core/values/index.js';
import type { Edit, KeptRow, ListLabels } from './edit.js';
import { findOmitted } from './omitted.js';
import { type Path, valueAt } from './paths.js';
import type { IsExcluded } from './redact.js';

/**
 * An edit that was read from a draft has fingerprints from then. Where its list has turned out since to hold a secret
 * that they do not leave out, this replaces them with ones that match nothing.
 */
export function withoutStaleLabels(value: unknown, isExcluded: IsExcluded): (edit: Edit) => Edit {
  const checked = new Map<ListLabels, ListLabels>();

  function check(labels: ListLabels, path: Path): ListLabels {
    if (!checked.has(labels)) {
      const omitted = findOmitted([valueAt(value, path)], path, isExcluded);
      const isStale = omitted.some(pattern => !labels.omitted.includes(pattern));
      const rows = labels.rows.map(label => (label.content === undefined ? label : { ...label, content: '?' }));

      checked.set(labels, isStale ? { ...labels, rows } : labels);
    }
    return checked.get(labels)!;
  }

  return edit => {
    const { path, list } = edit;
    const depths = [...path.keys()].filter(depth => isIndex(path[depth]));
    const through = edit.through?.map((labels, index) => labels && check(labels, path.slice(0, depths[index])));
    const base = list && check(list.base, path);

    return base === list?.base
      ? { ...edit, through }
      : {
          ...edit,
          through,
          was: '',
          list: { base: base!, contents: list!.contents.map(() => '?'), rows: list!.rows.map(withoutNestedLabels) },
        };
  };
}

function withoutNestedLabels(row: KeptRow | null): KeptRow | null {
  return row?.edits.some(edit => edit.list || edit.through?.length) ? { from: row.from, edits: [{ path: [] }] } : row;
}
