// One browser tab: a form with lists, undo and a draft, and what the model knows of it.

import assert from 'node:assert/strict';
import { effect } from '@preact/signals-core';
import { createField } from 'fieldtree';
import { formPlugin, historyPlugin, persistDraft } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { copyOf, type Payroll, schema, type Server } from './payroll.js';

export const NOTE_KEYS = ['a', 'b', 'c'];

const PROPERTIES = [
  'value',
  'initialValue',
  'isTransient',
  'isDirty',
  'isTouched',
  'isInvalid',
  'isValid',
  'errorCount',
  'path',
] as const;

/** What the tabs of one browser share. */
export interface Browser {
  server: Server;
  stored: Map<string, string>;
  isWatched: boolean;
}

/** A call of the submit handler. It waits until the server answers. */
export interface Request {
  payroll: Payroll;
  answer(isAccepted: boolean): void;
  isAccepted?: boolean;
}

export class Tab {
  readonly form;
  readonly draft;
  readonly requests: Request[] = [];
  baseline: Payroll;
  /** What the handler was last given, and the baseline then. A reset disowns it. */
  lastSent: { payroll: Payroll; baseline: Payroll } | undefined;
  /** How many conflicts and `onError` calls there have been. */
  reportCount = 0;
  /** How often this tab has changed the storage. */
  saveCount = 0;
  /** A draft that has been stopped follows no later write, such as that of a queued submit. */
  valueAtClose: Payroll | undefined;

  private readonly stopWatching;

  constructor({ server, stored, isWatched }: Browser, hasLateDefaults = false) {
    const rowKey = server.identity === 'rowKey' ? (row: any) => row.id : undefined;

    this.baseline = hasLateDefaults ? { title: '', notes: {}, rows: [] } : server.fetch();
    this.form = createField(copyOf(this.baseline), [
      zodPlugin(schema),
      formPlugin({ rowKey }),
      historyPlugin({ mergeWithin: 0 }),
    ]);
    this.stopWatching = isWatched ? this.watch() : undefined;

    this.draft = persistDraft(this.form, {
      key: 'payroll',
      storage: {
        getItem: key => stored.get(key),
        setItem: (key, text) => (this.saveCount += +!!stored.set(key, text)),
        removeItem: key => (this.saveCount += +stored.delete(key)),
      },
      lateDefaults: hasLateDefaults || undefined,
      onError: () => this.reportCount++,
    });
    if (hasLateDefaults) {
      assert.equal(this.reportCount, 0, 'the placeholder was reported');
      this.rebase(server.fetch());
    }
  }

  /** Returns the paths of the conflicts. */
  rebase(baseline: Payroll): string[] {
    const conflicts = this.form.rebase(copyOf(baseline));

    this.baseline = baseline;
    this.reportCount += conflicts.length;
    return conflicts.map(field => field.path.join('.'));
  }

  /** The fields that a person can type into. */
  leaves() {
    const { form } = this;

    return [
      form.at('title'),
      ...NOTE_KEYS.map(key => form.at('notes').at(key)),
      ...form.at('rows').items.flatMap(row => [row.at('pay'), row.at('memo')]),
    ];
  }

  /** Every property of every field. */
  state() {
    const { form } = this;
    const { canUndo, canRedo, isSubmitting, isSubmitted, submitCount } = form;

    const fields = [form, form.at('notes'), form.at('rows'), ...form.at('rows').items, ...this.leaves()].map(field => [
      ...PROPERTIES.map(name => field[name]),
      field.errors.map(error => error.message),
    ]);
    return { canUndo, canRedo, isSubmitting, isSubmitted, submitCount, fields };
  }

  watch(): () => void {
    return effect(() => void this.state());
  }

  close(): void {
    this.valueAtClose ??= this.form.value;
    this.draft.stop();
    this.stopWatching?.();
  }
}
