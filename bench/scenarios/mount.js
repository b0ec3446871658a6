import { fieldtree, peers, useState } from '../contenders.js';
import { atMost } from '../harness/targets.js';

const column = '1,000 inputs';

export async function mount(bench) {
  const { times } = await bench.timeInBrowser(
    [useState, fieldtree, ...peers].map(contender => ({ contender, column, work: 'mount', options: { width: 1000 } })),
    { rounds: 15 }
  );

  return {
    title: 'Mounting in React',
    tables: { 'Script time of mounting': times },
    chart: { title: 'Mounting those 1,000 inputs', table: times, column },
    targets: [
      atMost(
        1.5,
        'Mounting in React, against plain useState',
        times.get(fieldtree, column) / times.get(useState, column)
      ),
    ],
  };
}
