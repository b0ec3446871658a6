import { bundles, gzippedSize, labelOf } from '../bundles.js';
import { fieldtree, formisch, reactHookForm, tanstackForm } from '../contenders.js';
import { Table } from '../harness/table.js';
import { atMost } from '../harness/targets.js';

const column = 'Minified and gzipped';

const PEERS = [
  [formisch, { '@formisch/react': 'useForm, useField, useFieldArray, Form' }],
  [
    reactHookForm,
    { 'react-hook-form': 'useForm, useController, useFieldArray', '@hookform/resolvers/zod': 'zodResolver' },
  ],
  [tanstackForm, { '@tanstack/react-form': 'useForm' }],
];

export async function size() {
  const cells = [];

  for (const [contender, names] of [...bundles.map(({ names }) => [fieldtree, names]), ...PEERS]) {
    const row = contender === fieldtree ? labelOf(names) : `${contender.name}: ${labelOf(names)}`;

    cells.push([{ contender, row, column }, await gzippedSize(names)]);
  }
  const sizes = new Table('bytes', cells);

  return {
    title: 'Size',
    tables: { Imports: sizes },
    targets: bundles
      .filter(({ goal }) => goal)
      .map(({ goal, names }) => atMost(goal, `Size of ${labelOf(names)}`, sizes.get(labelOf(names), column), 'bytes')),
  };
}
