import { join } from 'node:path';
import { expect, test } from 'vitest';
import { extractSamples, root } from './samples.js';

const samples = extractSamples(join(root, '.cache/recipes')).filter(sample => sample.isTest);

// Each sample makes its own assertions as it is imported.
test.each(samples)('$title', async ({ file }) => {
  expect.hasAssertions();
  await import(file);
});
