// Installs the package as a user would, outside the checkout, and uses it. With --git, also from the last commit.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'fieldtree-package-'));

const COMPILERS = { 'typescript-oldest': 'npm:typescript@5.4', 'typescript-newest': 'npm:typescript@latest' };

const APP_PACKAGES = [
  ...['react', '@types/react', '@vitejs/plugin-react', 'zod'],
  ...['solid-js', 'vite-plugin-solid', 'doubter'],
  ...['vue', '@vitejs/plugin-vue', 'vue-tsc', 'valibot'],
  ...['vite', 'typescript'],
];

function run(cwd, command, ...args) {
  console.log(`$ ${command} ${args.join(' ')}`);
  execFileSync(command, args, { cwd, stdio: 'inherit' });
}

const install = (cwd, ...packages) => run(cwd, 'npm', 'install', '--no-audit', '--no-fund', ...packages);

const lockedVersionOf = name => JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'))).version;

function useHeadless(name, source) {
  const project = join(scratch, name);

  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  cpSync(join(root, 'scripts/consumer'), project, { recursive: true });
  install(project, source);
  run(project, 'node', 'headless.js');
  return project;
}

try {
  run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);

  run(root, 'npx', 'publint', '--strict', tarball);
  run(root, 'npx', 'attw', '--profile', 'esm-only', '--format', 'ascii', '--quiet', tarball);

  const project = useHeadless('packed', tarball);

  install(project, ...APP_PACKAGES.map(name => `${name}@${lockedVersionOf(name)}`));
  run(project, 'npx', 'vue-tsc');
  ['react', 'solid', 'vue'].forEach(mode => run(project, 'npx', 'vite', 'build', '--mode', mode, '--logLevel', 'warn'));

  install(project, ...Object.entries(COMPILERS).map(([name, source]) => `${name}@${source}`));
  Object.keys(COMPILERS).forEach(name => run(project, 'node', `node_modules/${name}/bin/tsc`));

  if (process.argv.includes('--git')) {
    useHeadless('cloned', `git+${pathToFileURL(root)}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
