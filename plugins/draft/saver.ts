// Moves edits between a form's ledger and the storage. Nothing here throws: every failure is reported.

import { describe } from '../../core/calls/index.js';
import type { FieldNode } from '../../core/tree/index.js';
import { decodeDraft, encodeDraft, encodeEdit } from './format.js';
import type { Ledger } from './ledger.js';
import { findPasswords, isPassword } from './passwords.js';
import { blankHidden, createRedactor, type IsExcluded } from './redact.js';
import { emptyShelf, openShelf, type Shelf } from './shelf.js';
import type { DraftEdit, DraftOptions, DraftStorage, Report } from './types.js';

export interface Saver {
  /** Restores the stored draft. */
  load(): void;
  /** Stores the ledger's edits, and tells whether that worked. */
  save(): boolean;
  /** Gives up on a draft that could not be loaded so far, so that the next save replaces it. */
  abandon(): void;
  /** Removes what is stored, also drafts that cannot be read. */
  erase(): void;
}

export function createSaver(
  root: FieldNode,
  ledger: Ledger,
  storage: DraftStorage,
  options: DraftOptions,
  report: Report
): Saver {
  const { key, exclude } = options;
  const isExcluded: IsExcluded = path => isPassword(root.form, path) || (path.length > 0 && !!exclude?.([...path]));

  /** Missing while the storage could not be read. Each save then tries again. */
  let shelf: Shelf | undefined;
  let isAbandoned = false;

  function open(): Shelf {
    const read = (text: string): DraftEdit[] => decodeDraft(text, options).flatMap(createRedactor(isExcluded));
    const opened = (shelf = openShelf(storage, key, read, report));
    const edits = opened.edits.splice(0);
    const unfit = isAbandoned ? [] : ledger.restore(edits);

    if (unfit.length) {
      const others = unfit.length > 1 ? `, nor do ${unfit.length - 1} more` : '';
      report('is restored in part', new Error(`the path ${spell(unfit[0]!)} does not fit the value${others}`));
    }
    return opened;
  }

  function save(): void {
    findPasswords(root.form);

    const { put } = shelf ?? open();
    const edits = ledger.edits(value => blankHidden(root, value, isExcluded)).flatMap(createRedactor(isExcluded));

    const encoded = edits.flatMap(edit => {
      try {
        return encodeEdit(edit);
      } catch (error) {
        report(`is saved without ${spell(edit)}`, error);
        return [];
      }
    });
    put(encoded.length ? encodeDraft(encoded, options) : undefined);
  }

  function erase(): void {
    isAbandoned = true;
    emptyShelf(storage, key);
    shelf = undefined;
  }

  function guarded(problem: string, work: () => unknown): () => boolean {
    return () => {
      try {
        work();
        return true;
      } catch (error) {
        report(problem, error);
        return false;
      }
    };
  }

  return {
    load: guarded('cannot be read', open),
    save: guarded('cannot be saved', save),
    abandon: () => void (isAbandoned = true),
    erase: guarded('cannot be removed', erase),
  };
}

function spell({ path }: DraftEdit): string {
  return `[${path.map(describe).join(', ')}]`;
}
