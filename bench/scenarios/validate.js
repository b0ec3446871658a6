import { fieldtree, reactHookForm, roqueform, zodAlone } from '../contenders.js';
import { atMost } from '../harness/targets.js';

const CASES = { 'Errors appear': false, 'Errors repeat': true };

export async function validate(bench) {
  const times = await bench.time(
    [zodAlone, fieldtree, roqueform, reactHookForm].flatMap(contender =>
      Object.entries(CASES).map(([column, isRepeated]) => ({
        contender,
        column,
        work: 'validate',
        options: { width: 1000, isRepeated },
      }))
    )
  );

  return {
    title: 'Validating 1,000 invalid fields',
    tables: { 'Time of a validation': times },
    targets: Object.keys(CASES).map(column =>
      atMost(
        3,
        `Validating all as ${column.toLowerCase()}, against zod alone`,
        times.get(fieldtree, column) / times.get(zodAlone, column)
      )
    ),
  };
}
