// Which indexes each list operation changes, in a list of a given length.

import { describe } from '../../core/calls/index.js';
import type { Plan } from '../../core/tree/index.js';

export function planPush(length: number, ...values: unknown[]): Plan {
  return values.map((value, offset) => [length + offset, { value }]);
}

export function planInsert(length: number, index: number, ...values: unknown[]): Plan {
  checkIndexes('insert', length, [index], length);
  return values.length ? [...planPush(index, ...values), ...shift(index, length, values.length)] : [];
}

export function planRemove(length: number, index: number): Plan {
  checkIndexes('remove', length, [index]);
  return [...shift(index + 1, length, -1), [length - 1]];
}

export function planMove(length: number, from: number, to: number): Plan {
  checkIndexes('move', length, [from, to]);
  return from === to ? [] : [[to, { from }], ...(from < to ? shift(from + 1, to + 1, -1) : shift(to, from, 1))];
}

export function planSwap(length: number, a: number, b: number): Plan {
  checkIndexes('swap', length, [a, b]);
  return a === b
    ? []
    : [
        [a, { from: b }],
        [b, { from: a }],
      ];
}

/** Moves the rows from `start` up to `end`, each by `distance`. */
function shift(start: number, end: number, distance: number): Plan {
  const plan: Plan[number][] = [];

  for (let from = start; from < end; from++) {
    plan.push([from + distance, { from }]);
  }
  return plan;
}

function checkIndexes(call: string, length: number, indexes: number[], last = length - 1): void {
  for (const index of indexes) {
    if (!Number.isInteger(index) || index < 0 || index > last) {
      throw new RangeError(`${call}(): the index ${describe(index)} is out of range for a list of length ${length}`);
    }
  }
}
