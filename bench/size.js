// Fails if an import is over its size budget.

import { bundles, gzippedSize, labelOf } from './bundles.js';

for (const { budget, names } of Object.values(bundles)) {
  const size = await gzippedSize(names);

  console.log(`${size} B of ${budget}${size > budget ? ' OVER BUDGET' : ''}: ${labelOf(names)}`);

  if (size > budget) {
    process.exitCode = 1;
  }
}
