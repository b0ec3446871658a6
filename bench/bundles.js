// What realistic imports add to a bundle: minified and gzipped, with our dependencies, and without React and zod.

import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const forms = { 'fieldtree/plugins': 'formPlugin', 'fieldtree/zod': 'zodPlugin' };

/** A `budget` is the current size with a little room, so that growth has to be decided on. A `goal` is our aim. */
export const bundles = [
  { budget: 5500, goal: 4000, names: { fieldtree: 'createField' } },
  { budget: 16_400, goal: 10_000, names: { 'fieldtree/react': 'useField, useFieldState', ...forms } },
  { budget: 21_200, names: { 'fieldtree/react': 'useField, useInput', ...forms } },
  { budget: 15_500, names: { fieldtree: 'createField', 'fieldtree/plugins': 'historyPlugin, persistDraft' } },
];

export function labelOf(names) {
  return Object.values(names).join(', ');
}

/** `names` lists what is imported from each entry point. */
export async function gzippedSize(names) {
  const source = Object.entries(names).map(([entry, list]) => `export { ${list} } from '${entry}';`);

  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: id => (id === 'entry' ? id : null),
        load: id => (id === 'entry' ? source.join('\n') : null),
      },
    ],
    build: {
      write: false,
      target: 'es2022',
      rolldownOptions: { input: 'entry', preserveEntrySignatures: 'strict', external: /^(react|zod|valibot)(\/|$)/ },
    },
  });
  return gzipSync(output[0].code, { level: 9 }).length;
}
