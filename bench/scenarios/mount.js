import { fieldtree, fieldtreeUncontrolled, peers, reactHookFormRegister, useState } from '../contenders.js';
import { inputs } from '../harness/format.js';
import { atMost } from '../harness/targets.js';

const WIDTHS = [20, 1000];

export async function mount(bench) {
  const allPeers = [reactHookFormRegister, ...peers];

  const { times } = await bench.timeInBrowser(
    WIDTHS.flatMap(width =>
      [useState, fieldtree, fieldtreeUncontrolled, ...allPeers].map(contender => ({
        contender,
        column: inputs(width),
        work: 'mount',
        options: { width },
      }))
    ),
    { rounds: 11 }
  );

  return {
    title: 'Mounting in React',
    tables: { 'Script time of mounting': times },
    charts: [{ title: 'Mounting 20 inputs in React', table: times, column: inputs(20) }],
    targets: WIDTHS.map(inputs).map(column =>
      atMost(
        1,
        `${column}: mounting, against the best peer`,
        times.get(fieldtree, column) / times.best(allPeers, column)
      )
    ),
  };
}
