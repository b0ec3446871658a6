import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';

let script: string;

beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), 'fieldtree-'));

  script = join(folder, 'largeBodies.mjs');

  // For a neutral platform, an import of one of Node's modules fails.
  buildSync({
    entryPoints: [join(import.meta.dirname, 'testing/largeBodies.ts')],
    alias: { 'fieldtree/server': join(import.meta.dirname, 'index.ts') },
    outfile: script,
    bundle: true,
    platform: 'neutral',
    mainFields: ['module', 'main'],
  });
  return () => rmSync(folder, { recursive: true });
});

function readWithin(megabytes: number, body: string) {
  return JSON.parse(execFileSync(process.execPath, [`--max-old-space-size=${megabytes}`, script, body]).toString());
}

test.each([
  ['100,001 entries', 'too_many_entries', '100,000 entries'],
  ['257 levels', 'too_deep', '256 levels'],
  ['a million levels', 'too_deep', '256 levels'],
  ['1,001 implied rows', 'too_many_rows', '1,000 rows'],
  ['an index of four billion', 'too_many_rows', '1,000 rows'],
  ['implied rows that add up', 'too_many_rows', '1,000 rows'],
])('a body with %s is refused within 48 MB', (body, code, limit) => {
  expect(readWithin(48, body)).toEqual({
    ok: false,
    errors: [{ path: [], code, message: expect.stringContaining(limit) }],
  });
});

test.each([
  ['deep names under a value of any type', 'too_many_fields', '500,000 fields'],
  ['many rows of many keys', 'too_many_fields', '500,000 fields'],
  ['deep names that skip required fields', 'too_many_missing', '100,000 levels'],
])('a body with %s is refused within 192 MB', (body, code, limit) => {
  expect(readWithin(192, body).errors).toEqual([{ path: [], code, message: expect.stringContaining(limit) }]);
});

test.each([
  '100,000 entries',
  '256 levels',
  '1,000 implied rows',
  'names that records could split in many ways',
  'many deep names',
])('a body with %s is read within 128 MB', body => {
  expect(readWithin(128, body)).toEqual({ ok: true, errors: [] });
});

test('a million digits are no number', () => {
  expect(readWithin(48, 'a million digits').errors).toMatchObject([
    { path: ['count'], code: 'bad_input' },
    { path: ['total'], code: 'bad_input' },
  ]);
});
