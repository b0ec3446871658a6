// Type-checks the code samples of the manual, and checks that its links lead somewhere.

import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { extractSamples, root } from './samples.js';

const folder = join(root, '.cache/samples');
const samples = extractSamples(folder);

const config = {
  extends: '../../tsconfig.base.json',
  compilerOptions: { jsx: 'preserve', jsxImportSource: 'react', moduleDetection: 'force' },
  include: ['*'],
};
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
execFileSync('npx', ['vue-tsc', '-p', folder], { stdio: 'inherit' });

const anchorsOf = file =>
  (readFileSync(file, 'utf8').match(/^#+ .*/gm) ?? []).map(heading =>
    heading
      .replace(/^#+ /, '')
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
  );

const docs = readdirSync(join(root, 'docs')).filter(name => name.endsWith('.md'));

for (const page of ['README.md', 'CONTRIBUTING.md', ...docs.map(name => `docs/${name}`)]) {
  const file = join(root, page);
  const prose = readFileSync(file, 'utf8').replace(/```.*?```|`[^`]*`/gs, '');

  for (const [, path, anchor] of prose.matchAll(/]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
    const target = path ? join(dirname(file), path) : file;

    if (!existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))) {
      console.error(`${page} links to ${path}#${anchor ?? ''}, which does not exist`);
      process.exitCode = 1;
    }
  }
}
console.log(`${samples.length} samples type-check.`);
