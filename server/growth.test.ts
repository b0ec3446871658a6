// Counts the blocks of code that run, which a busy machine cannot change as it does times.

import { Session } from 'node:inspector/promises';
import { beforeAll, expect, test } from 'vitest';
import { z } from 'zod';

const session = new Session();

const record = (entry: z.ZodType) => z.record(z.string(), entry);
const tree: z.ZodType = z.lazy(() => z.object({ next: tree.optional(), text: z.string().optional() }));

const schema = z.object({
  lines: z.array(z.object({ quantity: z.number() })),
  tags: z.array(z.string()),
  stock: record(z.number()).optional(),
  nested: record(record(record(z.object({ end: z.number() })))).optional(),
  tree: tree.optional(),
});

beforeAll(async () => {
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  return () => session.disconnect();
});

async function stepsToRead(entries: string[]): Promise<number> {
  // V8 counts only in code that it compiles after it is asked to.
  const { readForm } = await import('fieldtree/server');

  await readForm(new URLSearchParams(), schema);
  await session.post('Profiler.takePreciseCoverage');
  (await readForm(new URLSearchParams(entries.join('&')), schema)).reply();

  const { result } = await session.post('Profiler.takePreciseCoverage');

  return result
    .filter(script => !script.url.startsWith('node:') && !script.url.includes('node_modules'))
    .flatMap(script => script.functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, range) => sum + range.count, 0);
}

async function expectLinear(bodyOf: (size: number) => string[], size: number): Promise<void> {
  const growth = (await stepsToRead(bodyOf(size * 10))) / (await stepsToRead(bodyOf(size)));

  expect(growth).toBeGreaterThan(2);
  expect(growth).toBeLessThan(11);
}

test.each(['lines.#.quantity=2', 'lines.#.quantity=1,234', 'tags=tag#', 'stock.key#=2', 'other#=2'])(
  '10,000 entries like %s take ten times the steps of 1,000',
  entry => expectLinear(size => Array.from({ length: size }, (_, index) => entry.replace('#', `${index}`)), 1000)
);

test.each([
  ['a recursive schema', (levels: number) => `tree${'.next'.repeat(levels)}.text=a`],
  ['records, where it fits', (levels: number) => `nested${'.a'.repeat(levels)}.end=1`],
  ['records, where it does not fit', (levels: number) => `nested${'.a'.repeat(levels)}=1`],
])('a name of 250 levels takes ten times the steps of 25, in %s', (_, entryOf) =>
  expectLinear(levels => [entryOf(levels)], 25)
);
