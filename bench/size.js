// Prints what each realistic import adds to a bundle, and fails if one is over its budget.

import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** A budget is the current size with a little room, so that growth has to be decided on. */
const imports = [
  { budget: 5400, names: { fieldtree: 'createField' } },
  {
    budget: 16_500,
    names: {
      'fieldtree/react': 'useField, useFieldState',
      'fieldtree/plugins': 'formPlugin',
      'fieldtree/zod': 'zodPlugin',
    },
  },
  {
    budget: 20_000,
    names: {
      'fieldtree/react': 'useField, useInput',
      'fieldtree/plugins': 'formPlugin, rulesPlugin',
      'fieldtree/zod': 'zodPlugin',
    },
  },
  { budget: 20_000, names: { fieldtree: 'createField', 'fieldtree/plugins': 'historyPlugin, persistDraft' } },
];

async function gzippedSize(names) {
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
      rolldownOptions: { input: 'entry', preserveEntrySignatures: 'strict', external: /^(react|zod)(\/|$)/ },
    },
  });
  return gzipSync(output[0].code, { level: 9 }).length;
}

for (const { budget, names } of imports) {
  const size = await gzippedSize(names);

  console.log(`${size} B of ${budget}${size > budget ? ' OVER BUDGET' : ''}: ${Object.values(names).join(', ')}`);

  if (size > budget) {
    process.exitCode = 1;
  }
}
