// What a draft consists of. A value that differs from the baseline is an edit only where somebody wrote to it: after
// `setInitialValue`, other values differ too.

import {
  baseline,
  type FieldNode,
  formSlot,
  pathOf,
  readSharedValue,
  readValue,
  type Write,
} from '../../core/tree/index.js';
import { deepEqual } from '../../core/values/index.js';
import { lastSent } from '../reset/lastSent.js';
import type { Edit } from './edit.js';
import { changedPaths, findEdits, type FoundEdit } from './findEdits.js';
import { createDescriber } from './listLabels.js';
import { fits, outermostList, type Path, valueAt, withEdit } from './paths.js';
import { addPath, covers, overlaps, type PathSet, pathSetOf } from './pathSet.js';
import { blankHidden, type IsExcluded } from './redact.js';
import { savedValueOf } from './savedValue.js';
import { withoutStaleLabels } from './staleLabels.js';
import { guessesOf, type Restoration, restoreEdits, type WaitingEdit } from './waitingEdits.js';

export interface EditLog {
  /** Notes the paths that a write changed, at the cost of that write. Tells whether it was an edit, and no load. */
  note(write: Write): boolean;
  /** Makes stored edits in the form, under those that it has already. */
  restore(edits: readonly Edit[]): Restoration;
  /** Follows the baseline, if it is a new one, and tries the waiting edits again. */
  followBaseline(): Restoration | undefined;
  /** No submit is in progress any more. Tells whether edits were stored only for its sake. */
  endSubmit(): boolean;
  /** Keeps only the edits that were made since this value was sent, when the form had this baseline. */
  keepSince(sent: unknown, sentBaseline: unknown): void;
  /** Forgets all edits. After a reset, later ones are again compared with the baseline. */
  clear(isReset?: boolean): void;
  hasEdits(): boolean;
  /** Whether stored edits wait for another baseline. */
  isWaiting(): boolean;
  /** What has not been reported so far, since the defaults have yet to come. */
  heldReports(): Pick<Restoration, 'unfit' | 'conflicts'>;
  /** The edits to store. Their values have yet to be redacted. */
  edits(): Edit[];
  /** Tells the form's next log which lists hold only a guess, so that it does not take them for the user's edits. */
  handOver(): void;
}

/** The guesses that were in the form when its draft was stopped. StrictMode stops each draft and starts it again. */
const leftGuesses = /* @__PURE__ */ formSlot<{ path: Path; value: unknown }[]>(() => []);

/** Call the log's methods inside an action. */
export function createEditLog(root: FieldNode, isExcluded: IsExcluded, hasLateDefaults: boolean | undefined): EditLog {
  let base: unknown = baseline(root).value;

  /** What a reload is expected to bring: the baseline, with what has been submitted since. */
  let saved = base;
  let written = pathSetOf(changedPaths(base, readSharedValue(root)));
  let waiting: WaitingEdit[] = [];

  /** The paths that the user has written to since edits began to wait. */
  let overruled: PathSet = new Map();
  let isRestoring = false;

  /** The last submit whose outcome is known. */
  let answered = lastSent.find(root.form);
  let hasTakenBack = false;

  // A write to a list says nothing about the rows that have yet to come.
  const stillWaiting = (): WaitingEdit[] =>
    waiting.filter(({ path, guess, awaitsRows }) => guess || awaitsRows || !overlaps(overruled, path));

  const guessedPaths = (): Path[] => stillWaiting().flatMap(({ reason, path }) => (reason === 'guessed' ? [path] : []));

  const editedPaths = (): Path[] => findEdits(saved, readSharedValue(root), written, root).map(edit => edit.at);

  function addWritten(paths: readonly Path[]): void {
    written = paths.reduce((set, path) => addPath(set, path), written);
  }

  /** Follows the user's writes in guessed lists. Edits stop waiting when their list is reset, or a guess is gone. */
  function followWrite(paths: PathSet, resetPaths: PathSet): void {
    for (const guess of guessesOf(waiting).filter(({ path }) => overlaps(paths, path))) {
      guess.edited = valueAt(readSharedValue(root), guess.path);
    }
    waiting = waiting.filter(({ path, guess }) => !covers(resetPaths, path) && (!guess || Array.isArray(guess.edited)));
  }

  /** A request that is on its way may be saved. So to take back one of its edits is an edit, unless others cover it. */
  function takenBack(value: unknown, others: readonly FoundEdit[]): FoundEdit[] {
    const sent = lastSent.find(root.form);

    if (!sent || sent === answered) {
      return [];
    }
    const from = blankHidden(root, sent.value, isExcluded);
    const describer = createDescriber(root.form, isExcluded, from !== sent.value || value !== readSharedValue(root));
    const covered = pathSetOf(others.map(edit => edit.at));
    const sentEdits = pathSetOf(changedPaths(sent.baseline, sent.value));
    const edits = findEdits(from, value, sentEdits, root, describer).filter(
      edit => !overlaps(covered, reachOf(edit, value))
    );

    hasTakenBack = edits.length > 0;
    return edits;
  }

  function restore(edits: readonly Edit[], earlier?: Map<Edit, WaitingEdit>): Restoration {
    const left = leftGuesses(root.form).splice(0);
    const intact = left.filter(({ path, value }) => deepEqual(valueAt(readSharedValue(root), path), value));
    const guessed = pathSetOf(intact.map(({ path }) => path));
    const ownPaths = pathSetOf(editedPaths().filter(path => !covers(guessed, path)));

    isRestoring = true;
    try {
      const restoration = restoreEdits(root, edits, isExcluded, hasLateDefaults, earlier);

      // The form's own edits win. An earlier guess only looks like one.
      waiting = restoration.waiting.filter(
        ({ reason, edit, path }) =>
          reason === 'unfit' || earlier?.get(edit)?.reason === 'guessed' || !overlaps(ownPaths, path)
      );
      overruled = new Map();
      addWritten([...restoration.changed, ...guessesOf(waiting).map(({ path }) => path)]);
      return restoration;
    } finally {
      isRestoring = false;
    }
  }

  return {
    note({ top, origin, previous, cause, moves }) {
      const path = pathOf(top);
      const moved = [...(moves?.keys() ?? [])].map(pathOf);
      const paths = [...moved, ...(cause === 'list' ? [path] : changedPaths(previous, readValue(top), path))];

      // An undo writes containers as a rebase does, but moves no baseline.
      const isEdit = !isRestoring && (cause !== 'rebase' || Object.is(base, baseline(root).value));

      addWritten(paths);

      if (isEdit && waiting.length) {
        overruled = paths.reduce((set, path) => addPath(set, path), overruled);
        followWrite(pathSetOf(paths), pathSetOf(cause === 'reset' ? [pathOf(origin)] : []));
      }
      return isEdit;
    },
    restore,
    followBaseline() {
      const next: unknown = baseline(root).value;

      if (Object.is(base, next)) {
        return undefined;
      }
      saved = saved === base ? next : savedValueOf(base, saved, next);
      base = next;
      written = pathSetOf(editedPaths());

      const earlier = new Map(stillWaiting().map(entry => [entry.edit, entry]));

      waiting = [];
      return earlier.size ? restore([...earlier.keys()], earlier) : undefined;
    },
    endSubmit() {
      const hadTakenBack = hasTakenBack;

      answered = lastSent.find(root.form);
      hasTakenBack = false;
      return hadTakenBack;
    },
    keepSince(sent, sentBaseline) {
      answered = lastSent.find(root.form);
      base = baseline(root).value;
      saved = savedValueOf(sentBaseline, sent, base);
      written = pathSetOf(changedPaths(sent, readSharedValue(root)));
      waiting = [];
    },
    clear(isReset) {
      saved = isReset ? base : saved;
      written = new Map();
      waiting = [];
    },
    hasEdits: () => stillWaiting().length > 0 || editedPaths().length > 0,
    isWaiting: () => waiting.length > 0,
    heldReports() {
      const held = (reason: WaitingEdit['reason']): Path[] =>
        waiting.filter(entry => entry.isReportHeld && entry.reason === reason).map(({ edit }) => edit.path);

      return { unfit: held('unfit'), conflicts: held('guessed') };
    },
    edits() {
      const value = readSharedValue(root);

      // What the user has done to a guessed list is stored as edits that follow the list's own.
      const start = guessesOf(waiting).reduce(
        (all, { path, restored }) => (fits(all, path) ? withEdit(all, { path, value: restored }) : all),
        saved
      );
      const [from, to] = [start, value].map(version => blankHidden(root, version, isExcluded));
      const describer = createDescriber(root.form, isExcluded, from !== start || to !== value);
      const kept = stillWaiting();
      const guessed = pathSetOf(
        kept.flatMap(({ reason, path, guess }) => (reason === 'guessed' && !guess ? [path] : []))
      );

      const own = findEdits(from, to, written, root, describer);

      return [
        ...kept.map(({ edit }) => edit).map(withoutStaleLabels(value, isExcluded)),
        ...[...own, ...takenBack(to, own)].filter(edit => !covers(guessed, edit.at)),
      ];
    },
    handOver() {
      const left = leftGuesses(root.form);

      left.length = 0;
      guessedPaths().forEach(path => left.push({ path, value: valueAt(readSharedValue(root), path) }));
    },
  };
}

/** The path of an edit, or of its first list if a list on the way has no `rowKey`: there it may be in any row. */
function reachOf({ at, through }: FoundEdit, value: unknown): Path {
  return through?.some(list => !list?.isKeyed) ? (outermostList(value, at) ?? at) : at;
}
