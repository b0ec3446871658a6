import { action, type ReadonlySignal, signal } from '@preact/signals-core';
import { expectArgument } from '../../core/calls/index.js';
import { defineMembers, injectorOf, install } from '../../core/plugin/index.js';
import {
  derived,
  type FieldNode,
  type Form,
  lengthOf,
  onWrite,
  type Plan,
  rearrange,
  rowsMoved,
  rowsOf,
  shapeOf,
  type Slot,
  slot,
} from '../../core/tree/index.js';
import type { ARRAY_MEMBERS, Field, PluginInjector, PluginOf, ValueOf } from '../../core/types/index.js';
import { rowKeyFeatureOf } from '../rows/identityMoves.js';
import type { RowKey } from '../rows/rowKey.js';
import { planInsert, planMove, planPush, planRemove, planSwap } from './plans.js';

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

/** The options of `listPlugin`. */
export interface ListPluginOptions {
  /**
   * Returns the identity of a row, or `undefined` if it has none. When a list gets a whole new array, each row's field
   * then goes with its identity, and `rebase` and drafts merge the list row by row.
   */
  rowKey?: RowKey | undefined;
}

const length = slot(list => signal(lengthOf(list)));

const items: Slot<ReadonlySignal<Field[]>> = derived(list => {
  rowsMoved.track(list);
  void length(list).value;
  return rowsOf(list).map(row => row.field);
});

/** Adds, removes and moves the rows of arrays. */
export function listPlugin(options?: ListPluginOptions): PluginInjector<ListPlugin> {
  const rowKeyFeature = rowKeyFeatureOf(options?.rowKey, 'listPlugin');

  return injectorOf(form => install(form, listFeature, rowKeyFeature));
}

export function listFeature(form: Form): void {
  onWrite.listen(form, ({ changed }) => {
    for (const node of changed) {
      if (length.find(node)) {
        length(node).value = lengthOf(node);
      }
    }
  });

  defineMembers(
    form.members,
    { items: list => items(list).value },
    {
      push: operation('push', planPush),
      insert: operation('insert', planInsert),
      remove: operation('remove', planRemove),
      move: operation('move', planMove),
      swap: operation('swap', planSwap),
    }
  );
}

/** Makes a list method. A missing list counts as an empty one. */
function operation(name: string, plan: (length: number, ...args: any[]) => Plan) {
  return action((list: FieldNode, ...args: unknown[]): void => {
    expectArgument(Array.isArray(shapeOf(list) ?? []), name, 'a field that holds an array', shapeOf(list));
    rearrange(list, plan(lengthOf(list), ...args));
  });
}
