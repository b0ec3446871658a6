import { bareSignal, fieldtree, finalForm, formisch, reactHookForm, roqueform, tanstackForm } from '../contenders.js';
import { fields } from '../harness/format.js';
import { atLeast, atMost } from '../harness/targets.js';

const WIDTHS = [100, 1000, 10_000];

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
        row: 'Fieldtree, writing to 100',
        options: { width, visited: 100 },
      })),
      { ...entry(fieldtree, 1000), row: 'Fieldtree with a plugin', options: { width: 1000, hasPlugin: true } },
      ...others.map(contender => entry(contender, 1000)),
      { ...entry(formisch, 1000), row: 'Formisch (internals)' },
    ],
    { stretch: 5 }
  );
  const ours = width => times.get(fieldtree, fields(width));
  const bestPeer = times.best([roqueform, ...others], fields(1000));

  return {
    title: 'One write',
    tables: { 'Time of a write': times },
    chart: { title: 'One write among 1,000 watched fields, in Node', table: times, column: fields(1000) },
    targets: [
      atMost(5, 'A write, against a bare signal', ours(1000) / times.get(bareSignal, fields(1000))),
      atLeast(1000, 'A write, times faster than the best peer with a headless API', bestPeer / ours(1000)),
      atMost(3, 'A write at 10,000 fields, against 100', ours(10_000) / ours(100)),
    ],
  };
}
