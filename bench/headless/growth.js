// Times the jobs of operations.js. Each trial has a new form, with every plugin that needs no browser.

import assert from 'node:assert/strict';
import { batch, createField } from 'fieldtree';
import {
  annotationsPlugin,
  conditionsPlugin,
  formPlugin,
  hintsPlugin,
  historyPlugin,
  rulesPlugin,
} from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { z } from 'zod';
import { lineOf, operations } from './operations.js';

const WHOLE_CALLS = 4;

const numbers = size => Array.from({ length: size }, (_, index) => index);

function makeOrder(size, isRefined) {
  function makeSchema() {
    const lines = z.array(z.object({ id: z.number(), item: z.string().min(1).optional() }));
    const record = z.record(z.string(), z.number());

    return z.object({ lines: isRefined ? lines.refine(rows => rows.length) : lines, stock: record, tags: record });
  }
  const form = createField(
    {
      lines: numbers(size).map(lineOf),
      stock: Object.fromEntries(numbers(size).map(index => [`key${index}`, index])),
      tags: {},
    },
    [
      ...[zodPlugin(makeSchema()), formPlugin({ rowKey: line => line.id }), rulesPlugin(), conditionsPlugin()],
      ...[hintsPlugin(), historyPlugin(), annotationsPlugin()],
    ]
  );
  const [lines, stock] = [form.at('lines'), form.at('stock')];

  numbers(size).forEach(index => stock.at(`key${index}`));
  return { form, lines, stock, size, makeSchema, items: lines.items.map(line => line.at('item')) };
}

/** The least of a few trials, which is the one that the collector and the compiler disturbed least. */
async function leastOf(trials, measure) {
  let least = Infinity;

  for (const start = performance.now(); trials-- && performance.now() - start < 3000;) {
    least = Math.min(least, await measure());
  }
  return least;
}

async function timed(work) {
  globalThis.gc();
  const start = performance.now();

  await work();
  return performance.now() - start;
}

/** The milliseconds of one call. */
export function timeOperation({ name, size, isBatched, trials }) {
  const { each, whole, before, isRefined } = operations[name];
  const turns = numbers(each ? size : WHOLE_CALLS);

  return leastOf(trials, async () => {
    const order = makeOrder(size, isRefined);
    const call = () => turns.map(turn => (each ?? whole)(order, turn));

    before?.(order);
    return (await timed(() => Promise.all(isBatched ? batch(call) : call()))) / turns.length;
  });
}

/** The milliseconds of `size` pushes, or of copying an array for each row and then making the rows' fields. */
export function timePushes({ size, isPlain, trials }) {
  function push() {
    const list = createField([], formPlugin());

    numbers(size).forEach(id => list.push(lineOf(id)));
    return list.items;
  }

  function spread() {
    let rows = [];

    numbers(size).forEach(id => (rows = [...rows, lineOf(id)]));
    return createField(rows, formPlugin()).items;
  }

  return leastOf(trials, () => timed(() => assert.equal((isPlain ? spread() : push()).length, size)));
}

/** The members of a field that no job names, so that a new one cannot go unmeasured. */
export function unmeasuredMembers() {
  const named = new Set(
    Object.entries(operations).flatMap(([name, { covers = [] }]) => [...name.split(/\W+/), ...covers])
  );
  const members = [];

  for (let host = makeOrder(1).lines; host !== Object.prototype; host = Object.getPrototypeOf(host)) {
    members.push(...Object.getOwnPropertyNames(host));
  }
  return members.filter(name => !named.has(name) && !name.startsWith('__'));
}
