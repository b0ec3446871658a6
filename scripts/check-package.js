// Installs the packed package as users would, outside the checkout, and uses it. Name parts to run only those:
//
//   npm run check:package -- jest oldest

import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm, pack, root, run } from './commands.js';

const manifestOf = folder => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

const locked = (...names) => names.map(name => `${name}@${manifestOf(join(root, 'node_modules', name)).version}`);

const { dependencies, peerDependencies } = manifestOf(root);

/** The packages that an app shares with the library, and their ranges. */
const SHARED = Object.entries({
  ...peerDependencies,
  'react-dom': peerDependencies.react,
  '@preact/signals-core': dependencies['@preact/signals-core'],
});

const STRICT = ['--noEmit', '--strict', '--skipLibCheck', '--target', 'es2022'];

/** Copies a folder of scripts/consumer to a new project, and installs packages there. */
function createProject(folder, packages, type = 'module') {
  const project = mkdtempSync(join(scratch, `${folder}-`));

  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type }));
  cpSync(join(root, 'scripts/consumer', folder), project, { recursive: true });
  npm(project, 'install', ...packages);
  return project;
}

function useInNode(source) {
  const project = createProject('node', [source]);
  const { scripts } = manifestOf(join(project, 'node_modules/fieldtree'));

  for (const name of ['preinstall', 'install', 'postinstall', 'prepare']) {
    assert(!(name in scripts), `npm warns of the ${name} script when it installs the package`);
  }
  run(project, 'node', 'headless.js');
  run(project, 'node', 'oneCopy.js');
}

function useWithPeers(packages) {
  const project = createProject('peers', [tarball, ...packages, ...locked('vite', 'vitest', 'jsdom', 'typescript')]);

  run(project, 'npm', 'ls', '--depth=0');
  run(project, 'npx', 'vitest', 'run');
  run(project, 'npx', 'tsc', ...STRICT, '--module', 'preserve', 'types.ts');
}

const parts = {
  manifest() {
    run(root, 'npx', 'publint', '--strict', tarball);
    run(root, 'npx', 'attw', '--format', 'ascii', tarball);
  },

  node: () => useInNode(tarball),

  /** Installs the last commit, which has to build itself. */
  git: () => useInNode(`git+${pathToFileURL(root)}`),

  jest() {
    const peers = locked('react', 'react-dom', 'solid-js', 'vue', 'zod', 'doubter');
    const project = createProject('jest', [tarball, 'jest@30', 'jest-environment-jsdom@30', ...peers], 'commonjs');

    run(project, 'npx', 'jest');
    run(project, 'npx', 'jest', '--env=jsdom', 'entries');
  },

  /** Type-checks and bundles an app of each framework, with the oldest and the newest TypeScript too. */
  app() {
    const compilers = { 'typescript-oldest': 'npm:typescript@5.4', 'typescript-newest': 'npm:typescript@latest' };
    const project = createProject('app', [
      tarball,
      ...locked('react', '@types/react', '@vitejs/plugin-react', 'zod', 'solid-js', 'vite-plugin-solid', 'doubter'),
      ...locked('vue', '@vitejs/plugin-vue', 'vue-tsc', 'valibot', 'vite', 'esbuild', 'typescript'),
      ...Object.entries(compilers).map(([name, source]) => `${name}@${source}`),
    ]);

    run(project, 'npx', 'vue-tsc');
    for (const name of Object.keys(compilers)) {
      run(project, 'node', `node_modules/${name}/bin/tsc`);
    }
    for (const mode of ['react', 'solid', 'vue']) {
      run(project, 'npx', 'vite', 'build', '--mode', mode, '--logLevel', 'warn');
    }
    run(project, 'node', 'checkBundles.js');
  },

  resolution() {
    const peers = locked('@types/react', 'solid-js', 'vue', 'zod', 'doubter');
    const project = createProject('resolution', [tarball, 'typescript@5.4', ...peers], 'commonjs');

    run(project, 'npx', 'tsc', ...STRICT, '--module', 'commonjs', '--moduleResolution', 'node', 'entries.ts');
    run(project, 'npx', 'tsc', ...STRICT, '--module', 'node16', 'mixed.mts');
  },

  oldest() {
    const floors = SHARED.map(([name, range]) => `${name}@${range.match(/[\d.]+/)[0]}`);
    useWithPeers([...floors, ...locked('vite-plugin-solid')]);
  },

  newest() {
    const ceilings = SHARED.map(([name, range]) => `${name}@${range.split('||').at(-1).trim()}`);
    useWithPeers([...ceilings, '@solidjs/web@2', '@solidjs/vite-plugin@3']);
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);

for (const name of names) {
  assert(Object.hasOwn(parts, name), `There is no part "${name}". The parts are: ${Object.keys(parts).join(', ')}.`);
}

const scratch = mkdtempSync(join(tmpdir(), 'fieldtree-package-'));
const tarball = pack(scratch);

for (const name of names) {
  console.log(`\n# ${name}`);
  try {
    parts[name]();
  } catch (error) {
    console.error(`The part "${name}" failed: ${error.message}`);
    process.exitCode = 1;
  }
}
rmSync(scratch, { recursive: true, force: true });
