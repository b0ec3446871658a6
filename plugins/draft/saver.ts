// Moves edits between a form's log and the storage. Nothing here throws: every failure is reported.

import { describe } from '../../core/calls/index.js';
import { type FieldNode, pathOf, readSharedValue } from '../../core/tree/index.js';
import type { Edit } from './edit.js';
import type { EditLog } from './editLog.js';
import { decodeDraft, encodeDraft, encodeEdit } from './format.js';
import { withoutStaleLabels } from './staleLabels.js';
import { findPasswords } from './passwords.js';
import type { Path } from './paths.js';
import { covers, pathSetOf } from './pathSet.js';
import { createRedactor, type IsExcluded } from './redact.js';
import { openDraft, removeDrafts, type StoredDraft } from './storedDraft.js';
import type { DraftOptions, DraftStorage, Report } from './types.js';
import type { Restoration } from './waitingEdits.js';

export interface Saver {
  /** Restores the stored draft. */
  load(): void;
  /** Follows a new baseline, and corrects the conflicts of the rebase that brought it by what the draft knows. */
  followBaseline(conflicts?: Set<FieldNode>): void;
  /** Reports what was held back for defaults that never came. */
  reportHeld(): void;
  /** Stores the log's edits, and tells whether that worked. `isEdited` is whether the user has made one since. */
  save(isEdited: boolean): boolean;
  /** Removes the drafts that can be read, whichever tab has saved them. If that fails, the next save does it. */
  discard(): boolean;
  /** Removes what is stored, also drafts that cannot be read. */
  erase(): void;
  /** A submit has begun. */
  noteSubmit(): void;
  /** Whether another tab has saved edits since, which that submit cannot have sent. */
  isSavedElsewhere(): boolean;
}

export function createSaver(
  root: FieldNode,
  log: EditLog,
  storage: DraftStorage,
  options: DraftOptions,
  isExcluded: IsExcluded,
  report: Report
): Saver {
  /** Missing while the storage could not be read. Each save then tries again. */
  let stored: StoredDraft | undefined;
  let isDiscarded = false;
  let hasOtherTabSaved: (() => boolean) | undefined;

  /** The edits that were last read or saved. */
  let lastEdits: Edit[] = [];

  function open(reportUnreadable = report): StoredDraft {
    const read = (text: string): Edit[] => decodeDraft(text, options).flatMap(createRedactor(isExcluded));
    const opened = (stored = openDraft(storage, options.key, read, reportUnreadable));
    const edits = opened.edits.splice(0);

    if (!isDiscarded && edits.length) {
      lastEdits = edits;
      reportProblems(log.restore(edits));
    }
    return opened;
  }

  function reportProblems({ unfit, conflicts }: Pick<Restoration, 'unfit' | 'conflicts'>): void {
    if (unfit.length) {
      const others = unfit.length > 1 ? `, nor do ${unfit.length - 1} more` : '';
      report('is restored in part', new Error(`the path ${spell(unfit[0]!)} does not fit the value${others}`));
    }
    if (conflicts.length) {
      const others = conflicts.length > 1 ? ` and ${conflicts.length - 1} more` : '';
      report(
        'has a conflict',
        new Error(`the rows at ${spell(conflicts[0]!)}${others} have changed since it was saved`)
      );
    }
  }

  function save(isEdited: boolean): void {
    findPasswords(root.form);

    const { put } = stored ?? open();
    const redact = createRedactor(isExcluded);
    const recheck = withoutStaleLabels(readSharedValue(root), isExcluded);
    const encoded = new Map<Edit, string>();
    const failed: Path[] = [];

    for (const edit of log.edits().flatMap(redact)) {
      try {
        encoded.set(edit, encodeEdit(edit));
      } catch (error) {
        failed.push(edit.path);
        report(`is saved without ${spell(edit.path)}`, error);
      }
    }
    // Where the value cannot be stored any more, the draft keeps what it had.
    const unstorable = pathSetOf(failed);
    const earlier = lastEdits.filter(edit => covers(unstorable, edit.path)).flatMap(redact);

    earlier.map(recheck).forEach(edit => encoded.set(edit, encodeEdit(edit)));
    put(encoded.size ? encodeDraft(encoded, options) : undefined, isEdited);
    lastEdits = [...encoded.keys()];
  }

  function forget(): void {
    isDiscarded = true;
    stored = undefined;
    lastEdits = [];
  }

  function guarded(problem: string, work: () => unknown): boolean {
    try {
      work();
      return true;
    } catch (error) {
      report(problem, error);
      return false;
    }
  }

  return {
    load: () => void guarded('cannot be read', () => open()),
    followBaseline(conflicts) {
      let restoration: Restoration | undefined;

      guarded('cannot be restored', () => (restoration = log.followBaseline()) && reportProblems(restoration));

      const settled = pathSetOf(restoration?.settled ?? []);

      restoration?.overriding.forEach(node => conflicts?.add(node));
      conflicts?.forEach(node => {
        if (covers(settled, pathOf(node))) {
          conflicts.delete(node);
        }
      });
    },
    reportHeld: () => reportProblems(log.heldReports()),
    save: isEdited => guarded('cannot be saved', () => save(isEdited)),
    discard() {
      forget();
      return guarded('cannot be removed', () => open(() => {}).put(undefined, true));
    },
    erase() {
      forget();
      guarded('cannot be removed', () => removeDrafts(storage, options.key));
    },
    noteSubmit: () => void guarded('cannot be read', () => (hasOtherTabSaved = stored?.watchOtherTabs())),
    isSavedElsewhere() {
      let isSaved = false;

      guarded('cannot be read', () => (isSaved = !!hasOtherTabSaved?.()));
      return isSaved;
    },
  };
}

function spell(path: Path): string {
  return `[${path.map(describe).join(', ')}]`;
}
