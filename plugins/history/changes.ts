// Describes each write by what takes it back. A change holds paths and values, and never a field.

import { afterBatch } from '../../core/events/index.js';
import {
  beforeRearrange,
  type FieldNode,
  type Form,
  hasOwnKey,
  MISSING,
  onWrite,
  pathOf,
  reachesForm,
  readValue,
  shapeOf,
  type Write,
} from '../../core/tree/index.js';
import { isContainer, isEqual } from '../../core/values/index.js';
import { describeMoves, type ListChange } from './listChange.js';

/** Stands for the value of a change that its one list change says all about. */
export const REARRANGED: unique symbol = Symbol();

export interface Change {
  path: readonly unknown[];
  /** What was at the path before, or `MISSING`. */
  value: unknown;
  /** False for a container that only changed because a field under it did. */
  isOrigin: boolean;
  /** How to put back the fields at and under the path that got other keys. */
  lists: (ListChange & { path: readonly unknown[] })[];
}

/** Calls `record` for each write that reaches the form. The changes are to be taken back last to first. */
export function watchChanges(form: Form, record: (changes: Change[], write: Write) => void): void {
  const pending = new Map<FieldNode, { change: ListChange; existed: boolean; order: unknown }>();

  /** The records whose order of keys was noted in this batch. Noting it costs a copy. */
  const ordered = new Set<FieldNode>();
  const forgetOrders = (): void => ordered.clear();

  function orderOf(list: FieldNode): unknown {
    if (Array.isArray(shapeOf(list)) || ordered.has(list)) {
      return undefined;
    }
    ordered.add(list);
    afterBatch(forgetOrders);
    return readValue(list);
  }

  beforeRearrange.listen(form, rearrangement => {
    const { list } = rearrangement;

    pending.set(list, {
      change: describeMoves(rearrangement),
      existed: isContainer(shapeOf(list)),
      order: orderOf(list),
    });
  });

  function describeWrite({ origin, top, previous, wasMissing, cause, changed, moves }: Write): Change[] {
    const path = pathOf(top);
    const lists = [...(moves?.keys() ?? [])].map(list => ({ ...pending.get(list)!.change, path: pathOf(list) }));
    const own = cause === 'list' && top === origin ? pending.get(origin) : undefined;

    if (own?.existed) {
      const change = { path, value: REARRANGED, isOrigin: true, lists };

      // A key that is put back comes last, so the record is then written whole.
      return own.order ? [{ path, value: own.order, isOrigin: false, lists: [] }, change] : [change];
    }
    const isKeyChanged = changed.length > 0 && !!top.parent && wasMissing !== !hasOwnKey(top) && previous === undefined;

    return lists.length || isKeyChanged || !isEqual(previous, readValue(top))
      ? [{ path, value: wasMissing ? MISSING : previous, isOrigin: top === origin, lists }]
      : [];
  }

  onWrite.listen(form, write => {
    const changes = reachesForm(write) && describeWrite(write);

    write.moves?.forEach((_, list) => pending.delete(list));

    if (changes) {
      record(changes, write);
    }
  });
}
