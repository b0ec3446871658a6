import { bundles, gzippedSize, labelOf, zodPluginSize } from '../bundles.js';
import { fieldtree, formisch, reactHookForm, tanstackForm } from '../contenders.js';
import { buildReleased, releasedFolder } from '../harness/released.js';
import { Table } from '../harness/table.js';
import { atMost } from '../harness/targets.js';

const column = 'Minified and gzipped';

const PEERS = new Map([
  [formisch, { '@formisch/react': 'useForm, useField, useFieldArray, Form' }],
  [
    reactHookForm,
    { 'react-hook-form': 'useForm, useController, useFieldArray', '@hookform/resolvers/zod': 'zodResolver' },
  ],
  [tanstackForm, { '@tanstack/react-form': 'useForm' }],
]);

const ZODS = { 'zod/mini': 'zod/mini', 'zod 3': 'zod/v3' };

export async function size() {
  const { core, control, input } = bundles;
  const cells = [];
  const add = (contender, row, bytes) => cells.push([{ contender, row, column }, bytes]);
  const addedFor = zod => `What zodPlugin adds to schemaPlugin for ${zod}, under esbuild`;

  for (const { names } of Object.values(bundles)) {
    add(fieldtree, labelOf(names), await gzippedSize(names));
  }
  Object.entries(ZODS).forEach(([zod, entry]) => add(fieldtree, addedFor(zod), zodPluginSize(entry)));

  for (const [peer, names] of PEERS) {
    add(peer, `${peer.name}: ${labelOf(names)}`, await gzippedSize(names));
  }
  const sizes = new Table('bytes', cells);
  const noLarger = ({ names }, other, bytes) =>
    atMost(1, `${labelOf(names)}, against ${other}`, sizes.get(labelOf(names), column) / bytes);

  buildReleased();

  return {
    title: 'Size',
    tables: { Imports: sizes },
    targets: [
      noLarger(control, reactHookForm.name, await gzippedSize(PEERS.get(reactHookForm))),
      noLarger(input, 'the last release', await gzippedSize(input.names, releasedFolder)),
      noLarger(core, 'the last release', await gzippedSize(core.names, releasedFolder)),
      ...Object.keys(ZODS)
        .map(addedFor)
        .map(row => atMost(2000, row, sizes.get(row, column), 'bytes')),
    ],
  };
}
