import { action } from '@preact/signals-core';
import { expectArgument } from '../../core/calls/index.js';
import { defineMembers, injectorOf, install } from '../../core/plugin/index.js';
import { type Form, formSlot } from '../../core/tree/index.js';
import type { PluginInjector } from '../../core/types/index.js';
import { createTimeline, type Limits } from './timeline.js';

/** The members that `historyPlugin` adds. They act on the whole form, from any field. */
export interface HistoryPlugin {
  /** Whether there is a step to undo. */
  readonly canUndo: boolean;

  /** Whether there is an undone step to redo. */
  readonly canRedo: boolean;

  /** Takes back the last step, if there is one. */
  undo(): void;

  /** Repeats the step that was undone last, if there is one. */
  redo(): void;

  /** Forgets all steps. The value stays. */
  clearHistory(): void;
}

/** The options of `historyPlugin`. */
export interface HistoryPluginOptions {
  /** How many steps are kept. 100 by default. */
  limit?: number | undefined;

  /** Writes to one field that are less than this many milliseconds apart are one step. 500 by default. */
  mergeWithin?: number | undefined;
}

const limitsOf = /* @__PURE__ */ formSlot<Limits>(() => ({ limit: 100, mergeWithin: 500 }));

/** Adds undo and redo for the whole form. */
export function historyPlugin(options?: HistoryPluginOptions): PluginInjector<HistoryPlugin> {
  const { limit, mergeWithin } = options ?? {};
  const isCount = limit === undefined || limit === Infinity || (Number.isInteger(limit) && limit >= 0);
  const isDelay = mergeWithin === undefined || (typeof mergeWithin === 'number' && mergeWithin >= 0);

  expectArgument(isCount, 'historyPlugin', 'a limit that is a whole number, 0 or more', limit);
  expectArgument(isDelay, 'historyPlugin', 'a mergeWithin of 0 or more milliseconds', mergeWithin);

  return injectorOf(form => {
    const limits = limitsOf(form);

    limits.limit = limit ?? limits.limit;
    limits.mergeWithin = mergeWithin ?? limits.mergeWithin;
    install(form, historyFeature);
  });
}

function historyFeature(form: Form): void {
  const { canUndo, canRedo, undo, redo, clear } = createTimeline(form, limitsOf(form));

  defineMembers(
    form.members,
    { canUndo: () => canUndo.value, canRedo: () => canRedo.value },
    { undo: action(undo), redo: action(redo), clearHistory: action(clear) }
  );
}
