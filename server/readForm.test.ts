import { readForm } from 'fieldtree/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { post } from './testing/post.js';

const outputOf = async (body, shape, options?) => {
  const form = await post(body, shape, options);

  expect(form.errors).toEqual([]);
  return form.output;
};

test('text becomes what the schema says, and the output is the schema’s', async () => {
  const form = await post('name=+Ada+&lines.0.quantity=2&lines.1.quantity=1.5e1&tags=a&tags=b&isGift=on&other=1', {
    name: z.string().trim(),
    lines: z.array(z.object({ quantity: z.number() })),
    tags: z.array(z.string()),
    isGift: z.boolean(),
  });
  const rest = { lines: [{ quantity: 2 }, { quantity: 15 }], tags: ['a', 'b'], isGift: true };

  expect(form).toMatchObject({ ok: true, errors: [] });
  expect([form.value, form.output]).toStrictEqual([
    { name: ' Ada ', ...rest },
    { name: 'Ada', ...rest },
  ]);
});

test.each([
  [z.string(), 'a\r\nb', 'a\nb'],
  [z.number(), ' -.5 ', -0.5],
  [z.bigint(), '9007199254740993', 9007199254740993n],
  [z.literal([1, 2]), '2', 2],
  [z.boolean(), 'false', false],
  [z.date(), '2024-02-29', new Date('2024-02-29T00:00Z')],
  [z.date(), '2024-02', new Date('2024-02-01T00:00Z')],
  [z.date(), '2024-02-29T10:30', new Date('2024-02-29T10:30Z')],
  [z.date(), '2024-02-29T23:30:00-02:00', new Date('2024-03-01T01:30Z')],
  [z.iso.datetime(), '2024-02-29T10:30', '2024-02-29T10:30:00.000Z'],
  [z.iso.datetime({ local: true }), '2024-02-29T10:30', '2024-02-29T10:30'],
  [z.union([z.number(), z.literal('all')]), 'all', 'all'],
  [z.union([z.email(), z.number()]), '12', 12],
])('a scalar is read by its type (%#)', async (schema, text, value) => {
  expect(await outputOf([['it', text]], { it: schema })).toStrictEqual({ it: value });
});

test.each([
  ...['1,234', '0x10', '1 000', 'Infinity', '1e999', '12px', ' ', '9007199254740993'].map(text => [
    z.coerce.number(),
    text,
  ]),
  ...['2025-02-30', '06/01/2025', '2025-01-01T25:00', '1'].map(text => [z.coerce.date(), text]),
  [z.bigint(), '1.5'],
  [z.coerce.boolean(), 'maybe'],
  [z.file(), 'photo.png'],
  [z.coerce.string(), new File(['a'], 'a.txt')],
])('what cannot be read is one error on its field, never a guess (%#)', async (schema, entry) => {
  const form = await post([['it', entry]], { it: schema });

  expect(form.ok).toBe(false);
  expect(form.output).toBeUndefined();
  expect(form.errors).toEqual([{ path: ['it'], code: 'bad_input', message: expect.stringMatching(/^Expected /) }]);
});

describe('what is empty or absent', () => {
  test.each([
    [z.string().nullish(), { it: '' }],
    [z.email().nullish(), { it: null }],
    [z.email().optional(), {}],
    [
      z
        .string()
        .refine(text => text !== '')
        .optional(),
      {},
    ],
    [z.string().pipe(z.url()).nullable(), { it: null }],
    [z.enum(['a']).nullable(), { it: null }],
    [z.number().nullish(), { it: null }],
    [z.number().default(5), { it: 5 }],
    [z.array(z.string()), { it: [] }],
  ])('an empty input is the first that the schema takes (%#)', async (schema, output) => {
    expect(await outputOf('it=', { it: schema })).toStrictEqual(output);
  });

  test.each([z.coerce.number(), z.coerce.date(), z.string().min(1), z.file()])('else it fails (%#)', async schema => {
    expect((await post('it=', { it: schema })).errors).toMatchObject([{ path: ['it'] }]);
  });

  test('an absent checkbox is false and an absent group empty, where the key is required', async () => {
    const shape = {
      news: z.object({ isWeekly: z.boolean(), topics: z.array(z.string()) }),
      isGift: z.boolean().optional(),
      tags: z.array(z.string()).optional(),
      size: z.enum(['S']).nullable(),
    };
    expect(await outputOf('', shape)).toStrictEqual({ news: { isWeekly: false, topics: [] }, size: null });
  });

  test('absent text is an error, so that a disabled control erases nothing', async () => {
    expect((await post('', { user: z.object({ name: z.string() }) })).errors).toMatchObject([
      { path: ['user', 'name'] },
    ]);
  });

  test.each([z.coerce.string(), z.coerce.number(), z.coerce.bigint(), z.coerce.date()])(
    'nothing is coerced from an absent entry (%#)',
    async schema => {
      expect((await post('', { it: schema })).errors).toMatchObject([{ path: ['it'] }]);
    }
  );

  test('a row that only an index implies has its boxes unticked', async () => {
    const tasks = z.array(z.object({ isDone: z.boolean() }));

    expect(await outputOf('tasks.1.isDone=on', { tasks })).toEqual({ tasks: [{ isDone: false }, { isDone: true }] });
  });

  test('an optional object whose inputs are all empty is not there', async () => {
    const address = z.object({ city: z.string().min(1), floor: z.number(), hasLift: z.boolean() });
    const shape = { home: address.optional(), work: address.nullable() };

    expect(await outputOf('home.city=&home.floor=&work.city=', shape)).toStrictEqual({ work: null });
    expect((await post('home.city=&home.floor=1', shape)).errors).toMatchObject([{ path: ['home', 'city'] }]);
  });

  test('files arrive, and an empty file input is no file', async () => {
    const [photo, none] = [new File(['a'], 'a.png'), new File([], '')];
    const shape = {
      photo: z.file(),
      cv: z.file().nullable(),
      scans: z.array(z.file()),
      other: z.instanceof(File).optional(),
    };
    const body = Object.entries({ photo, cv: none, scans: none, other: none });

    expect(await outputOf(body, shape)).toStrictEqual({ photo, cv: null, scans: [] });
  });
});

describe('names', () => {
  test('a key may hold a dot, in an object and in a record', async () => {
    const shape = {
      'a.b': z.object({ 'c.d': z.number() }),
      prices: z.record(z.string(), z.number()),
      hosts: z.record(z.string(), z.object({ port: z.number() })),
    };
    expect(await outputOf('a.b.c.d=1&prices.v1.2=3&hosts.a.example.port=80&hosts.a.other=1', shape)).toEqual({
      'a.b': { 'c.d': 1 },
      prices: { 'v1.2': 3 },
      hosts: { 'a.example': { port: 80 } },
    });
  });

  test('a record that lists its keys, or has patterns for them, splits a name where they fit', async () => {
    const host = z.object({ port: z.number() });
    const jsonSchema = {
      properties: {
        listed: { type: 'object', propertyNames: { enum: ['a.b'] }, additionalProperties: { type: 'number' } },
        hosts: { type: 'object', patternProperties: { org$: z.toJSONSchema(host), com$: { type: 'boolean' } } },
      },
    };
    const body = 'listed.a.b=1&listed.a=2&hosts.a.org.port=80&hosts.b.com=on&hosts.c.net.port=1&hosts.d.org=on';

    expect((await readForm(new URLSearchParams(body), z.any(), { jsonSchema })).output).toEqual({
      listed: { 'a.b': 1 },
      hosts: { 'a.org': { port: 80 }, 'b.com': true },
    });
  });

  test('a union is read as the branch that its tag names, or else that has the keys', async () => {
    const tagged = z.discriminatedUnion('isFirm', [
      z.object({ isFirm: z.literal(true), code: z.number() }),
      z.object({ isFirm: z.literal(false), code: z.string(), age: z.number() }),
    ]);
    const shape = { a: tagged, b: tagged, c: z.union([z.object({ x: z.number() }), z.object({ y: z.boolean() })]) };
    const form = await post('a.isFirm=on&a.code=7&a.age=1&b.code=7&b.age=1&c.y=on', shape);

    expect(form.value).toEqual({
      a: { isFirm: true, code: 7 },
      b: { isFirm: false, code: '7', age: 1 },
      c: { y: true },
    });
  });

  test('no name reaches a prototype', async () => {
    const body = '__proto__.x=1&constructor.prototype.x=1&any.__proto__.x=1&any.constructor.prototype.x=1';
    const { value } = await post(body, { any: z.record(z.string(), z.unknown()) });

    expect(JSON.stringify(value)).toBe('{"any":{"constructor":{"prototype":{"x":"1"}}}}');
    expect(Object.getPrototypeOf(value.any)).toBe(Object.prototype);
    expect({}.x).toBeUndefined();
  });

  test('a form that is one scalar or one group is named "value"', async () => {
    expect((await readForm(new URLSearchParams('value=1'), z.number())).output).toBe(1);
    expect((await readForm(new URLSearchParams('value=1&value=2'), z.array(z.number()))).output).toEqual([1, 2]);
  });
});

test('a sample gives the types of the items of a Set and a Map', async () => {
  const shape = { ids: z.set(z.number()), stock: z.map(z.number(), z.bigint()) };
  const initialValue = { ids: new Set([0]), stock: new Map([[0, 0n]]) };

  expect(await outputOf('ids=1&ids=2&stock.7=3', shape, { initialValue })).toEqual({
    ids: new Set([1, 2]),
    stock: new Map([[7, 3n]]),
  });
});

test('a body that is no form is an error, and a wrong schema or a check that throws is the caller’s', async () => {
  const failing = z.string().refine(() => JSON.parse('{'));

  expect((await readForm(null, z.string())).errors).toMatchObject([{ path: [], code: 'bad_body' }]);
  await expect(readForm(new FormData(), {})).rejects.toThrow('readForm() expects a Standard Schema');
  await expect(post('it=a', { it: failing })).rejects.toThrow(SyntaxError);
});
