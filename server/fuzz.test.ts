import fc from 'fast-check';
import { createField } from 'fieldtree';
import { toFormData } from 'fieldtree/plugins';
import { readForm } from 'fieldtree/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { anyForm } from './testing/cases.js';
import { formDataOf } from './testing/post.js';

const part = fc.oneof(
  fc.constantFrom('', '__proto__', 'constructor', 'prototype', 'length', 'toString', 'kind', 'detail', 'name'),
  fc.constantFrom('0', '1', '-1', '01', '1e3', '999', '1001', '4294967295', '9'.repeat(400)),
  fc.string({ unit: 'binary', maxLength: 3 })
);

const entry = fc.oneof(
  fc.constantFrom('', 'on', 'null', 'NaN', '1,234', '-0', '1e999', '2025-02-30', '275760-12-31', 'kind 1', '<b>'),
  fc.string({ unit: 'binary' }),
  fc.constant(new File(['a'], 'a.txt'))
);

/** Random names would all miss the schema, so most start as a name that it has. */
const anyPost = anyForm.chain(({ schema, value }) => {
  const valid = [...toFormData(createField(value))];
  const name = fc
    .tuple(fc.constantFrom('', ...valid.map(([name]) => name)), fc.nat(5), fc.array(part, { maxLength: 2 }), fc.nat(5))
    .map(([name, at, added, removed]) => {
      const parts = name.split('.');

      parts.splice(at, removed, ...added);
      return parts.join('.');
    });

  return fc
    .tuple(fc.subarray(valid), fc.array(fc.tuple(name, entry), { maxLength: 6 }))
    .map(([kept, added]) => ({ schema, entries: [...kept, ...added] }));
});

/** The paths of the keys that the schema does not have. zod strips those, so its output could not show them. */
function strangers(value: any, schema: any, path = ''): string[] {
  const { type, innerType, shape, options, element, items, valueType } = schema?.def ?? {};

  if (innerType) {
    return strangers(value, innerType, path);
  }
  if (!schema) {
    return [path];
  }
  if (typeof value !== 'object' || value === null || value instanceof Date || value instanceof File) {
    return [];
  }
  if (type === 'union') {
    return options.map(option => strangers(value, option, path)).sort((a, b) => a.length - b.length)[0];
  }
  expect(Object.getPrototypeOf(value)).toBe(Array.isArray(value) ? Array.prototype : Object.prototype);

  return Object.keys(value).flatMap(key => {
    const declared = shape ?? items ?? {};
    const child = Object.hasOwn(declared, key) ? declared[key] : (element ?? valueType);

    return strangers(value[key], child, `${path}.${key}`);
  });
}

test('any body gets an answer, with nothing outside the schema in it', async () => {
  const members = () => [Object, Array, Function].map(({ prototype }) => Reflect.ownKeys(prototype));
  const before = members();
  const outcomes = new Set<string>();

  const property = fc.asyncProperty(anyPost, async ({ schema, entries }) => {
    const form = await readForm(formDataOf(entries), schema);
    const reply = form.reply();

    expect(form.ok).toBe(form.errors.length === 0);
    expect(strangers(form.value, schema)).toEqual([]);
    expect(JSON.parse(JSON.stringify(reply))).toEqual(reply);

    if (form.ok) {
      expect(z.parse(schema, form.value)).toEqual(form.output);
    }
    outcomes.add(form.errors[0]?.code ?? 'ok');
  });
  await fc.assert(property, { seed: 17, numRuns: +(process.env.RUNS ?? 1000) });

  expect(members()).toEqual(before);
  expect([...outcomes]).toEqual(expect.arrayContaining(['ok', 'bad_input', 'invalid_type', 'too_many_rows']));
});
