import { action, effect, untracked } from '@preact/signals-core';
import { expectArgument } from '../../core/calls/index.js';
import { install } from '../../core/plugin/index.js';
import { baseline, type FieldNode, nodeOf, onWrite, reachesForm, type Write } from '../../core/tree/index.js';
import type { BareField } from '../../core/types/index.js';
import { listen } from '../elements/elements.js';
import { onSubmitted } from '../form/submit.js';
import { onRebase } from '../reset/rebase.js';
import { createEditLog } from './editLog.js';
import { checkOptions, defaultStorage, reporterOf } from './options.js';
import { isPassword, onPasswordFound, passwordsFeature } from './passwords.js';
import type { IsExcluded } from './redact.js';
import { createSaver } from './saver.js';
import type { Draft, DraftOptions, DraftStorage, Report } from './types.js';

/**
 * Restores a saved draft over the form's baseline, and keeps saving the user's edits. A successful submit or a reset
 * clears the draft. Passwords and files are never stored.
 */
export function persistDraft(form: BareField, options: DraftOptions): Draft {
  const root = nodeOf(form, 'persistDraft');

  expectArgument(root === root.form.root, 'persistDraft', 'the root field of a form', form);
  checkOptions(options);

  const report = reporterOf(options);
  const storage = options.storage ?? defaultStorage(report);

  return storage ? action(start)(root, storage, options, report) : { flush() {}, clear() {}, stop() {} };
}

function start(root: FieldNode, storage: DraftStorage, options: DraftOptions, report: Report): Draft {
  const { form } = root;
  const { exclude } = options;
  const isExcluded: IsExcluded = path => isPassword(form, path) || (path.length > 0 && !!exclude?.([...path]));
  const log = createEditLog(root, isExcluded, options.lateDefaults);
  const saver = createSaver(root, log, storage, options, isExcluded, report);

  let timer: ReturnType<typeof setTimeout> | undefined;
  let isDue = false;

  /** Whether the save that is due has an edit of the user's in it, and not only a new baseline. */
  let isEdited = false;

  function schedule(isEdit: boolean): void {
    isDue = true;
    isEdited ||= isEdit;
    clearTimeout(timer);
    timer = setTimeout(flush, options.debounce ?? 300);
  }

  function cancel(): void {
    isDue = isEdited = false;
    clearTimeout(timer);
  }

  function saveNow(): void {
    const wasEdited = isEdited;

    // Cancelled first, since `onError` may flush.
    cancel();

    if (!saver.save(wasEdited)) {
      isDue = true;
      isEdited ||= wasEdited;
    }
  }

  const flush = action(() => {
    followBaseline();

    if (isDue) {
      saveNow();
    }
  });

  function noteWrite(write: Write): void {
    if (write.cause === 'reset' && write.origin === root) {
      cancel();
      log.clear(true);
      isDue = !saver.discard();
    } else if (reachesForm(write)) {
      schedule(log.note(write));
    }
  }

  let base: unknown = baseline(root).value;

  function followBaseline(conflicts?: Set<FieldNode>): void {
    if (!Object.is(base, baseline(root).value)) {
      base = baseline(root).value;
      saver.followBaseline(conflicts);
      schedule(false);
    }
  }

  install(form, passwordsFeature);

  if (log.hasEdits()) {
    schedule(true);
  }
  saver.load();

  const stops = [
    onWrite.listen(form, noteWrite),
    // Only waiting edits can change conflicts. Otherwise once for each batch is enough, which the effect does.
    onRebase.listen(form, conflicts => {
      if (log.isWaiting()) {
        followBaseline(conflicts);
      }
    }),
    onPasswordFound.listen(form, () => {
      if (log.hasEdits()) {
        schedule(false);
      }
    }),
    effect(() => {
      void baseline(root).value;
      untracked(followBaseline);
    }),
    effect(() => {
      if (isSubmitting(root)) {
        untracked(saver.noteSubmit);
      } else if (log.endSubmit()) {
        schedule(false);
      }
    }),
    ...whenHidden(flush),
  ];

  const stopAwaitingSubmit = onSubmitted.listen(form, sent => {
    saver.reportHeld();
    log.keepSince(sent.value, sent.baseline);

    if (!saver.isSavedElsewhere()) {
      saver.erase();
    }
    isEdited = true;
    saveNow();
  });

  return {
    flush: () => void (stops.length && flush()),

    clear: action(() => {
      cancel();
      log.clear();
      saver.erase();
    }),

    stop: action(() => {
      if (!stops.length) {
        return;
      }
      stops.splice(0).forEach(stop => stop());
      flush();
      log.handOver();

      // A handler that leaves the page stops the draft before its submit has succeeded, which must still clear it.
      afterSubmit(root, stopAwaitingSubmit);
    }),
  };
}

/** Subscribes to the answer, which in a form without `formPlugin` is no. */
function isSubmitting({ field }: FieldNode): boolean {
  return !!(field as { isSubmitting?: boolean }).isSubmitting;
}

/** Calls back as soon as no submit is in progress. */
function afterSubmit(root: FieldNode, callback: () => void): void {
  effect(function () {
    if (!isSubmitting(root)) {
      this.dispose();
      callback();
    }
  });
}

/** A hidden page may never run a timer again. */
function whenHidden(callback: () => void): (() => void)[] {
  if (typeof document === 'undefined' || typeof window === 'undefined') {
    return [];
  }
  return [
    listen(document, 'visibilitychange', () => document.visibilityState === 'hidden' && callback()),
    listen(window, 'pagehide', callback),
  ];
}
