import { fieldtree, peers, useState } from '../contenders.js';
import { formats } from '../harness/format.js';
import { atLeast, atMost } from '../harness/targets.js';

const OPERATIONS = { move: 'Moving', remove: 'Removing' };

// Not every peer can mount 1,000 rows in the time allowed, so all are also measured at 100.
const LENGTHS = [100, 1000];

export async function rows(bench) {
  const cases = LENGTHS.flatMap(length =>
    Object.entries(OPERATIONS).map(([operation, verb]) => ({
      column: `${verb} 1 of ${formats.count(length)}`,
      options: { length, operation },
    }))
  );
  const { times, renders } = await bench.timeInBrowser(
    cases.flatMap(rest => [useState, fieldtree, ...peers].map(contender => ({ contender, work: 'rows', ...rest }))),
    { rounds: 5, patienceMs: 30_000 }
  );

  return {
    title: 'Rows in React',
    tables: { 'Script time': times, 'Rows and inputs rendered': renders },
    targets: cases.flatMap(({ column }) => [
      atLeast(
        1,
        `${column} rows, times faster than the best peer`,
        times.best(peers, column) / times.get(fieldtree, column)
      ),
      atMost(0, `${column} rows, rows and inputs rendered`, renders.get(fieldtree, column), 'count'),
    ]),
  };
}
