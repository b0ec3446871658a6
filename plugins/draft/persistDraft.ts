import { action, effect, untracked } from '@preact/signals-core';
import { expectArgument } from '../../core/calls/index.js';
import { install } from '../../core/plugin/index.js';
import { baseline, type FieldNode, nodeOf, onWrite, reachesForm, type Write } from '../../core/tree/index.js';
import type { BareField } from '../../core/types/index.js';
import { listen } from '../elements/elements.js';
import { onSubmitted } from '../form/submit.js';
import { createLedger } from './ledger.js';
import { checkOptions, defaultStorage, reporterOf } from './options.js';
import { onPasswordFound, passwordsFeature } from './passwords.js';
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
  const ledger = createLedger(root);
  const saver = createSaver(root, ledger, storage, options, report);

  let timer: ReturnType<typeof setTimeout> | undefined;
  let isDue = false;
  let base = baseline(root).value;

  function schedule(): void {
    isDue = true;
    clearTimeout(timer);
    timer = setTimeout(flush, options.debounce ?? 300);
  }

  function saveNow(): void {
    // Cleared first, since `onError` may flush.
    isDue = false;
    isDue = !saver.save();
    clearTimeout(timer);
  }

  const flush = action(() => void (isDue && saveNow()));

  function noteWrite(write: Write): void {
    if (write.cause === 'reset' && write.origin === root) {
      ledger.clear();
      saver.abandon();
      saveNow();
    } else if (reachesForm(write)) {
      ledger.note(write);
      schedule();
    }
  }

  function followBaseline(next: unknown): void {
    if (!Object.is(base, next)) {
      base = next;
      ledger.rebase();
      schedule();
    }
  }

  install(form, passwordsFeature);

  if (ledger.edits().length) {
    schedule();
  }
  saver.load();

  const stops = [
    onWrite.listen(form, noteWrite),
    onPasswordFound.listen(form, () => ledger.edits().length && schedule()),
    effect(() => {
      const next = baseline(root).value;
      untracked(() => followBaseline(next));
    }),
    ...whenHidden(flush),
  ];

  const stopAwaitingSubmit = onSubmitted.listen(form, ({ value }) => {
    ledger.keepSince(value);
    saver.erase();
    saveNow();
  });

  return {
    flush: () => void (stops.length && flush()),

    clear: action(() => {
      isDue = false;
      clearTimeout(timer);
      ledger.clear();
      saver.erase();
    }),

    stop: action(() => {
      if (!stops.length) {
        return;
      }
      stops.splice(0).forEach(stop => stop());
      flush();

      // A handler that leaves the page stops the draft before its submit has succeeded, which must still clear it.
      afterSubmit(root, stopAwaitingSubmit);
    }),
  };
}

/** Calls back as soon as no submit is in progress, which in a form without `formPlugin` is at once. */
function afterSubmit({ field }: FieldNode, callback: () => void): void {
  effect(function () {
    if (!(field as { isSubmitting?: boolean }).isSubmitting) {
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
