import { fieldtree } from '../contenders.js';
import { fields } from '../harness/format.js';
import { atMost } from '../harness/targets.js';

export async function keystroke(bench) {
  const times = await bench.time(
    [100, 1000, 10_000].map(width => ({
      contender: fieldtree,
      column: fields(width),
      work: 'keystroke',
      options: { width, watchesRoot: true },
    }))
  );
  const ours = width => times.get(fieldtree, fields(width));

  return {
    title: 'A validated write',
    tables: { 'Time of a write': times },
    targets: [atMost(3, 'A validated write at 10,000 fields, against 100', ours(10_000) / ours(100))],
  };
}
