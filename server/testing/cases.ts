// Random schemas, each with a value that it accepts and the native controls that would edit that.

import fc from 'fast-check';
import { z } from 'zod';

export interface Control {
  path: (string | number)[];
  tag?: 'select' | 'textarea';
  options?: object;
  choices?: string[];
}

export interface Case {
  schema: z.ZodType;
  values: fc.Arbitrary<any>;
  controls(value: any, path: Control['path']): Control[];
}

const SIZES = ['S', 'M', '1', 'on'];

const keys = fc.constantFrom('name', 'a.b', 'x.0', '7', 'constructor', 'é ü', 'value', 'lines[0]', 'q"&=');
const line = fc.string({ unit: fc.constantFrom(...'ab 0.,&=%+"<é😀'), maxLength: 6 });
const instants = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });

function leaf(schema: z.ZodType, values: fc.Arbitrary<unknown>, ...controls: Omit<Control, 'path'>[]): Case {
  return { schema, values, controls: (_, path) => controls.map(control => ({ ...control, path })) };
}

const NATIVE = [
  leaf(z.string(), line, {}),
  leaf(
    z.string(),
    fc.array(line, { maxLength: 3 }).map(lines => lines.join('\n')),
    { tag: 'textarea' }
  ),
  leaf(z.email(), fc.constant('ada@example.com'), { options: { type: 'email' } }),
  leaf(z.int(), fc.maxSafeInteger(), { options: { type: 'number' } }),
  leaf(
    z.number(),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(number => number + 0),
    { options: { type: 'number' } }
  ),
  leaf(z.boolean(), fc.boolean(), { options: { type: 'checkbox' } }),
  leaf(z.date(), instants, { options: { type: 'datetime-local' } }),
  leaf(
    z.date(),
    instants.map(date => new Date(date.toJSON().slice(0, 10))),
    { options: { type: 'date' } }
  ),
  leaf(z.enum(SIZES), fc.constantFrom(...SIZES), { tag: 'select', choices: ['', ...SIZES] }),
  leaf(z.literal([1, 2]), fc.constantFrom(1, 2), ...[1, 2].map(value => ({ options: { type: 'radio', value } }))),
  leaf(z.array(z.enum(SIZES)), fc.subarray(SIZES), ...SIZES.map(value => ({ options: { type: 'checkbox', value } }))),
  leaf(z.array(z.enum(SIZES)), fc.subarray(SIZES), { tag: 'select', choices: SIZES, options: { multiple: true } }),
];

const WITHOUT_CONTROL = [
  leaf(z.bigint(), fc.bigInt()),
  leaf(z.string(), fc.string({ unit: 'grapheme' })),
  leaf(
    z.file(),
    line.map(text => new File([text], 'notes.txt'))
  ),
];

function objectOf(cases: Record<string, Case>): Case {
  const map = <T>(pick: (child: Case) => T) =>
    Object.fromEntries(Object.entries(cases).map(([key, child]) => [key, pick(child)]));

  return {
    schema: z.object(map(child => child.schema)),
    values: fc.record(
      map(child => child.values),
      { noNullPrototype: true }
    ),
    controls: (value, path) =>
      Object.entries(cases).flatMap(([key, child]) => child.controls(value[key], [...path, key])),
  };
}

function listOf(row: Case): Case {
  return {
    schema: z.array(row.schema),
    values: fc.array(row.values, { maxLength: 3 }),
    controls: (rows, path) => rows.flatMap((value, index) => row.controls(value, [...path, index])),
  };
}

function tupleOf([first, second]: [Case, Case]): Case {
  return {
    schema: z.tuple([first.schema, second.schema]),
    values: fc.tuple(first.values, second.values),
    controls: ([a, b], path) => [...first.controls(a, [...path, 0]), ...second.controls(b, [...path, 1])],
  };
}

function recordOf(entry: Case): Case {
  return {
    schema: z.record(z.string(), entry.schema),
    values: fc.dictionary(fc.constantFrom('de', 'en-GB', '12'), entry.values, { noNullPrototype: true }),
    controls: (record, path) => Object.keys(record).flatMap(key => entry.controls(record[key], [...path, key])),
  };
}

function unionOf(details: Case[]): Case {
  const choices = details.map((_, index) => `kind ${index}`);
  const branches = details.map((detail, index) =>
    objectOf({ kind: leaf(z.literal(choices[index]), fc.constant(choices[index]), { tag: 'select', choices }), detail })
  );
  return {
    schema: z.discriminatedUnion('kind', branches.map(branch => branch.schema) as any),
    values: fc.oneof(...branches.map(branch => branch.values)),
    controls: (value, path) => branches[choices.indexOf(value.kind)].controls(value, path),
  };
}

/** An unset leaf keeps its control, and an unset container has none. */
function orUnset(inner: Case, nil: null | undefined): Case {
  return {
    schema: nil === null ? inner.schema.nullable() : inner.schema.optional(),
    values: fc.option(inner.values, { nil, freq: 3 }),
    controls: (value, path) => (value !== nil || NATIVE.includes(inner) ? inner.controls(value, path) : []),
  };
}

function anyCase(leaves: Case[], depth: number): fc.Arbitrary<Case> {
  if (!depth) {
    return fc.constantFrom(...leaves);
  }
  const child = anyCase(leaves, depth - 1);
  const pair = fc.tuple(child, child);
  const plain = fc.oneof(
    { arbitrary: fc.constantFrom(...leaves), weight: 3 },
    anyObject(leaves, depth - 1),
    child.map(listOf),
    child.map(recordOf),
    pair.map(tupleOf),
    pair.map(unionOf)
  );
  return fc.oneof({ arbitrary: plain, weight: 3 }, { arbitrary: plain.map(inner => orUnset(inner, null)), weight: 1 });
}

function anyObject(leaves: Case[], depth: number): fc.Arbitrary<Case> {
  const child = anyCase(leaves, depth);
  const optional = child.map(inner => orUnset(inner, undefined));

  return (
    fc
      .dictionary(keys, fc.oneof(child, optional), { minKeys: 1, maxKeys: 4 })
      // zod takes the `constructor` that every object inherits for the value of a missing key.
      .filter(
        cases => !Object.hasOwn(cases, 'constructor') || !cases['constructor'].schema.safeParse(undefined).success
      )
      .map(objectOf)
  );
}

/** Lets a failure print the schema as JSON Schema, and not as zod's internals. */
function printable(schema: z.ZodType): z.ZodType {
  return Object.assign(schema, {
    [fc.toStringMethod]: () => JSON.stringify(z.toJSONSchema(schema, { unrepresentable: 'any' })),
  });
}

function withValue(cases: fc.Arbitrary<Case>) {
  return cases.chain(({ schema, values, controls }) =>
    values.map(value => ({ schema: printable(schema), value, controls: controls(value, []) }))
  );
}

export const anyForm = withValue(anyObject([...NATIVE, ...WITHOUT_CONTROL], 3));

export const anyNativeForm = withValue(anyObject(NATIVE, 2));

/** Makes all empty values alike: these, and containers that hold nothing else. A row keeps its place. */
export function withoutEmpty(value: any, empties: unknown[] = ['', null]): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date || value instanceof File) {
    return empties.includes(value) ? undefined : value;
  }
  const entries = Object.entries(value)
    .map(([key, child]) => [key, withoutEmpty(child, empties)] as const)
    .filter(([, child]) => child !== undefined);

  return entries.length ? new Map(entries) : undefined;
}
