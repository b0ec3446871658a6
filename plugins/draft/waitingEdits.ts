// Restores stored edits, and keeps those that the baseline is not ready for: the defaults may yet arrive.

import {
  baseline,
  descend,
  type FieldNode,
  holdsArray,
  pathOf,
  readSharedValue,
  readValue,
} from '../../core/tree/index.js';
import { deepEqual } from '../../core/values/index.js';
import type { RowIndexes } from '../rows/matchRows.js';
import { toRows } from '../rows/place.js';
import { applyEdits } from './applyEdits.js';
import type { Edit } from './edit.js';
import { carryEdits, type Guess } from './guess.js';
import { createDescriber, isBlank } from './listLabels.js';
import type { Outcome, Target } from './outcome.js';
import { fits, outermostList, type Path, valueAt, withEdit } from './paths.js';
import type { IsExcluded } from './redact.js';
import { writeRestored } from './writeRestored.js';

/** The index that an edit had may be another row's now, and writing to that one says nothing about it. */
const MISSING_ROW = Symbol();

export interface WaitingEdit {
  edit: Edit;
  /** The edit gives way when the user writes here. */
  path: Path;
  /**
   * - `unfit`: its path or its row is missing.
   * - `idle`: the baseline says the same, as a placeholder may.
   * - `guessed`: it was made in the list at `path`, which has none of the rows that it knew.
   */
  reason: 'unfit' | 'idle' | 'guessed';
  /** Whether it has been reported that its row is gone from a list with rows, or that its guess is a conflict. */
  isReported?: boolean;
  /** Whether a report is held back until the late defaults come. */
  isReportHeld?: boolean;
  /** Whether its list has been empty since the draft was read. */
  awaitsRows?: boolean;
  /** What the baseline had for its outermost list, or the whole baseline if it is in none. */
  triedOn?: unknown;
  /** Set if that list was restored whole. Its edits share it. */
  guess?: Guess | undefined;
}

export interface Restoration {
  waiting: WaitingEdit[];
  /** The paths at which the form's value has changed. */
  changed: Path[];
  /** What to report: edits that were left out, and edits in lists that have changed. */
  unfit: Path[];
  conflicts: Path[];
  /** The fields whose edits waited as idle, and now override a value that they were not made over. */
  overriding: FieldNode[];
  /** The guessed lists whose baseline is again the one that they were edited over. Nothing in them is a conflict. */
  settled: Path[];
}

/** Makes edits in the form. `earlier` says why each has waited, unless it was only just read. */
export function restoreEdits(
  root: FieldNode,
  edits: readonly Edit[],
  isExcluded: IsExcluded,
  hasLateDefaults: boolean | undefined,
  earlier: ReadonlyMap<Edit, WaitingEdit> = new Map()
): Restoration {
  const base = baseline(root).value;
  const target: Target = { form: root.form, path: [], isBlanked: isExcluded, origins: new Map<unknown, RowIndexes>() };
  const result: Restoration = { waiting: [], changed: [], unfit: [], conflicts: [], overriding: [], settled: [] };
  const isGuessed = (edit: Edit): boolean => earlier.get(edit)?.reason === 'guessed';
  const describer = createDescriber(root.form, isExcluded);
  const isMadeOver = (edit: Edit, path: Path): boolean =>
    edit.was === describer.fingerprintOf(valueAt(base, path), path);

  function isStillGuessed({ edit, path, unknownList }: Outcome): boolean {
    const before = earlier.get(edit)!;
    return !path || (before.guess ? before.triedOn === valueAt(base, before.path) : !!unknownList);
  }

  // A guess is in the form already, and is made anew only when its rows have come, or for a whole list any new one.
  const retried = applyEdits(target, base, edits.filter(isGuessed)).outcomes;
  const unchanged = new Set(retried.filter(isStillGuessed).map(({ edit }) => edit));
  const redone = retried.filter(({ edit }) => !unchanged.has(edit)).map(({ edit }) => earlier.get(edit)!.path);
  const isRedone = (edit: Edit): boolean => redone.some(path => deepEqual(path, earlier.get(edit)!.path));
  const due = edits.filter(edit => !unchanged.has(edit) || isRedone(edit));
  const dueSet = new Set(due);

  const { value, outcomes } = applyEdits(target, base, due);
  const guesses: Guess[] = [];

  result.waiting = edits.flatMap(edit => (dueSet.has(edit) ? [] : earlier.get(edit)!));
  outcomes.forEach(outcome => sort(outcome, earlier.get(outcome.edit)));

  function sort(outcome: Outcome, before: WaitingEdit | undefined): void {
    const { edit, path, isIdle, isConflict, unknownList, listWithoutRow } = outcome;
    const listPath = unknownList ?? outermostList(base, edit.path);
    const triedOn = valueAt(base, listPath ?? []);
    const isEmptyList = !!listPath && !toRows(triedOn).length;

    // A placeholder lasts until a baseline brings its list anew. Format 1 cannot tell that a list had rows.
    const stays = (state: 'isReportHeld' | 'awaitsRows'): boolean =>
      !before || (!!before[state] && before.triedOn === triedOn);
    const awaitsRows = isEmptyList && edit.was !== undefined && stays('awaitsRows');

    // Where the page has not said, an edit that is missing from the form cannot wait for its report. A conflict can.
    const isPlaceholder = (hasLateDefaults ?? (!!path && awaitsRows)) && stays('isReportHeld');

    if (!path) {
      const hasRows = !!listPath && !isEmptyList && !isPlaceholder && !!edit.through?.some(Boolean);

      if (!isPlaceholder && (!before || before.isReportHeld || (hasRows && !before.isReported))) {
        result.unfit.push(edit.path);
      }
      result.waiting.push({
        edit,
        path: listWithoutRow ? [...listWithoutRow, MISSING_ROW] : edit.path,
        reason: 'unfit',
        isReported: hasRows || !!before?.isReported,
        isReportHeld: isPlaceholder,
        awaitsRows,
        triedOn,
      });
    } else if (unknownList) {
      let guess = guesses.find(guess => deepEqual(guess.path, unknownList));

      if (!guess && edit.list && path.length === unknownList.length) {
        const restored = valueAt(value, path);
        guesses.push((guess = { path, restored, edited: restored }));
      }
      result.waiting.push({
        edit,
        path: unknownList,
        reason: 'guessed',
        isReported: !!isConflict && !isPlaceholder,
        isReportHeld: !!isConflict && isPlaceholder,
        awaitsRows: !!isConflict && awaitsRows,
        triedOn,
        guess,
      });
    } else if (isIdle && (edit.was === undefined ? !before : (edit.list?.base.rows ?? []).every(isBlank))) {
      result.waiting.push({ edit, path, reason: 'idle' });
    } else if (!isIdle && before?.reason === 'idle' && edit.was !== undefined) {
      if (!isMadeOver(edit, path)) {
        result.overriding.push(descend(root, path));
      }
    }
    // That an edit's row was missing says nothing of the row that it has been made in now.
    const isKnownConflict = before?.reason === 'guessed' && before.isReported;

    if (path && isConflict && !(unknownList && (isPlaceholder || isKnownConflict))) {
      result.conflicts.push(path);
    }
    if (path && before?.guess?.path.length === path.length && isMadeOver(edit, path)) {
      result.settled.push(path);
    }
    // Format 1 does not say where rows came from, so they count as inserted.
    if (path && edit.was === undefined && !isIdle && isSameLength(edit.value, valueAt(base, path))) {
      target.origins.set(edit.value, []);
    }
  }

  const replaced = guessesOf(due.map(edit => earlier.get(edit)));
  let withCarriedEdits = value;

  for (const guess of replaced) {
    const { path } = guess;
    const carried = carryEdits(root, guess, valueAt(value, path), target.origins);

    withCarriedEdits = withEdit(withCarriedEdits, { path, value: carried.value });

    if (carried.isConflict) {
      result.overriding.push(descend(root, path));
    }
  }
  const withoutOwnEdits = redone.reduce<unknown>(
    (all, path) => (fits(all, path) ? withEdit(all, { path, value: valueAt(readValue(root), path) }) : all),
    base
  );
  const { changed, overruled } = writeRestored(
    root,
    withoutOwnEdits,
    withCarriedEdits,
    target.origins,
    replaced.map(({ path }) => path)
  );

  guesses.forEach(guess => (guess.edited = valueAt(readSharedValue(root), guess.path)));
  result.conflicts.push(...overruled.filter(holdsArray).map(pathOf));
  return { ...result, changed };
}

export function guessesOf(entries: readonly (WaitingEdit | undefined)[]): Guess[] {
  return [...new Set(entries.flatMap(entry => entry?.guess ?? []))];
}

function isSameLength(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length;
}
