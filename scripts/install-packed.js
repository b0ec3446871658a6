// Installs the packed library into packages under examples/, as their users would get it from the registry.
//
//   node scripts/install-packed.js examples/kits              its locked dependencies, and the library
//   node scripts/install-packed.js --refresh examples/kits    only the library's files, with no registry
//
// Such a package lists the library neither in its package.json nor in its lock file. A lock file would hold the
// tarball's checksum, and go stale with every change to the library.

import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { npm, pack, run } from './commands.js';

/** Bundlers take an installed package to be unchanged while its version is. */
const CACHES = ['node_modules/.vite', 'node_modules/.vinxi', 'node_modules/.cache', '.next'];

const { values, positionals } = parseArgs({ options: { refresh: { type: 'boolean' } }, allowPositionals: true });

function install(project, tarball) {
  const library = join(project, 'node_modules/fieldtree');
  const canRefresh = values.refresh && existsSync(library);

  for (const folder of [library, ...CACHES]) {
    rmSync(resolve(project, folder), { recursive: true, force: true });
  }
  if (canRefresh) {
    mkdirSync(library);
    run(library, 'tar', '-xzf', tarball, '--strip-components=1');
    return;
  }
  if (!existsSync(join(project, 'node_modules'))) {
    npm(project, 'ci');
  }
  npm(project, 'install', '--no-save', '--prefer-offline', tarball);
}

if (positionals.length === 0) {
  throw new Error('Name a package to install into, such as examples/kits.');
}
for (const project of positionals) {
  if (!existsSync(join(project, 'package-lock.json'))) {
    throw new Error(`${project} has no package-lock.json. Run npm install there first.`);
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'fieldtree-packed-'));

try {
  const tarball = pack(scratch);

  for (const project of positionals) {
    install(resolve(project), tarball);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
