import { fieldtree } from '../contenders.js';
import { fields } from '../harness/format.js';
import { atMost } from '../harness/targets.js';

const WIDTHS = [1000, 10_000, 100_000];

const TIMED = { 'Making the form': 'build', 'Replacing its value': 'replace', 'Validating it': 'validate' };
const WEIGHED = { 'No plugins': false, 'Validated by zod': true };

// Quadratic work would show as 100×. Linear work slows down a little too, once the form outgrows the CPU's caches.
const TIME_ALLOWANCE = 5;
const MEMORY_ALLOWANCE = 1.25;

export async function growth(bench) {
  const entries = (row, work, options) =>
    WIDTHS.map(width => ({ contender: fieldtree, row, column: fields(width), work, options: { width, ...options } }));

  const times = await bench.time(
    Object.entries(TIMED).flatMap(([row, work]) => entries(row, work, { isPerField: true, isRepeated: true })),
    { rounds: 5 }
  );
  const bytes = await bench.weigh(
    Object.entries(WEIGHED).flatMap(([row, isChecked]) => entries(row, 'bytesPerField', { isChecked }))
  );
  const target = (limit, label, table, row) =>
    atMost(
      limit,
      `${label} for each field at 100,000 fields, against 1,000: ${row[0].toLowerCase() + row.slice(1)}`,
      table.get(row, fields(100_000)) / table.get(row, fields(1000))
    );

  return {
    title: 'Growth',
    tables: { 'Time for each field': times, 'Heap for each field': bytes },
    targets: [
      ...Object.keys(TIMED).map(row => target(TIME_ALLOWANCE, 'Time', times, row)),
      ...Object.keys(WEIGHED).map(row => target(MEMORY_ALLOWANCE, 'Heap', bytes, row)),
    ],
  };
}
