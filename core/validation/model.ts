// The model of validation. A check has a result for each field that it is asked about. A call works a result out, and
// a run is a group of calls that fields wait for, and then show.

import type { ErrorOwner, Errors, HandErrors } from '../errors/index.js';
import type { FieldNode } from '../tree/index.js';
import type { Validation } from './types.js';

/**
 * Why a check is called. The user asks for `sync` and `async`, which work everything out afresh. A `refresh` brings
 * the errors of validated fields up to date. A `quiet` call is for `isValid`, and belongs to no run.
 */
export type Mode = 'sync' | 'async' | 'refresh' | 'quiet';

/** What a check returns in a sync run that it cannot serve. Its earlier result stays. */
export const POSTPONED: unique symbol = Symbol();

/** One source of validation errors: a schema, a validator or a rule. */
export interface Check extends ErrorOwner {
  /** The one field that this check is about. Without it, the check covers any field and all under it. */
  readonly subject?: FieldNode;
  /** Whether `validate()` cannot call it. */
  isAsyncOnly?: boolean;
  /** Whether it is known to answer with a promise. */
  isAsync?(): boolean;
  /** Whether what it finds blocks nothing. */
  readonly isWarning?: boolean;
  /** Whether it has been seen to call `addError` or its like, whose effect no kept result can repeat. */
  editsByHand?: boolean;
  /** Set for a schema, which keeps results of its own for the parts of the value. */
  readonly parts?: Parts;
  execute(call: Call): PromiseLike<unknown> | typeof POSTPONED | void;
  /** Replaces the way in which a field shows what this check has found. */
  show?(node: FieldNode, errors: Errors): void;
}

export interface Parts {
  /** The highest field whose value bears on the issues of this one. */
  scopeOf(node: FieldNode): FieldNode;
  /** Whether it has found nothing at this field, nor under it if `isDeep`. It starts nothing async unless `isWatched`. */
  passes(node: FieldNode, isDeep: boolean, isWatched: boolean): boolean;
  /** These fields have other values, or were hidden or shown. */
  update(changed: readonly FieldNode[]): void;
  /** Forgets what was found for a field and all under it. */
  forget(node: FieldNode): void;
}

export interface Result {
  readonly check: Check;
  readonly node: FieldNode;
  /** What the last call that finished has found, by field, if anything. */
  reports: Map<FieldNode, Errors> | undefined;
  /** What a quiet call did with `addError` and its like. */
  handErrors: HandErrors | undefined;
  /** Whether the reports hold for the values and dependencies as they are now. */
  isCurrent: boolean;
  /** Whether fields have shown it, and so follow it when its dependencies change. */
  isShown: boolean;
  /** Whether fields wait to show it. That stays so if a call is aborted, and then another starts. */
  isDue: boolean;
  /** While it is queued for a refresh: the field whose trigger asked for it, or `null`. */
  trigger: FieldNode | null | undefined;
  /** Whether its last call threw. Only a run tries again, until something changes. */
  hasThrown: boolean;
  /** The call that has yet to finish. */
  call: Call | undefined;
  /** Stops following the signals that the last call read. */
  unwatch: (() => void) | undefined;
}

export interface Call {
  readonly result: Result;
  readonly mode: Mode;
  readonly options: unknown;
  /** Made for the first report. */
  reports: Map<FieldNode, Errors> | undefined;
  /** The run that waits for it. One can take over a quiet call. */
  run: Run | undefined;
  /** A quiet call's own, made on first use. */
  controller?: AbortController;
  validation?: Validation;
  handErrors?: HandErrors;
  /** Called once it has finished, failed or been aborted. */
  onEnd?: (() => void)[];
  /** Returns a schema's parsed value. A refresh has no use for it. */
  output?: () => unknown;
  /** A field that is left out, and that the schema has an issue with. */
  missed?: FieldNode;
}

/** A run is `replaced` by a new one, `outdated` by a change, `cancelled` by the user, or `failed` by a check. */
export type RunOutcome = 'finished' | 'replaced' | 'outdated' | 'cancelled' | 'failed';

export interface RunPlan {
  readonly root: FieldNode;
  readonly mode: Exclude<Mode, 'quiet'>;
  /** The fields that show as validating. */
  readonly members: FieldNode[];
  readonly options?: unknown;
  /** Narrows the fields whose errors the run may change. */
  readonly accepts?: ((node: FieldNode) => boolean) | undefined;
  /** Whether it may accept any field at or under this one. */
  readonly acceptsWithin?: ((node: FieldNode) => boolean) | undefined;
  readonly onEnd?: ((run: Run) => void) | undefined;
}

export interface Run extends RunPlan {
  readonly results: readonly Result[];
  readonly calls: Call[];
  /** How many results have yet to be shown. */
  remaining: number;
  /** Made on first use, as most runs are sync and nobody asks. */
  controller: AbortController | undefined;
  validation: Validation | undefined;
  outcome: RunOutcome | undefined;
  /** What a check threw, if the run failed. */
  error: unknown;
}
