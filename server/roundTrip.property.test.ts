import fc from 'fast-check';
import { createField } from 'fieldtree';
import { toFormData } from 'fieldtree/plugins';
import { readForm } from 'fieldtree/server';
import { expect, test } from 'vitest';
import { anyForm, withoutEmpty } from './testing/cases.js';

test('readForm gives back what toFormData encoded, up to the kind of an empty value', async () => {
  const property = fc.asyncProperty(anyForm, async ({ schema, value }) => {
    const form = await readForm(toFormData(createField(value)), schema);

    expect(form.errors).toEqual([]);
    expect(withoutEmpty(form.output)).toEqual(withoutEmpty(value));
  });
  await fc.assert(property, { seed: 17, numRuns: +(process.env.RUNS ?? 600) });
});
