import { fieldtree, peers, useState } from '../contenders.js';
import { atLeast, atMost } from '../harness/targets.js';

const column = '1,000 inputs';

export async function react(bench) {
  const { times, renders } = await bench.timeInBrowser(
    [useState, fieldtree, ...peers].map(contender => ({
      contender,
      column,
      work: 'keystroke',
      options: { width: 1000 },
    }))
  );
  const ours = times.get(fieldtree, column);

  return {
    title: 'A keystroke in React',
    tables: { 'Script time of a keystroke': times, 'Components rendered': renders },
    chart: { title: 'A keystroke among 1,000 React inputs, in Chromium', table: times, column },
    targets: [
      atMost(1.5, 'A keystroke in React, against plain useState', ours / times.get(useState, column)),
      atLeast(4, 'A keystroke in React, times faster than the best peer', times.best(peers, column) / ours),
      atMost(1, 'Components rendered by a keystroke in React', renders.get(fieldtree, column), 'count'),
    ],
  };
}
