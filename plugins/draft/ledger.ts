// What a draft consists of. A value that differs from the baseline is an edit only where somebody wrote to it: after
// `setInitialValue` or a submit, other values differ too.

import {
  baseline,
  descend,
  type FieldNode,
  pathOf,
  readSharedValue,
  readValue,
  setRowOrigins,
  type Write,
  write,
} from '../../core/tree/index.js';
import { deepEqual, naturalValueAccessor } from '../../core/values/index.js';
import { applyEdits, findEdits, valueAt } from './edits.js';
import { addPath, overlaps, type PathSet, pathSetOf } from './pathSet.js';
import type { DraftEdit } from './types.js';

export interface Ledger {
  /** Notes the paths that a write changed, at the cost of that write. */
  note(write: Write): void;
  /** Makes stored edits in the form, under those that it has already, and returns the ones that do not fit. */
  restore(edits: readonly DraftEdit[]): DraftEdit[];
  /** Follows a new baseline. */
  rebase(): void;
  /** Keeps only the edits that were made since the form had this value. */
  keepSince(value: unknown): void;
  clear(): void;
  /** The edits to store. `view` is applied to both the baseline and the value before they are compared. */
  edits(view?: (value: unknown) => unknown): DraftEdit[];
}

/** Call the ledger's methods inside an action. */
export function createLedger(root: FieldNode): Ledger {
  const editsOver = (base: unknown): DraftEdit[] => findEdits(base, readSharedValue(root), written, root);

  let written: PathSet = true;

  /** Stored edits that do not fit, or that change nothing. The defaults that they were made over may yet arrive. */
  let waiting: DraftEdit[] = [];

  /** The paths that were written since then. A waiting edit gives way to them. */
  let overruled: PathSet = new Map();

  const stillWaiting = (): DraftEdit[] => waiting.filter(edit => !overlaps(overruled, edit.path));

  function restore(edits: readonly DraftEdit[]): DraftEdit[] {
    const current = readValue(root);
    const restored = applyEdits(current, edits);
    const { value } = applyEdits(restored.value, editsOver(baseline(root).value));
    const changes = findEdits(current, value, true);

    if (changes.length) {
      // As a rebase, it validates no field for the first time and is no step to undo.
      write(root, value, root.isTransient, 'rebase');
      changes.forEach(({ path }) => (written = addPath(written, path)));
      edits.forEach(edit => keepWhole(root, edit));
    }
    return restored.unfit;
  }

  written = pathSetOf(editsOver(baseline(root).value));

  return {
    note({ top, previous, cause }) {
      const prefix = pathOf(top);
      const changes = cause === 'list' ? [{ path: [] }] : findEdits(previous, readValue(top), true);

      for (const { path } of changes) {
        written = addPath(written, [...prefix, ...path]);

        if (waiting.length && cause !== 'rebase') {
          overruled = addPath(overruled, [...prefix, ...path]);
        }
      }
    },
    restore(edits) {
      const base = baseline(root).value;
      const isIdle = ({ path, value }: DraftEdit): boolean =>
        !overlaps(written, path) && deepEqual(valueAt(base, path), value);

      const idle = edits.filter(isIdle);
      const unfit = restore(edits);

      waiting = [...new Set([...idle, ...unfit])];
      overruled = new Map();
      return unfit;
    },
    rebase() {
      written = pathSetOf(editsOver(baseline(root).value));
      waiting = waiting.length ? restore(stillWaiting()) : waiting;
    },
    keepSince(value) {
      written = pathSetOf(editsOver(value));
      waiting = [];
    },
    clear() {
      written = new Map();
      waiting = [];
    },
    edits: (view = value => value) => [
      ...stillWaiting(),
      ...findEdits(view(baseline(root).value), view(readSharedValue(root)), written, root),
    ],
  };
}

/**
 * A list that was stored whole although it is as long as its baseline had its rows moved or replaced. They count as
 * inserted, or else the next save or rebase would pair them with the baseline's rows by index.
 */
function keepWhole(root: FieldNode, { path, value }: DraftEdit): void {
  const base = valueAt(baseline(root).value, path);
  const isShifted = Array.isArray(value) && Array.isArray(base) && value.length === base.length;

  if (isShifted && root.form.accessor === naturalValueAccessor && !deepEqual(base, value)) {
    setRowOrigins(descend(root, path), []);
  }
}
