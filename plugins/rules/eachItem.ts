import { action } from '@preact/signals-core';
import { expectArgument, expectFunction } from '../../core/calls/index.js';
import { afterBatch, attempt } from '../../core/events/index.js';
import { defineMembers } from '../../core/plugin/index.js';
import {
  type FieldNode,
  type Form,
  isAttached,
  onClear,
  onWrite,
  readValue,
  rowsOf,
  slot,
} from '../../core/tree/index.js';
import type { Field } from '../../core/types/index.js';

/** For each `eachItem` of a list, the function that brings it in line with the rows. */
const synchronizers = slot(() => new Set<() => void>());

export function eachItemFeature(form: Form): void {
  defineMembers(form.members, {}, { eachItem: action(eachItem) });

  // Before any validator runs, so that a new row has its rules even for a validation in the same batch.
  onWrite.listen(form, ({ changed }) => changed.forEach(node => synchronizers.find(node)?.forEach(sync => sync())));

  // The list may be leaving the form inside a removed row.
  onClear.listen(form, node => synchronizers.find(node)?.forEach(afterBatch));
}

function eachItem(list: FieldNode, setup: (row: Field) => unknown): () => void {
  expectArgument(Array.isArray(readValue(list) ?? []), 'eachItem', 'a field that holds an array', readValue(list));
  expectFunction(setup, 'eachItem');

  const cleanups = new Map<FieldNode, unknown>();

  function sync(): void {
    const rows = new Set(synchronizers(list).has(sync) && isAttached(list) ? rowsOf(list) : []);

    for (const [row, cleanup] of cleanups) {
      if (!rows.has(row)) {
        cleanups.delete(row);
        attempt(() => {
          if (typeof cleanup === 'function') {
            cleanup();
          }
        }, null);
      }
    }
    for (const row of rows) {
      if (!cleanups.has(row)) {
        // Entered first, since a setup that writes to the list comes back here.
        cleanups.set(row, undefined);
        attempt(() => cleanups.set(row, setup(row.field)), null);
      }
    }
  }
  synchronizers(list).add(sync);
  sync();

  return action(() => {
    synchronizers(list).delete(sync);
    sync();
  });
}
