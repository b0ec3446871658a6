import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Prints a command and runs it. Throws if it fails. */
export function run(cwd, command, ...args) {
  console.log(`$ ${command} ${args.join(' ')}`);
  execFileSync(command, args, { cwd, stdio: 'inherit' });
}

export function npm(cwd, ...args) {
  run(cwd, 'npm', ...args, '--no-audit', '--no-fund');
}

/** Builds the library, packs it into an empty folder, and returns the path of the tarball. */
export function pack(folder) {
  run(root, 'npm', 'run', '--silent', 'build');
  run(root, 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}
