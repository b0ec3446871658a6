import { effect } from '@preact/signals-core';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { createField } from 'fieldtree';
import { conditionsPlugin, formPlugin, hintsPlugin, historyPlugin, schemaPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';

const formOf = (schema, value) => createField(value, [formPlugin(), zodPlugin(schema), hintsPlugin()]);
const fieldOf = (schema, value?) => formOf(z.object({ it: schema }), { it: value }).at('it');

test.each([
  ['any text', z.string(), false],
  ['text with a least length', z.string().min(1), true],
  ['an email', z.email(), true],
  ['a URL', z.url(), true],
  ['an optional email', z.email().optional(), false],
  ['an email or no text', z.email().or(z.literal('')), false],
  ['a pattern that takes no text', z.string().regex(/^\d*$/), false],
  ['a number', z.number(), true],
  ['a nullable number', z.number().nullable(), false],
  ['a date', z.date(), true],
  ['a file', z.file(), true],
  ['a checkbox', z.boolean(), false],
  ['a checkbox that must be ticked', z.literal(true), true],
  ['a choice', z.enum(['tea', 'coffee']), true],
  ['a group', z.array(z.string()), false],
  ['a group that needs a tick', z.array(z.string()).min(1), true],
  ['an object of optional parts', z.object({ note: z.string() }), false],
  ['an object with a required part', z.object({ age: z.number() }), true],
])('isRequired of %s', (_, schema, isRequired) => {
  expect(fieldOf(schema).isRequired).toBe(isRequired);
});

test.each([
  ['optional text that may not be blank', z.string().min(1).optional(), '', true],
  ['an optional email', z.email().optional(), '', true],
  ['an email that drops blank text', z.preprocess(text => text || undefined, z.email().optional()), '', false],
  ['any text', z.string().optional(), '', false],
  ['a select of any text', z.string(), null, true],
  ['an optional number', z.number().optional(), null, true],
  ['a nullable number', z.number().nullable(), null, false],
  ['anything', z.unknown(), null, false],
])('isRequired tells whether an empty default fails: %s', (_, schema, initial, isRequired) => {
  const field = fieldOf(schema, initial);

  expect([field.isRequired, field.isValid]).toEqual([isRequired, !isRequired]);
});

test('a field that is optional so that it can hide is required while it shows', () => {
  const schema = z.object({ hasCar: z.boolean(), plate: z.string().min(1).optional() });
  const form = createField({ hasCar: false, plate: '' }, [zodPlugin(schema), conditionsPlugin(), hintsPlugin()]);
  const seen = [];

  form.at('plate').hideWhen(() => !form.at('hasCar').value);
  effect(() => void seen.push(form.at('plate').isRequired));
  form.at('hasCar').setValue(true);
  form.at('plate').setValue('AB 12');

  expect(seen).toEqual([false, true]);
});

test.each([
  [z.string().min(2).max(8).regex(/^\w+$/), { minLength: 2, maxLength: 8, pattern: '^\\w+$' }],
  [z.string().max(8).or(z.literal('')).nullable(), { maxLength: 8 }],
  [z.int(), { step: 1 }],
  [z.int().positive().lt(10), { min: 1, max: 9, step: 1 }],
  [z.number().min(0).multipleOf(0.5), { min: 0, step: 0.5 }],
  [z.enum(['tea', 'coffee']).nullable(), { options: ['tea', 'coffee'] }],
  [z.union([z.literal(1), z.literal(2)]), { options: [1, 2] }],
  [z.array(z.enum(['tea', 'coffee'])).max(2), { maxLength: 2, options: ['tea', 'coffee'] }],
  [z.date(), {}],
])('hints hold only what applies (%#)', (schema, hints) => {
  expect(fieldOf(schema).hints).toStrictEqual(hints);
});

test('both follow the branch of a union, and its tag offers every branch', () => {
  const schema = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('person'), code: z.string().max(4) }),
    z.object({ kind: z.literal('firm'), code: z.string().min(9) }),
  ]);
  const form = formOf(schema, { kind: 'person', code: '' });
  const seen = [];

  effect(() => void seen.push([form.at('code').isRequired, form.at('code').hints]));
  form.at('code').setValue('1');
  form.at('kind').setValue('firm');

  expect(seen).toEqual([
    [false, { maxLength: 4 }],
    [true, { minLength: 9 }],
  ]);
  expect(form.at('kind').hints).toEqual({ options: ['person', 'firm'] });
});

test('both follow setSchema, and wake only the readers whose answer changes', () => {
  const city = z.string().min(1).max(40);
  const form = formOf(z.object({ city, zip: z.string() }), { city: '', zip: '' });
  const seen = [];

  for (const field of [form.at('city'), form.at('zip')]) {
    effect(() => void seen.push([field.key, field.isRequired, field.hints]));
  }
  form.setSchema(z.object({ city: city.clone(), zip: z.string().length(5) }));
  form.setSchema(z.object({ city }));

  expect(seen).toEqual([
    ['city', true, { minLength: 1, maxLength: 40 }],
    ['zip', false, {}],
    ['zip', true, { minLength: 5, maxLength: 5 }],
    ['zip', false, {}],
  ]);
});

test('a function that makes the JSON Schema is given each new schema', () => {
  const schemaOf = (most: number) => mini.object({ name: mini.string().check(mini.maxLength(most)) });
  const form = createField({ name: '' }, [zodPlugin(schemaOf(2)), hintsPlugin(mini.toJSONSchema)]);

  expect(form.at('name').hints).toEqual({ maxLength: 2 });
  form.setSchema(schemaOf(3));
  expect(form.at('name').hints).toEqual({ maxLength: 3 });
});

test('a hidden field is not required', () => {
  const schema = z.object({ isGift: z.boolean(), gift: z.object({ to: z.string().min(1) }).optional() });
  const form = createField({ isGift: false, gift: { to: '' } }, [zodPlugin(schema), conditionsPlugin(), hintsPlugin()]);

  form.at('gift').hideWhen(() => !form.at('isGift').value);
  expect(form.at('gift').at('to').isRequired).toBe(false);
  form.at('isGift').setValue(true);
  expect(form.at('gift').at('to').isRequired).toBe(true);
});

test('the hints of a row follow late defaults, a move and an undo', () => {
  const line = z.discriminatedUnion('unit', [
    z.object({ unit: z.literal('piece'), amount: z.int() }),
    z.object({ unit: z.literal('kg'), amount: z.number().multipleOf(0.5) }),
  ]);
  const lines = createField([], [formPlugin(), zodPlugin(z.array(line)), hintsPlugin(), historyPlugin()]);
  const steps = () => lines.items.map(row => row.at('amount').hints.step);

  lines.rebase(['piece', 'kg'].map(unit => ({ unit, amount: 1 })));
  expect(steps()).toEqual([1, 0.5]);
  lines.swap(0, 1);
  expect(steps()).toEqual([0.5, 1]);
  lines.undo();
  expect(steps()).toEqual([1, 0.5]);
});

test('a field of an optional object is required while that object is there', () => {
  const address = fieldOf(z.object({ city: z.string().min(1), note: z.string() }).optional());
  const seen = [];

  effect(() => void seen.push(address.at('city').isRequired));
  address.at('note').setValue('Ring twice');
  address.parentField.setValue({});

  expect(seen).toEqual([false, true, false]);
});

test('a row of a tuple gets the hints of the place that it moves to', () => {
  const pair = fieldOf(z.tuple([z.number().max(1), z.number().max(2)]), [0, 0]);
  const first = pair.at(0);

  expect(first.hints).toEqual({ max: 1 });
  pair.swap(0, 1);
  expect(first.hints).toEqual({ max: 2 });
});

test('recursive schemas and records are followed, and a key that the schema lacks has no hints', () => {
  const Tree = z.object({
    sizes: z.record(z.string(), z.number().min(1)),
    get children() {
      return z.array(Tree);
    },
  });
  const child = formOf(Tree, { sizes: {}, children: [] }).at('children').at(0);

  expect(child.at('sizes').at('a.b')).toMatchObject({ isRequired: true, hints: { min: 1 } });
  expect([child.at('other').isRequired, child.at('other').hints]).toEqual([false, {}]);
});

test.each([
  ['Valibot', toStandardJsonSchema(v.object({ name: v.pipe(v.string(), v.trim(), v.minLength(2)), born: v.date() }))],
  ['ArkType', type({ name: type('string >= 2').narrow(name => name !== 'no'), born: 'Date' })],
])('%s is read, with what JSON Schema cannot state', (_, schema) => {
  const form = createField({ name: '', born: null }, [hintsPlugin(), schemaPlugin(schema)]);

  expect(form.at('name').hints).toEqual({ minLength: 2 });
  expect(form.at('born').isRequired).toBe(true);
});

test('a schema that offers no JSON Schema needs one, or a function that makes it', () => {
  const schema = mini.object({ name: mini.string().check(mini.minLength(2)) });
  const nameOf = source => createField({ name: '' }, [zodPlugin(schema), hintsPlugin(source)]).at('name');

  expect(() => nameOf(undefined).hints).toThrow('hintsPlugin(): this schema offers no Standard JSON Schema');
  expect(nameOf(mini.toJSONSchema(schema)).hints).toEqual({ minLength: 2 });
  expect(nameOf(mini.toJSONSchema).hints).toEqual({ minLength: 2 });
});

test('a JSON Schema alone is enough, with references and allOf', () => {
  const jsonSchema = {
    definitions: { short: { type: 'string', maxLength: 9 } },
    allOf: [{ properties: { name: { $ref: '#/definitions/short' } } }, { properties: { name: { maxLength: 5 } } }],
  };

  expect(createField({ name: '' }, hintsPlugin(jsonSchema)).at('name').hints).toEqual({ maxLength: 5 });
});
