import assert from 'node:assert/strict';
import { build } from 'esbuild';

async function bundledFilesOf(entry) {
  const { metafile } = await build({ entryPoints: [entry], bundle: true, write: false, metafile: true });
  return Object.keys(Object.values(metafile.outputs)[0].inputs).join('\n');
}

const required = await bundledFilesOf('required.cjs');
assert.match(required, /dist\/core\/field\/createField\.js/);
assert.doesNotMatch(required, /dist\/cjs/);

const imported = await bundledFilesOf('imported.js');
assert.match(imported, /dist\/plugins\/reset\//);
assert.doesNotMatch(imported, /dist\/plugins\/(draft|history)\/|devalue/);
