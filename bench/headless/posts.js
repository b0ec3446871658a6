// Times the reading of posted forms.

import assert from 'node:assert/strict';
import { readForm } from 'fieldtree/server';
import { z } from 'zod';

const schema = z.object({
  lines: z.array(z.object({ quantity: z.number() })),
  tags: z.array(z.string()),
  stock: z.record(z.string(), z.number()),
});

/** The entry of each turn, and whether such a body is valid. */
export const bodies = {
  'Rows of a list': [turn => [`lines.${turn}.quantity`, '2'], true],
  'Rows with an error each': [turn => [`lines.${turn}.quantity`, '1,234'], false],
  'One name, repeated': [turn => ['tags', `tag${turn}`], true],
  'Keys of a record': [turn => [`stock.key${turn}`, '2'], true],
  'Names that the schema lacks': [turn => [`other${turn}`, '2'], true],
};

/** The milliseconds for each entry, at the least of several trials. */
export async function timePost({ name, size, trials }) {
  const [entryAt, isValid] = bodies[name];
  const body = new URLSearchParams([['stock.tea', '1'], ...Array.from({ length: size }, (_, turn) => entryAt(turn))]);
  let least = Infinity;

  while (trials--) {
    const start = performance.now();
    const form = await readForm(body, schema);

    form.reply();
    least = Math.min(least, performance.now() - start);
    assert.equal(form.ok, isValid);
  }
  return least / size;
}
