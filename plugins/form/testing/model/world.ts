// Two tabs and a server. A watched world has effects on every property, and checks its invariants after each step.

import assert from 'node:assert/strict';
import { holdsUndefined, type Identity, isTyped, ownerOf, type Row, Server, textsOf } from './payroll.js';
import { type Browser, Tab } from './tab.js';

/** Says which typed texts a step may take off the screen. */
export type MayLose = (text: string) => boolean;

export class World implements Browser {
  readonly server: Server;
  readonly stored = new Map<string, string>();
  readonly tabs: Tab[];
  /** All that the forms have answered, to compare with another run. */
  readonly answers: unknown[] = [];
  /** What was found wrong inside a promise or a handler. */
  readonly failures: unknown[] = [];

  /** The edits that the last tab to save had at that time. */
  private drafted: string[] = [];
  /** A submit that succeeds after its tab has closed still clears the draft. */
  private readonly closedTabs: Tab[] = [];
  private readonly saveCounts = new Map<Tab, number>();
  /** Texts that came onto another row together with a report. */
  private readonly reportedStrays = new Set<string>();
  /** The rows that `setInitialValue` may take for each other. */
  private readonly pairs = new Set<string>();

  constructor(
    identity: Identity,
    readonly isWatched: boolean
  ) {
    this.server = new Server(identity);
    this.tabs = [new Tab(this), new Tab(this)];
  }

  /** Takes one step in a tab. `act` returns what it may lose; by default, nothing. */
  step(tab: Tab, act: () => MayLose | void): void {
    const typed = this.isWatched ? editsOf(tab, onScreen(tab)) : [];
    const { reportCount } = tab;
    const mayLose = act() ?? (() => false);

    this.saveDrafts();

    if (this.isWatched && this.tabs.includes(tab)) {
      const kept = typed.filter(text => !mayLose(text));

      this.check(tab, kept, tab.reportCount > reportCount);
    }
  }

  /** Lets all promises settle, which may lose nothing. */
  async settle(): Promise<void> {
    const typed = this.tabs.map(tab => (this.isWatched ? editsOf(tab, onScreen(tab)) : []));

    await new Promise(setImmediate);
    this.saveDrafts();
    assert.deepEqual(this.failures, []);

    if (this.isWatched) {
      this.tabs.forEach((tab, index) => this.check(tab, typed[index], false));
    }
  }

  reload(tab: Tab, hasLateDefaults: boolean): void {
    tab.close();
    this.closedTabs.push(tab);

    const reloaded = new Tab(this, hasLateDefaults);

    this.tabs[this.tabs.indexOf(tab)] = reloaded;

    if (this.isWatched) {
      const unsent = this.drafted.filter(text => !this.server.received.has(text));

      this.check(reloaded, unsent, reloaded.reportCount > 0);
    }
  }

  /** Two rows at one index, each of which the other list lacks, may be one row before and after it got its real id. */
  pairUnknownRows(saved: Row[], current: Row[]): void {
    const lacks = (rows: Row[], { who }: Row) => rows.every(row => row.who !== who);

    saved.forEach((old, index) => {
      if (current[index] && lacks(current, old) && lacks(saved, current[index])) {
        this.pairs.add(`${old.who} ${current[index].who}`);
      }
    });
  }

  /** The draft goes on purpose. */
  forgetDraft(): void {
    this.drafted = [];
  }

  private saveDrafts(): void {
    for (const tab of [...this.closedTabs, ...this.tabs]) {
      tab.draft.flush();

      if (this.isWatched && tab.saveCount > (this.saveCounts.get(tab) ?? 0)) {
        this.saveCounts.set(tab, tab.saveCount);
        this.drafted = editsOf(tab, textsOf(tab.valueAtClose ?? tab.form.value));
      }
    }
  }

  /** Fails unless the draft has been saved with this text. */
  expectDrafted(text: string): void {
    this.saveDrafts();
    assert.ok(!this.isWatched || this.drafted.includes(text), `${text} is not in the draft`);
  }

  private check(tab: Tab, typed: string[], isReported: boolean): void {
    const { identity } = this.server;
    const { form } = tab;
    const present = new Set([...onScreen(tab), ...textsOf(form.value)]);
    const lost = typed.filter(text => !present.has(text));

    assert.ok(!lost.length || isReported, `${lost} vanished without a word`);
    assert.ok(!holdsUndefined(form.value), 'a missing key came back as undefined');
    assert.deepEqual(form.initialValue, tab.baseline);

    const rows = form.at('rows').items;

    if (identity === 'rowKey') {
      assert.equal(new Set(rows.map(row => row.value.id)).size, rows.length, 'a row is there twice');
    }
    for (const row of rows) {
      const { who } = row.value;
      const isStray = (text: string) => ownerOf(text) !== who && !this.mayBeTakenFor(ownerOf(text), who);

      for (const text of textsOf([row.value, row.at('pay').value, row.at('memo').value])) {
        if (ownerOf(text) !== who && !this.reportedStrays.has(text)) {
          assert.ok(isReported && !isStray(text), `${text} is on row ${who}`);
          this.reportedStrays.add(text);
        }
      }
      const messages = textsOf(row.getErrors().map(error => error.message));
      const baselineOwner = row.initialValue?.who ?? who;

      assert.deepEqual(messages.filter(isStray), [], `row ${who} has the error of another`);
      assert.ok(!isStray(baselineOwner), `row ${who} has the baseline of ${baselineOwner}`);

      // A reset will show such a baseline.
      if (isReported && baselineOwner !== who) {
        textsOf(row.initialValue).forEach(text => this.reportedStrays.add(text));
      }
    }
  }

  /** Without `rowKey`, a row never seen before is taken for the row that has gone from its index. */
  private mayBeTakenFor(old: string, current: string): boolean {
    const { identity, knownRows, departedRows } = this.server;
    const isPaired = this.pairs.has(`${old} ${current}`) || (knownRows.has(current) && departedRows.has(old));

    return identity === 'content' || (identity === 'id' && isPaired);
  }
}

function onScreen(tab: Tab): string[] {
  return textsOf(tab.leaves().map(field => field.value));
}

function editsOf(tab: Tab, texts: string[]): string[] {
  const saved = new Set(textsOf(tab.baseline));

  return texts.filter(text => isTyped(text) && !saved.has(text));
}
