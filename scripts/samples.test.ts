import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { extractSamples, root } from './samples.js';

const samples = extractSamples(join(root, '.cache/recipes')).filter(sample => sample.isTest);

// Each sample makes its own assertions as it is imported.
test.each(samples)('$title', async ({ file }) => {
  expect.hasAssertions();
  await import(file);
});

test.each([
  ['react', 'Booking.tsx'],
  ['solid', 'Booking.tsx'],
  ['vue', 'BookingForm.vue'],
])("the limit from a prop in docs/%s.md is the one that the adapter's suite runs", (framework, fixture) => {
  const read = (path: string): string => readFileSync(join(root, path), 'utf8');

  expect(read(`docs/${framework}.md`)).toContain(read(`adapters/${framework}/testing/${fixture}`));
});
