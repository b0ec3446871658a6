import { fieldtree, roqueform } from '../contenders.js';
import { atMost } from '../harness/targets.js';

const CASES = {
  'A write under a refinement on the root': ['keystroke', { isRefined: true }],
  'A write under a whole Standard Schema': ['keystroke', { isStandard: true }],
  'A write with a listener on the root': ['write', { root: 'listen' }],
  "A write, then reading the root's value": ['write', { root: 'read' }],
  'Replacing the whole value': ['replace', {}],
};

export async function costly(bench) {
  const times = await bench.time(
    Object.entries(CASES).flatMap(([row, [work, options]]) =>
      [fieldtree, roqueform].map(contender => ({
        contender,
        row,
        column: contender.name,
        work,
        options: { width: 1000, ...options },
      }))
    )
  );

  return {
    title: 'Work that follows the width of the form',
    tables: { '1,000 fields': times },
    targets: Object.keys(CASES).map(row =>
      atMost(1, `${row}, against Roqueform`, times.get(row, fieldtree.name) / times.get(row, roqueform.name))
    ),
  };
}
