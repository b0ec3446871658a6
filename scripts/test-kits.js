// Tries the packed library with the UI kits of examples/kits. Arguments go to Vitest, such as `-t MUI`.

import { join } from 'node:path';
import { root, run } from './commands.js';
import { extractSamples } from './samples.js';

const kits = join(root, 'examples/kits');

run(root, 'node', 'scripts/install-packed.js', kits);
extractSamples(join(kits, '.cache/samples'), { ofKits: true });
run(kits, 'npm', 'run', 'typecheck');
run(kits, 'npm', 'test', '--', ...process.argv.slice(2));
