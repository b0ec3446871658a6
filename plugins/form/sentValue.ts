// A server answers about the value that it was sent, while the form moves on.

import {
  beforeRearrange,
  childOf,
  type FieldNode,
  hasKey,
  holdsArray,
  MAX_DEPTH,
  onWrite,
  readValue,
  selfAndAncestors,
  shapeOf,
} from '../../core/tree/index.js';
import { deepEqual, hasEntry, isContainer, toNumericKey } from '../../core/values/index.js';
import { onControlEdit } from '../controls/onControlEdit.js';
import type { RowIndexes } from '../rows/matchRows.js';
import { findRows } from './findRows.js';

/**
 * Finds the field that has now what a path led to in the sent value. It is outdated if that was corrected, or is gone.
 * For what is gone, the field is the container that had it.
 */
export type Locate = (path: readonly unknown[]) => { node: FieldNode; isOutdated: boolean };

export interface SentValue {
  /** How many server errors were set about it, also those that were out of date. */
  errorCount: number;
  /** Makes the `Locate` for paths that start at this field. It holds until the next write. */
  locatorAt(origin: FieldNode): Locate;
  stop(): void;
}

/** Starts noting what happens to a value that the root has now. */
export function followSentValue({ form }: FieldNode, value: unknown): SentValue {
  /** For each container whose fields have moved, the field that each affected key had. */
  const sentFields = new Map<FieldNode, Map<unknown, FieldNode | undefined>>();
  const overwritten = new Set<FieldNode>();
  const edited = new Set<FieldNode>();

  const stops = [
    beforeRearrange.listen(form, ({ list, before }) => {
      const fields = sentFields.get(list) ?? new Map<unknown, FieldNode | undefined>();

      before.forEach((field, key) => {
        if (!fields.has(toNumericKey(key))) {
          fields.set(toNumericKey(key), field);
        }
      });
      sentFields.set(list, fields);
    }),
    onWrite.listen(form, ({ origin, cause }) => {
      if (cause !== 'list') {
        overwritten.add(origin);
      }
    }),
    onControlEdit.listen(form, node => edited.add(node)),
  ];

  function keyNow(parent: FieldNode, key: any): any {
    const field = sentFields.get(parent)?.get(toNumericKey(key));
    return !field ? key : field.parent ? field.key : undefined;
  }

  function sentValueOf(node: FieldNode): unknown {
    const [key = node.key] = [...(sentFields.get(node.parent!) ?? [])].find(([, field]) => field === node) ?? [];
    return node.parent ? form.accessor.get(sentValueOf(node.parent), key) : value;
  }

  function locatorAt(origin: FieldNode): Locate {
    const rowIndexes = new Map<FieldNode, RowIndexes>();
    const start = sentValueOf(origin);

    return path => {
      let node = origin;
      let sent: any = start;
      let goesByValue = false;

      // A plain write moves a row and leaves its field behind, and the person may have typed in either.
      let leftBehind = origin;

      for (const sentKey of path.slice(0, MAX_DEPTH - origin.depth)) {
        const list = node;
        const isRow = Array.isArray(sent) && holdsArray(list) && (sentKey as number) in sent;
        const keyOfField = keyNow(list, sentKey);
        let key = keyOfField;

        // A row whose field is gone may be back in another, as after an undo.
        goesByValue ||= key === undefined || isAtOrUnder(overwritten, list);

        if (isRow && goesByValue) {
          rowIndexes.set(list, rowIndexes.get(list) ?? findRows(list, sent, index => keyNow(list, index)));
          key = rowIndexes.get(list)![sentKey as number];
        }
        const isDeleted =
          isContainer(sent) && hasEntry(sent, sentKey) && isContainer(shapeOf(list)) && !hasKey(list, key);

        if (key === undefined || isDeleted) {
          return { node: list, isOutdated: true };
        }
        node = childOf(list, key);
        leftBehind = childOf(leftBehind, keyOfField ?? key);
        sent = form.accessor.get(sent, sentKey);
      }
      const isEdited = isAtOrUnder(edited, node) || isAtOrUnder(edited, leftBehind);
      return { node, isOutdated: isEdited && !deepEqual(sent, readValue(node)) };
    };
  }

  return { errorCount: 0, locatorAt, stop: () => stops.forEach(stop => stop()) };
}

function isAtOrUnder(nodes: Set<FieldNode>, node: FieldNode): boolean {
  return selfAndAncestors(node).some(ancestor => nodes.has(ancestor));
}
