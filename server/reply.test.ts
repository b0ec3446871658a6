import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { readForm } from 'fieldtree/server';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { post } from './testing/post.js';

test('a reply has the posted values, the schema’s errors and those that are added', async () => {
  const form = await post('name=<b>&age=1,5', { name: z.string().min(4, 'Too short'), age: z.number() });

  expect(
    form.reply([
      { path: ['name'], message: 'In use' },
      { message: 'Try later', code: 'busy' },
    ])
  ).toMatchObject({
    value: { name: '<b>', age: '1,5' },
    errors: [
      { path: ['age'], message: 'Expected a number', code: 'bad_input' },
      { path: ['name'], message: 'Too short', code: 'too_small' },
      { path: ['name'], message: 'In use', code: 'custom' },
      { path: [], message: 'Try later', code: 'busy' },
    ],
  });
});

test('a reply leaves out files, excluded paths, and all at or under a secret', async () => {
  const text = z.string();
  const shape = {
    shipping: text,
    newPassword: text,
    tokens: z.array(text),
    card: z.object({ holder: text, CVV: text, iban: text }),
    photo: z.file(),
  };
  const entries = ['shipping', 'newPassword', 'tokens.0', 'card.holder', 'card.CVV', 'card.iban'].map(name => [
    name,
    'a',
  ]);
  const form = await post([...entries, ['photo', new File(['a'], 'a.png')]], shape, {
    exclude: path => path.at(-1) === 'iban',
  });

  expect(form.ok).toBe(true);
  expect(form.reply()).toStrictEqual({ value: { shipping: 'a', card: { holder: 'a' } }, errors: [] });
});

describe.each([
  [
    'Valibot',
    toStandardJsonSchema(
      v.object({
        born: v.date(),
        lines: v.array(v.object({ quantity: v.pipe(v.number(), v.minValue(1)) })),
        isGift: v.boolean(),
        note: v.optional(v.pipe(v.string(), v.email())),
        password: v.pipe(v.string(), v.regex(/\d/)),
      })
    ),
    undefined,
  ],
  [
    'ArkType',
    type({
      born: 'Date',
      lines: type({ quantity: 'number >= 1' }).array(),
      isGift: 'boolean',
      'note?': 'string.email',
      password: /\d/,
    }),
    undefined,
  ],
  (() => {
    const schema = mini.object({
      born: mini.date(),
      lines: mini.array(mini.object({ quantity: mini.number().check(mini.minimum(1)) })),
      isGift: mini.boolean(),
      note: mini.optional(mini.email()),
      password: mini.string().check(mini.regex(/\d/)),
    });
    const jsonSchema = mini.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });

    return ['zod/mini', schema, { jsonSchema, initialValue: { born: new Date() } }];
  })(),
])('%s', (_, schema, options) => {
  const read = (body: string) => readForm(new URLSearchParams(`born=1815-12-10&note=&${body}`), schema, options);

  test('a valid post has the schema’s types', async () => {
    expect((await read('lines.0.quantity=2&password=a1')).output).toEqual({
      born: new Date('1815-12-10'),
      lines: [{ quantity: 2 }],
      isGift: false,
      password: 'a1',
    });
  });

  test('errors have their paths, and no message quotes a secret', async () => {
    const reply = (await read('lines.0.quantity=0&password=swordfish')).reply();

    expect(reply.errors.map(error => error.path)).toEqual([['lines', 0, 'quantity'], ['password']]);
    expect(JSON.stringify(reply)).not.toContain('swordfish');
  });
});

test('a schema with no JSON Schema says what to pass', async () => {
  await expect(readForm(new FormData(), mini.object({}))).rejects.toThrow('the jsonSchema option');
});

test('an empty or unchosen value gets the field’s own message from Valibot, and comes back as null', async () => {
  const fields = { born: v.date('Enter a date'), age: v.number('Enter an age'), size: v.picklist(['S'], 'Choose') };
  const reply = (await readForm(new URLSearchParams('born=&age='), toStandardJsonSchema(v.object(fields)))).reply();

  expect(reply.errors.map(error => error.message)).toEqual(['Enter a date', 'Enter an age', 'Choose']);
  expect(reply.value).toStrictEqual({ born: null, age: null });
});
