import { fieldtree, released } from '../contenders.js';
import { fields } from '../harness/format.js';
import { atMost } from '../harness/targets.js';

const WIDTHS = [100, 1000, 10_000];

const SUMMARY = ['isDirty', 'isTouched', 'errorCount'];
const VALIDITY = ['isValid', 'isDirty', 'errorCount'];

const WITH_VALIDITY = 'Fieldtree, isValid watched';
const REFINED = 'Fieldtree, isValid watched, refinement on the root';

export async function keystroke(bench) {
  const entries = (contender, row, options) =>
    WIDTHS.map(width => ({ contender, row, column: fields(width), work: 'keystroke', options: { width, ...options } }));

  const times = await bench.time([
    ...[released, fieldtree].flatMap(contender => entries(contender, contender.name, { watched: SUMMARY })),
    ...entries(fieldtree, WITH_VALIDITY, { watched: VALIDITY }),
    ...entries(fieldtree, REFINED, { watched: VALIDITY, isRefined: true }),
  ]);
  const at = (row, width) => times.get(row, fields(width));

  return {
    title: 'A validated write',
    tables: { 'Time of a write': times },
    targets: [
      atMost(0.5, 'A validated write, against the last release', at(fieldtree, 1000) / at(released, 1000)),
      atMost(3, 'A validated write at 10,000 fields, against 100', at(fieldtree, 10_000) / at(fieldtree, 100)),
      atMost(2, 'Under a refinement at 10,000 fields, against 100', at(REFINED, 10_000) / at(REFINED, 100)),
      atMost(2, 'Under a refinement at 10,000 fields, against none', at(REFINED, 10_000) / at(WITH_VALIDITY, 10_000)),
    ],
  };
}
