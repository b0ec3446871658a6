// The last release, built from the repository's history, so that it can be measured beside today's build.

import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const COMMIT = 'ca3ce93';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** The folder of that release. Its dependencies are this checkout's. */
export const releasedFolder = `${root}.cache/released-${COMMIT}`;

export function buildReleased() {
  if (!existsSync(`${releasedFolder}/dist`)) {
    mkdirSync(releasedFolder, { recursive: true });
    execSync(`git archive ${COMMIT} | tar -x -C "${releasedFolder}"`, { cwd: root });
    execSync('npx vite build --logLevel error', { cwd: releasedFolder });
  }
}
