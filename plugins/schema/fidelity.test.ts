// The form says what the library's own parse says, in the corners where the two can differ.

import { createRequire } from 'node:module';
import { Schema } from 'effect';
import { createField, validationPlugin } from 'fieldtree';
import { formPlugin, schemaPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';

async function outputOf(value, plugin) {
  const save = vi.fn();

  await createField(value, [plugin, formPlugin()]).submit(save);
  return save.mock.calls.map(([output]) => output);
}

const answering = result => ({ '~standard': { version: 1, vendor: 'test', validate: () => result } });

test('a zod/mini record whose keys are transformed submits what parse gives', async () => {
  const key = mini.pipe(
    mini.string(),
    mini.transform(text => text.toUpperCase())
  );
  const schema = mini.object({ stock: mini.record(key, mini.number()) });

  expect(await outputOf({ stock: { a: 1 } }, zodPlugin(schema))).toStrictEqual([{ stock: { A: 1 } }]);
});

test.each([
  ['alone', z3.record(z3.string().optional())],
  ['under a refinement', z3.record(z3.string().optional()).refine(() => true)],
])('a zod 3 record keeps a key that holds undefined, %s', async (_, schema) => {
  expect(await outputOf({ a: undefined }, zodPlugin(schema))).toStrictEqual([{ a: undefined }]);
});

test('an empty list of issues fails, and issues that are null pass', async () => {
  expect(await outputOf('a', schemaPlugin(answering({ issues: [] })))).toEqual([]);
  expect(await outputOf('a', schemaPlugin(answering({ value: 'A', issues: null })))).toEqual(['A']);
});

test('an issue that keeps its code and message is current in its other members', () => {
  const schema = z.string().superRefine((text, context) => {
    context.addIssue({ code: 'custom', message: 'Too short', params: { missing: 5 - text.length } });
  });
  const form = createField('', [
    zodPlugin(schema, { parseOptions: { reportInput: true } }),
    formPlugin({ validateOn: 'change' }),
  ]);

  form.setValue('a');
  form.setValue('abc');
  expect(form.errors).toMatchObject([{ params: { missing: 2 }, input: 'abc' }]);
});

test('a field inside a value that holds itself has the issues of the whole parse', () => {
  const person = z.object({
    name: z.string().min(2),
    get friend() {
      return person.optional();
    },
  });
  const ada = { name: 'A' };

  ada.friend = { name: 'G', friend: ada };

  const expected = person.safeParse(ada).error.issues.map(issue => issue.path);

  for (const path of [
    [],
    ['friend'],
    ['friend', 'friend'],
    ['friend', 'friend', 'name'],
    ['friend', 'friend', 'friend'],
  ]) {
    const form = createField(ada, zodPlugin(person));

    path.reduce((field, key) => field.at(key), form).validate();
    expect(form.getErrors().map(issue => issue.path)).toEqual(
      expected.filter(other => path.every((key, depth) => other[depth] === key))
    );
  }
});

test('a schema from another copy of zod has its own messages', () => {
  const { z: required } = createRequire(import.meta.url)('zod3/v4');
  const schema = required.object({ name: required.string().min(2) });
  const form = createField({ name: '' }, zodPlugin(schema));

  form.at('name').validate();
  expect(form.at('name').error.message).toBe(schema.safeParse({ name: '' }).error.issues[0].message);
  expect(form.at('name').error.message).toMatch(/^Too small/);
});

test("Yup's issue in a list has the field's path", async () => {
  const schema = yup.object({ tags: yup.array(yup.object({ name: yup.string().required() })) });
  const form = createField({ tags: [{ name: '' }] }, schemaPlugin(schema));

  await form.validateAsync();
  expect(form.getErrors().map(issue => issue.path)).toEqual([['tags', 0, 'name']]);
});

test("Effect's issue in a Map lands on the entry", () => {
  const schema = Schema.Struct({ stock: Schema.ReadonlyMap(Schema.String, Schema.Struct({ count: Schema.Number })) });
  const stock = new Map([
    ['pears', { count: 1 }],
    ['plums', { count: 'many' }],
  ]);
  const form = createField({ stock }, schemaPlugin(Schema.toStandardSchemaV1(schema)));

  form.validate();
  expect(form.getInvalidFields().map(field => field.path)).toEqual([['stock', 'plums', 'count']]);
});

test('an injector that throws for a field which a validator asks for first is what the caller sees', async () => {
  const refuse = field => {
    if (field.key === 'late') {
      throw new Error('No such field');
    }
  };
  const ask = field => void field.at('late');

  expect(() => createField({}, [validationPlugin({ validate: ask }), refuse]).validate()).toThrow('No such field');
  await expect(
    createField({}, [validationPlugin({ validateAsync: async field => ask(field) }), refuse]).validateAsync()
  ).rejects.toThrow('No such field');
});

test('deleteError takes the object that addError was given, though it had no path', () => {
  const form = createField({ name: '' }, zodPlugin(z.object({ name: z.string() })));

  for (const error of [{ message: 'Taken' }, { reason: 7 }]) {
    form.at('name').addError(error);
    expect(form.errorCount).toBe(1);
    form.at('name').deleteError(error);
    expect(form.errorCount).toBe(0);
  }
});
