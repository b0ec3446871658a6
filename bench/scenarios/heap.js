import { fieldtree } from '../contenders.js';
import { atMost } from '../harness/targets.js';

const CASES = { 'plain writes': 'write', 'validated writes': 'keystroke' };

// The smallest leak that a write can have is one pointer, which would add up to 8 MB.
const ALLOWANCE = 100_000;

export async function heap(bench) {
  const column = kind => `A million ${kind}`;

  const bytes = await bench.weigh(
    Object.entries(CASES).map(([kind, work]) => ({
      contender: fieldtree,
      column: column(kind),
      work: 'heapGrowth',
      options: { work, writes: 1_000_000, width: 1000, watched: ['isValid', 'isDirty', 'isTouched', 'errorCount'] },
    })),
    { rounds: 1 }
  );

  return {
    title: 'A million writes',
    tables: { 'Growth of the heap': bytes },
    targets: Object.keys(CASES).map(kind =>
      atMost(ALLOWANCE, `Growth of the heap after a million ${kind}`, bytes.get(fieldtree, column(kind)), 'bytes')
    ),
  };
}
