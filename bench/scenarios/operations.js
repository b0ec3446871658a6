import assert from 'node:assert/strict';
import { fieldtree } from '../contenders.js';
import { formats } from '../harness/format.js';
import { atMost } from '../harness/targets.js';
import { unmeasuredMembers } from '../headless/growth.js';
import { operations as jobs } from '../headless/operations.js';

const [SMALL, LARGE] = [300, 3000];

// Work that grows faster than its job shows as 10×. The rest slows a little too, as the form outgrows the CPU's caches.
const ALLOWANCE = 3;

const PUSHES = { 'Pushed one by one': false, 'Spread one by one, then made into fields': true };

const columnOf = (size, isBatched) => `${formats.count(size)} rows${isBatched ? ', batched' : ''}`;

export async function operations(bench) {
  assert.deepEqual(unmeasuredMembers(), [], 'Every member needs a job in bench/headless/operations.js');

  const entry = (row, column, work, options) => ({ contender: fieldtree, row, column, work, options });

  const times = await bench.timeAlone(
    Object.keys(jobs).flatMap(name =>
      [false, true].flatMap(isBatched =>
        [SMALL, LARGE].map(size =>
          entry(name, columnOf(size, isBatched), 'growth.timeOperation', {
            name,
            size,
            isBatched,
            trials: size === SMALL ? 8 : 2,
          })
        )
      )
    )
  );
  const pushes = await bench.timeAlone(
    Object.entries(PUSHES).map(([row, isPlain]) =>
      entry(row, 'Time', 'growth.timePushes', { size: 5000, isPlain, trials: 9 })
    )
  );

  function targetOf([name, { whole, copies }], isBatched) {
    const growth = times.get(name, columnOf(LARGE, isBatched)) / times.get(name, columnOf(SMALL, isBatched));
    const jobGrowth = whole || (copies && !isBatched) ? LARGE / SMALL : 1;

    return atMost(
      ALLOWANCE,
      `${name}${isBatched ? ', batched' : ''}: growth, against that of its job`,
      growth / jobGrowth
    );
  }
  const [pushed, spread] = Object.keys(PUSHES).map(row => pushes.get(row, 'Time'));

  return {
    title: 'Each operation',
    tables: { 'Time of a call': times, '5,000 rows': pushes },
    targets: [
      ...Object.entries(jobs).flatMap(job => [targetOf(job, false), targetOf(job, true)]),
      atMost(5, 'Pushing 5,000 rows, against spreading them and making their fields', pushed / spread),
    ],
  };
}
