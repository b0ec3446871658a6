// With `rowKey`, a write that gives a list a new array moves each row's field to where its identity went.

import { expectArgument } from '../../core/calls/index.js';
import type { Feature } from '../../core/plugin/index.js';
import {
  type FieldNode,
  moveFinder,
  type Moves,
  peekBaseline,
  type Placement,
  type Plan,
  prepareMoves,
  readValue,
} from '../../core/tree/index.js';
import { isContainer, isEqual, keysOfBoth, naturalValueAccessor } from '../../core/values/index.js';
import { type Identify, indexByValue, REPEATED } from './labels.js';
import { invert, matchRows } from './matchRows.js';
import { isDeepest, type Place, placeIn, placeOf, toRows } from './place.js';
import { planRows } from './planRows.js';
import { type RowKey, rowKeyOf, rowKeys } from './rowKey.js';

const { get } = naturalValueAccessor;

/** Checks a plugin's `rowKey` option, and returns what gives it to a form. */
export function rowKeyFeatureOf(rowKey: RowKey | undefined, call: string): Feature {
  expectArgument(rowKey === undefined || typeof rowKey === 'function', call, 'a rowKey that is a function', rowKey);

  return form => {
    if (rowKey) {
      rowKeys(form).rowKey = rowKey;
      moveFinder(form).find = findMoves;
    }
  };
}

function findMoves(origin: FieldNode, value: unknown): Moves | undefined {
  const plans = new Map<FieldNode, Plan>();
  const open = new Set<unknown>();

  function visit(place: Place, previous: unknown, next: unknown): void {
    const isHidden = place.node !== origin && place.node?.isTransient;

    if (isEqual(previous, next) || isHidden || isDeepest(place) || open.has(next ?? previous)) {
      return;
    }
    const [rows, nextRows] = [toRows(previous), toRows(next)];
    const identify = rowKeyOf(place.form, place.path, rows, nextRows);

    open.add(next ?? previous);

    if (identify) {
      const placements = placeByIdentity(place.make(), rows, nextRows, identify);

      plans.set(place.make(), planRows(rows.length, placements));
      placements.forEach((row, index) => {
        if ('from' in row) {
          visit(placeIn(place, row.from), get(rows, row.from), nextRows[index]);
        }
      });
    } else {
      for (const key of keysOfBoth(isContainer(previous) ? previous : {}, isContainer(next) ? next : {})) {
        visitContainers(place, key, get(previous, key), get(next, key));
      }
    }
    open.delete(next ?? previous);
  }

  function visitContainers(parent: Place, key: unknown, previous: unknown, next: unknown): void {
    if (isContainer(previous) || isContainer(next)) {
      visit(placeIn(parent, key), previous, next);
    }
  }

  // A keystroke ends here.
  if (!isContainer(value) && !isContainer(readValue(origin))) {
    return undefined;
  }
  visit(placeOf(origin), readValue(origin), value);
  return prepareMoves(plans);
}

function placeByIdentity(
  list: FieldNode,
  rows: readonly unknown[],
  nextRows: readonly unknown[],
  identify: Identify
): Placement[] {
  const [before, after] = [rows, nextRows].map(values => Array.from(values, row => ({ identity: identify(row) })));
  const origins = invert(matchRows(before!, after!, true).map(match => match?.index));
  const inBaseline = indexByValue(toRows(peekBaseline(list)).map(identify));

  return after!.map(({ identity }, index) => {
    const from = origins[index];
    const key = inBaseline.get(identity) ?? REPEATED;
    const value = nextRows[index];

    // A row of the baseline that comes back is that row again, and not whichever had its index.
    if (key !== REPEATED && (from === undefined || before![from]!.identity !== identity)) {
      return { value, source: { key } };
    }
    return from === undefined ? { value } : { from };
  });
}
