import { bareSignal, fieldtree, roqueform } from '../contenders.js';
import { atMost } from '../harness/targets.js';

const PLAIN = 'No plugins';

export async function memory(bench) {
  const entry = (contender, column, isChecked) => ({
    contender,
    column,
    work: 'bytesPerField',
    options: { width: 1000, isChecked },
  });
  const bytes = await bench.weigh([
    ...[bareSignal, fieldtree, roqueform].map(contender => entry(contender, PLAIN, false)),
    ...[fieldtree, roqueform].map(contender => entry(contender, 'Validated by zod', true)),
  ]);

  return {
    title: 'Memory',
    tables: { 'Heap for each field': bytes },
    targets: [
      atMost(1, 'Memory for a field, against Roqueform', bytes.get(fieldtree, PLAIN) / bytes.get(roqueform, PLAIN)),
    ],
  };
}
