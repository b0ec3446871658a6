// `migrate` sees and returns plain edits. Afterwards each gets back what its original knew of the baseline.

import { deepEqual, isIndex } from '../../core/values/index.js';
import { fingerprint } from '../rows/fingerprint.js';
import type { Edit, EditBase, ListEdit } from './edit.js';
import type { DraftEdit } from './types.js';

/** Keys and values may have changed, so the original is looked for among the edits with the same row indexes. */
export function withBasesOf(originals: readonly Edit[], migrated: readonly DraftEdit[]): Edit[] {
  const clues: ((edit: DraftEdit, position: number) => unknown)[] = [
    edit => edit.path,
    edit => [indexesOf(edit), edit.value],
    (edit, position) => originals.length === migrated.length && [indexesOf(edit), position],
    edit => indexesOf(edit).length > 0 && indexesOf(edit),
  ];
  const tables = clues.map(
    clue => new Map(originals.map((edit, position) => [fingerprint(clue(edit, position)), edit]))
  );

  return migrated.map((edit, position) => {
    const { path, value } = edit;
    const plain = 'value' in edit ? { path, value } : { path };
    const original = clues
      .map((clue, index) => (clue(edit, position) ? tables[index]!.get(fingerprint(clue(edit, position))) : undefined))
      .find(Boolean);

    return original ? { ...plain, ...baseOf(original, value) } : plain;
  });
}

function baseOf(original: Edit, value: unknown): EditBase {
  const { was, position, through } = original;
  return { was, position, through, list: listOf(original, value) };
}

function indexesOf({ path }: DraftEdit): number[] {
  return path.filter(isIndex);
}

/** In a row that the migration has changed, the paths of the edits mean nothing, so it counts as edited all over. */
function listOf({ list, value: before }: Edit, after: unknown): ListEdit | undefined {
  if (!list || !Array.isArray(before) || !Array.isArray(after) || before.length !== after.length) {
    return undefined;
  }
  const rows = list.rows.map((row, index) =>
    !row || deepEqual(before[index], after[index]) ? row : { from: row.from, edits: [{ path: [] }] }
  );
  return { ...list, rows };
}
