// Reads one body, by its name, and prints the outcome. The test runs it in a process with little memory.

import { readForm } from 'fieldtree/server';
import { z } from 'zod';

const tree: z.ZodType = z.lazy(() => z.object({ next: tree.optional(), text: z.string().optional() }));
const menu: z.ZodType = z.lazy(() => z.object({ title: z.string(), more: menu.optional() }));
const wide = z.object(Object.fromEntries(Array.from('abcdefghijklmnopqrstuvwxyz', key => [key, z.boolean()])));
const record = (entry: z.ZodType) => z.record(z.string(), entry);

const schema = z.object({
  tags: z.array(z.string()),
  rows: z.array(z.object({ isDone: z.boolean(), cells: z.array(z.boolean()) })),
  tree: tree.optional(),
  nested: record(record(record(record(record(z.object({ end: z.number() })))))).optional(),
  menus: z.array(menu),
  wide: z.array(wide),
  extra: z.unknown().optional(),
  count: z.number().optional(),
  total: z.bigint().optional(),
  password: z.string().optional(),
});

const repeat = (count: number, entry: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => entry(index)).join('&');

const BODIES = {
  '100,000 entries': () => repeat(100_000, () => 'tags=a'),
  '100,001 entries': () => repeat(100_001, () => 'other=a'),
  '256 levels': () => `tree${'.next'.repeat(254)}.text=a`,
  '257 levels': () => `tree${'.next'.repeat(255)}.text=a`,
  'a million levels': () => `tree${'.next'.repeat(1e6)}=a`,
  '1,000 implied rows': () => 'rows.1000.isDone=on',
  '1,001 implied rows': () => 'rows.1001.isDone=on',
  'an index of four billion': () => 'rows.4294967294.isDone=on',
  'implied rows that add up': () => repeat(1000, index => `rows.${index}.cells.999=on`),
  'deep names under a value of any type': () => repeat(10_000, index => `extra.${index}${'.a'.repeat(250)}=1`),
  'many rows of many keys': () => repeat(50_000, index => `wide.${index}.a=on`),
  'deep names that skip required fields': () => repeat(40, index => `menus.${index}${'.more'.repeat(250)}.title=a`),
  'names that records could split in many ways': () => repeat(20, index => `nested.${index}${'.a'.repeat(250)}=1`),
  'a million digits': () => `count=${'1'.repeat(1e6)}x&total=${'1'.repeat(1e6)}`,
  'many deep names': () => repeat(1000, index => `tree${'.next'.repeat(250)}.text=${index}`),
};

const form = await readForm(new URLSearchParams(BODIES[process.argv[2]]()), schema);

console.log(JSON.stringify({ ok: form.ok, errors: form.reply().errors }));
