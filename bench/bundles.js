// What realistic imports add to a bundle: minified and gzipped, with our dependencies, and without React and zod.

import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import { build } from 'vite';

const forms = { 'fieldtree/plugins': 'formPlugin', 'fieldtree/zod': 'zodPlugin' };

/** A `budget` is the current size with a little room, so that growth has to be decided on. */
export const bundles = {
  core: { budget: 6000, names: { fieldtree: 'createField' } },
  control: { budget: 38_200, names: { 'fieldtree/react': 'useField, useFieldState, useControl', ...forms } },
  input: { budget: 41_800, names: { 'fieldtree/react': 'useField, useInput', ...forms } },
  drafts: { budget: 25_900, names: { fieldtree: 'createField', 'fieldtree/plugins': 'historyPlugin, persistDraft' } },
};

export function labelOf(names) {
  return Object.values(names).join(', ');
}

function sourceOf(names) {
  return Object.entries(names)
    .map(([entry, list]) => `export { ${list} } from '${entry}';`)
    .join('\n');
}

/** `names` lists what is imported from each entry point. `root` is the folder of the build, if not this one. */
export async function gzippedSize(names, root) {
  const entry = join(root ?? process.cwd(), 'entry.js');

  const { output } = await build({
    configFile: false,
    root,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: id => (id === entry ? id : null),
        load: id => (id === entry ? sourceOf(names) : null),
      },
    ],
    build: {
      write: false,
      target: 'es2022',
      rolldownOptions: { input: entry, preserveEntrySignatures: 'strict', external: /^(react|zod|valibot)(\/|$)/ },
    },
  });
  return gzipSync(output[0].code, { level: 9 }).length;
}

/** What `zodPlugin` adds under esbuild, zod included, to an app that takes its schemas from this entry point of zod. */
export function zodPluginSize(zod) {
  const app = `import { object, string } from '${zod}'; export const schema = object({ name: string() });`;

  function sizeWith(names) {
    const { outputFiles } = esbuild.buildSync({
      stdin: { contents: app + sourceOf(names), resolveDir: process.cwd() },
      bundle: true,
      minify: true,
      format: 'esm',
      logLevel: 'error',
      write: false,
      // Its `paths` lead to the source, and users get the build.
      tsconfigRaw: '{}',
    });
    return gzipSync(outputFiles[0].contents, { level: 9 }).length;
  }
  const form = { fieldtree: 'createField', 'fieldtree/plugins': 'formPlugin, schemaPlugin' };

  return sizeWith({ ...form, 'fieldtree/zod': 'zodPlugin' }) - sizeWith(form);
}
