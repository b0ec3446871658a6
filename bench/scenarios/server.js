import { fieldtree } from '../contenders.js';
import { formats } from '../harness/format.js';
import { atMost } from '../harness/targets.js';
import { bodies } from '../headless/posts.js';

const SIZES = [1000, 10_000];

// Quadratic work would show as 10×.
const ALLOWANCE = 3;

const entries = size => `${formats.count(size)} entries`;

export async function server(bench) {
  const names = Object.keys(bodies);

  const times = await bench.timeAlone(
    names.flatMap(name =>
      SIZES.map(size => ({
        contender: fieldtree,
        row: name,
        column: entries(size),
        work: 'posts.timePost',
        options: { name, size, trials: 300_000 / size },
      }))
    )
  );

  return {
    title: 'Reading a post',
    tables: { 'Time of readForm for each entry': times },
    targets: names.map(name =>
      atMost(
        ALLOWANCE,
        `${name}: 10,000 entries, against 1,000`,
        times.get(name, entries(10_000)) / times.get(name, entries(1000))
      )
    ),
  };
}
