// Turns the built ES modules into CommonJS, for loaders that have only `require`, such as Jest's. Node and bundlers
// load the ES modules for `require` too, so that no program has two copies.

import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { build } from 'vite';
import { root } from '../commands.js';

/** Packages that `require` cannot always load, and the modules beside this file that stand in for them. */
const WRAPPERS = { '@preact/signals-core': './signals-core.cjs', 'doubter/core': './doubter-core.cjs' };

const outDir = join(root, 'dist/cjs');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const targets = Object.values(manifest.exports).filter(target => target.require);
const entries = targets.map(target => [basename(target.require.default, '.cjs'), join(root, target.default)]);

await build({
  root,
  configFile: false,
  logLevel: 'warn',
  build: {
    outDir,
    lib: { entry: Object.fromEntries(entries), formats: ['cjs'] },
    target: 'es2022',
    minify: false,
    rolldownOptions: {
      // devalue has no CommonJS, so it alone is bundled.
      external: /^(?!devalue$)[@a-z][^:]*$/,
      output: { paths: WRAPPERS, entryFileNames: '[name].cjs', chunkFileNames: 'shared-[hash].cjs' },
    },
  },
});

copyFileSync(join(root, 'node_modules/devalue/LICENSE'), join(outDir, 'LICENSE.devalue'));

for (const wrapper of Object.values(WRAPPERS)) {
  copyFileSync(new URL(wrapper, import.meta.url), join(outDir, wrapper));
}

// Both formats share one set of declarations, as fields typed by a copy would not be assignable to the others.
for (const target of targets) {
  const declarations = posix.relative(posix.dirname(target.require.types), target.default);
  const lines = ['// @ts-ignore Only the types come from an ES module.', `export * from '${declarations}';`, ''];

  writeFileSync(join(root, target.require.types), lines.join('\n'));
}
