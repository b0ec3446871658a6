import { fieldtree, peers, useState } from '../contenders.js';
import { formats } from '../harness/format.js';
import { atLeast, atMost } from '../harness/targets.js';

const OPERATIONS = { move: 'Moving', remove: 'Removing' };

export async function rows(bench) {
  const columnOf = (operation, length) => `${OPERATIONS[operation]} 1 of ${formats.count(length)} rows`;
  const entries = (length, contenders) =>
    Object.keys(OPERATIONS).flatMap(operation =>
      contenders.map(contender => ({
        contender,
        column: columnOf(operation, length),
        work: 'rows',
        options: { length, operation },
      }))
    );

  const { times, renders } = await bench.timeInBrowser(entries(100, [useState, fieldtree, ...peers]), { rounds: 5 });

  return { title: 'Rows in React', tables: { 'Script time': times, 'Rows and inputs rendered': renders }, targets: [] };
}
