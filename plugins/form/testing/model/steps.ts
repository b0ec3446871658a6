// What a person, a refetch and the server can do. Each step picks its target with the numbers that it is given.

import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { batch } from '@preact/signals-core';
import { deleteKey, renameKey } from 'fieldtree/plugins';
import { copyOf, ownerOf, textsOf } from './payroll.js';
import { answer, submit } from './submits.js';
import { NOTE_KEYS, type Tab } from './tab.js';
import type { MayLose, World } from './world.js';

type Step = (world: World, tab: Tab, a: number, b: number) => MayLose | void;

const ANYTHING: MayLose = () => true;

const rowsOf = (tab: Tab) => tab.form.at('rows');

/** A leaf and its owner. It makes no other field, so that an unwatched form stays lazy. */
function pickLeaf({ form }: Tab, a: number): [field: any, owner: string] {
  const rows = form.at('rows').value;

  if (a % 4 === 0 || !rows.length) {
    return a % 8 === 0 ? [form.at('title'), 'title'] : [form.at('notes').at(NOTE_KEYS[a % 3]), 'notes'];
  }
  const index = (a >> 2) % rows.length;

  return [
    form
      .at('rows')
      .at(index)
      .at(a % 4 === 1 ? 'memo' : 'pay'),
    rows[index].who,
  ];
}

/** The texts at and under a field, transient or not. */
function textsAt(world: World, tab: Tab, field: any): MayLose {
  const isUnder = (leaf: any) => field.path.every((key: unknown, depth: number) => leaf.path[depth] === key);
  const texts = world.isWatched ? textsOf(tab.leaves().flatMap(leaf => (isUnder(leaf) ? leaf.value : []))) : [];

  return text => texts.includes(text);
}

const onRows =
  (act: (world: World, tab: Tab, from: number, to: number) => MayLose | void): Step =>
  (world, tab, a, b) => {
    const { length } = rowsOf(tab).value;

    return length ? act(world, tab, a % length, b % length) : undefined;
  };

const edits: Record<string, Step> = {
  type(world, tab, a, b) {
    const [field, owner] = pickLeaf(tab, a);
    const replaced = textsAt(world, tab, field);
    const text = world.server.text(owner, 'typed', b % 6 > 0);

    field.setValue(text);
    world.expectDrafted(text);
    return replaced;
  },
  typeTransiently(world, tab, a, b) {
    const [field, owner] = pickLeaf(tab, a);
    const replaced = textsAt(world, tab, field);

    field.setTransientValue(world.server.text(owner, 'typed', b % 6 > 0));
    return replaced;
  },
  propagate: (_world, tab, a) => void pickLeaf(tab, a)[0].propagate(),
  leave: (_world, tab, a) => void pickLeaf(tab, a)[0].touch(),
  addError(_world, tab, a) {
    const [field, owner] = pickLeaf(tab, a);

    field.addError(`${owner}:doubted`);
  },
  deleteNote(world, tab, a) {
    const key = NOTE_KEYS[a % 3];
    const deleted = textsAt(world, tab, tab.form.at('notes').at(key));

    deleteKey(tab.form.at('notes'), key);
    assert.ok(!(key in tab.form.value.notes));
    return deleted;
  },
  renameNote(world, tab, a, b) {
    const notes = tab.form.at('notes');
    const [from, to] = [NOTE_KEYS[a % 3], NOTE_KEYS[b % 3]];

    if (from in notes.value && !(to in notes.value) && !notes.at(to).isTransient) {
      renameKey(notes, from, to);
    }
  },
};

const listOperations: Record<string, Step> = {
  push: ({ server }, tab) => void rowsOf(tab).push(server.row('typed')),
  insert: onRows(({ server }, tab, index) => void rowsOf(tab).insert(index, server.row('typed'))),
  move: onRows((_world, tab, from, to) => void rowsOf(tab).move(from, to)),
  swap: onRows((_world, tab, from, to) => void rowsOf(tab).swap(from, to)),
  remove: onRows((world, tab, index) => {
    const removed = textsAt(world, tab, rowsOf(tab).at(index));

    rowsOf(tab).remove(index);
    return removed;
  }),
  // Only `rowKey` makes a field follow its row through `setValue`.
  reverseAndFilter: onRows(({ server }, tab, index, other) => {
    const { value } = rowsOf(tab);
    const dropped = index === other ? value[index].who : undefined;

    if (server.identity === 'rowKey') {
      rowsOf(tab).setValue(value.filter(row => row.who !== dropped).reverse());
    }
    return text => ownerOf(text) === dropped;
  }),
};

const waysBack: Record<string, Step> = {
  undo(_world, { form }) {
    form.undo();
    return ANYTHING;
  },
  redo(_world, { form }) {
    form.redo();
    return ANYTHING;
  },
  undoAndRedo(_world, { form }) {
    const { value } = form;

    if (form.canUndo) {
      form.undo();
      form.redo();
      assert.deepEqual(form.value, value);
    }
    return text => !textsOf(value).includes(text);
  },
  resetField(world, tab, a, b) {
    const [leaf] = pickLeaf(tab, a);
    const field = [leaf, leaf.parentField, leaf.parentField.parentField ?? leaf][b % 3];

    // A new row has no baseline to go back to.
    if (field !== tab.form && leaf.parentField.initialValue) {
      const dropped = textsAt(world, tab, field);

      field.reset();
      assert.deepEqual(field.value, field.initialValue);
      return dropped;
    }
  },
  resetForm(world, tab) {
    tab.form.reset();
    tab.lastSent = undefined;
    world.forgetDraft();
    assert.deepEqual(tab.form.value, tab.baseline);
    assert.equal(world.stored.size, 0);
    return ANYTHING;
  },
};

function changeOnServer({ server }: World, change: number, index: number): void {
  const { data } = server;
  const { rows, notes } = data;
  const row = rows[index % rows.length];

  [
    () => row && (row.pay = server.text(row.who, 'saved')),
    () => rows.reverse(),
    () => rows.push(...rows.splice(0, 1)),
    () => rows.splice(index % rows.length, 1),
    () => rows.splice(index % (rows.length + 1), 0, server.row('saved')),
    () => (data.title = server.text('title', 'saved')),
    () => (notes[NOTE_KEYS[index % 3]] = server.text('notes', 'saved')),
    () => delete notes[NOTE_KEYS[index % 3]],
  ][change % 8]();
}

const loads: Record<string, Step> = {
  changeOnServer: (world, _tab, a, b) => changeOnServer(world, a, b),
  refetch(world, tab, a, b) {
    changeOnServer(world, a, b);

    const [before, baseline, next] = [tab.form.value, tab.baseline, world.server.fetch()];

    world.answers.push(tab.rebase(next));

    // What was sent from here is no news, also where it has been taken back since.
    if (tab.lastSent?.baseline === baseline && isDeepStrictEqual(tab.lastSent.payroll.rows, next.rows)) {
      assert.deepEqual(tab.form.value.rows, before.rows, 'saved rows replaced later edits');
    }
    // What was not edited here takes the server's news.
    for (const { who, pay } of world.server.identity === 'rowKey' ? next.rows : []) {
      const [old, mine, merged, sent] = [baseline, before, tab.form.value, tab.lastSent?.payroll ?? baseline].map(
        ({ rows }) => rows.find(row => row.who === who)
      );

      assert.ok(old?.pay !== mine?.pay || sent?.pay !== mine?.pay || merged?.pay === pay, `${pay} did not arrive`);
    }
  },
  refetchNothingNew(world, tab) {
    const observe = () => [tab.form.value, [...world.stored], world.isWatched && tab.state()];
    const before = observe();

    assert.deepEqual(tab.rebase(tab.baseline), []);
    tab.draft.flush();
    assert.deepEqual(observe(), before);
  },
  adoptSubmitted(world, tab) {
    const saved = tab.requests.findLast(request => request.isAccepted)?.payroll;

    if (saved) {
      world.pairUnknownRows(saved.rows, tab.form.value.rows);
      tab.baseline = saved;
      tab.form.setInitialValue(copyOf(saved));
    }
  },
  reload: (world, tab) => world.reload(tab, false),
  reloadWithLateDefaults: (world, tab) => world.reload(tab, true),
};

const batchable: Step[] = [...Object.values({ ...edits, ...listOperations }), loads.refetch];

export const steps: Record<string, Step> = {
  twoInOneBatch: (world, tab, a, b) =>
    batch(() => {
      const mayLose = [a, a + b].map((pick, turn) => batchable[pick % batchable.length](world, tab, a + turn, b));

      return text => mayLose.some(allows => allows?.(text));
    }),
  ...edits,
  ...listOperations,
  ...waysBack,
  ...loads,
  submit: (world, tab) => submit(world, tab, false),
  queueSubmit: (world, tab) => submit(world, tab, true),
  accept: (world, tab) => answer(world, tab, true),
  refuse: (world, tab) => answer(world, tab, false),
};
