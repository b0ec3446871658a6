import { bareSignal, fieldtree, finalForm, formisch, reactHookForm, roqueform, tanstackForm } from '../contenders.js';
import { fields } from '../harness/format.js';
import { atMost } from '../harness/targets.js';

const WIDTHS = [100, 1000, 10_000];

const SCOPED = 'Fieldtree, writing to 100';

export async function write(bench) {
  const entry = (contender, width) => ({ contender, column: fields(width), work: 'write', options: { width } });
  const others = [reactHookForm, finalForm, tanstackForm];

  // A round is long enough to visit each of 10,000 fields many times, as it does each of 100.
  const times = await bench.time(
    [
      ...[bareSignal, fieldtree, roqueform].flatMap(contender => WIDTHS.map(width => entry(contender, width))),
      // This tells the width of the form apart from the amount of memory that the writes pass through.
      ...[1000, 10_000].map(width => ({
        ...entry(fieldtree, width),
        row: SCOPED,
        options: { width, visited: 100 },
      })),
      ...others.map(contender => entry(contender, 1000)),
      { ...entry(formisch, 1000), row: 'Formisch (internals)' },
    ],
    { stretch: 5 }
  );
  const ours = width => times.get(fieldtree, fields(width));

  return {
    title: 'One write',
    tables: { 'Time of a write': times },
    targets: [
      atMost(
        10,
        'A write in a form with a plugin, against a bare signal',
        ours(1000) / times.get(bareSignal, fields(1000))
      ),
      atMost(3, 'Writing to 100 fields of 10,000, against 100 of 100', times.get(SCOPED, fields(10_000)) / ours(100)),
      atMost(3, 'Writing to all of 10,000 fields, against 100', ours(10_000) / ours(100)),
    ],
  };
}
