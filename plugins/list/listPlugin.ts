import { action, type ReadonlySignal, signal } from '@preact/signals-core';
import { describe, expectArgument } from '../../core/calls/index.js';
import { defineMembers, injectorOf } from '../../core/plugin/index.js';
import {
  baseline,
  baselineKeyOf,
  baselineSource,
  contains,
  departuresByIndex,
  derived,
  type FieldNode,
  type Form,
  lengthOf,
  onWrite,
  placeRows,
  rearrange,
  type RowPlan,
  rowsMoved,
  rowsOf,
  type Slot,
  slot,
  subtreeOf,
} from '../../core/tree/index.js';
import type { ARRAY_MEMBERS, Field, PluginInjector, PluginOf, ValueOf } from '../../core/types/index.js';
import { beforeReset } from '../reset/resetPlugin.js';

export type RowOf<List> = NonNullable<ValueOf<List>> extends readonly (infer Row)[] ? Row : never;

/** What `listPlugin` adds. Only fields that hold arrays have the members. */
export interface ListPlugin {
  readonly [ARRAY_MEMBERS]: ListMembers;
}

/** The members of a field that holds an array. A row's field travels with the row, and keeps all its state. */
export interface ListMembers {
  /** The fields of the rows. It changes only when rows are added, removed or moved. */
  readonly items: readonly Field<RowOf<this>, PluginOf<this>>[];

  /** Adds rows at the end. */
  push(...values: RowOf<this>[]): void;

  /** Adds rows, so that the first has this index. */
  insert(index: number, ...values: RowOf<this>[]): void;

  /** Removes a row. Its field keeps its last value, and no longer reaches the form. */
  remove(index: number): void;

  /** Moves a row, so that it has the index `to`. */
  move(from: number, to: number): void;

  /** Exchanges two rows. */
  swap(a: number, b: number): void;
}

const length = slot(list => signal(lengthOf(list)));

const items: Slot<ReadonlySignal<Field[]>> = derived(list => {
  rowsMoved.track(list);
  void length(list).value;
  return rowsOf(list).map(row => row.field);
});

/** Adds, removes and moves the rows of arrays. */
export function listPlugin(): PluginInjector<ListPlugin> {
  return injectorOf(listFeature);
}

export function listFeature(form: Form): void {
  onWrite.listen(form, ({ changed }) => {
    for (const node of changed) {
      if (length.find(node)) {
        length(node).value = lengthOf(node);
      }
    }
  });
  beforeReset.listen(form, root => {
    // Parents come first, and a row that one of them drops keeps its own lists as they are.
    subtreeOf(root).forEach(node => departuresByIndex.find(node) && contains(root, node) && restoreRows(node));
  });

  defineMembers(
    form.members,
    { items: list => items(list).value },
    {
      push: operation('push', (plan, _, ...values) => plan.push(...toRows(values))),
      insert: operation('insert', (plan, check, index, ...values) =>
        plan.splice(check(index, 1), 0, ...toRows(values))
      ),
      remove: operation('remove', (plan, check, index) => plan.splice(check(index), 1)),
      move: operation('move', (plan, check, from, to) => plan.splice(check(to), 0, ...plan.splice(check(from), 1))),
      swap: operation('swap', (plan, check, a, b) => ([plan[a], plan[b]] = [check(b), check(a)])),
    }
  );
}

function toRows(values: unknown[]): RowPlan[] {
  return values.map(value => ({ value }));
}

type CheckIndex = (index: number, slack?: number) => number;

/** Makes a list method from an edit of the row indexes. A missing list counts as an empty one. */
function operation(name: string, edit: (plan: RowPlan[], check: CheckIndex, ...args: any[]) => unknown) {
  return action((list: FieldNode, ...args: unknown[]): void => {
    expectArgument(Array.isArray(list.stored ?? []), name, 'a field that holds an array', list.stored);

    const count = lengthOf(list);
    const plan = Array.from({ length: count }, (_, index): RowPlan => index);

    const check: CheckIndex = (index, slack = 0) => {
      if (!Number.isInteger(index) || index < 0 || index >= count + slack) {
        throw new RangeError(`${name}(): the index ${describe(index)} is out of range for a list of length ${count}`);
      }
      return index;
    };
    edit(plan, check, ...args);
    rearrange(list, plan);
  });
}

/** Puts the surviving rows back in the slots of the baseline, and drops the inserted ones. */
function restoreRows(list: FieldNode): void {
  const base = baseline(list).value;
  const rows = rowsOf(list);
  const slots = new Array<FieldNode | undefined>(Array.isArray(base) ? base.length : 0).fill(undefined);

  for (const row of rows) {
    const index = baselineKeyOf(row)?.key;

    if (index < slots.length) {
      slots[index] ??= row;
    }
  }
  if (rows.some((row, index) => slots[index] !== row)) {
    placeRows(list, slots);

    // The array may equal the baseline although its rows have changed, and the write must not pass it over.
    list.stored = [...list.stored];
  }
  // A row that a plain write cut off is still a child, and may have been moved or inserted before that.
  list.childNodes?.forEach(row => (baselineSource(row).value = undefined));
}
