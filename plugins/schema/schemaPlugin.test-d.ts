import { type } from 'arktype';
import { createField, type Field, type Incomplete } from 'fieldtree';
import { type FormField, formPlugin, type Issue, type SchemaPlugin, schemaPlugin } from 'fieldtree/plugins';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const booking = v.object({
  nights: v.number(),
  room: v.picklist(['single', 'double']),
  arrival: v.pipe(
    v.string(),
    v.transform(text => new Date(text))
  ),
});
type Booking = v.InferInput<typeof booking>;

test("the value has a Valibot schema's input type, and the handler gets its output", () => {
  const form = createField({ nights: 1, room: 'single', arrival: '' }, [schemaPlugin(booking), formPlugin()]);

  expectTypeOf(form.value).toEqualTypeOf<Booking>();
  void form.submit(output => expectTypeOf(output).toEqualTypeOf<v.InferOutput<typeof booking>>());
  // @ts-expect-error A number of nights is no text.
  createField({ nights: '1', room: 'single', arrival: '' }, schemaPlugin(booking));
});

test("the value has an ArkType schema's input type, and the handler gets its output", () => {
  const form = createField({ age: '' }, [formPlugin(), schemaPlugin(type({ age: 'string.numeric.parse' }))]);

  expectTypeOf(form.value).toEqualTypeOf<{ age: string }>();
  void form.submit(output => expectTypeOf(output.age).toEqualTypeOf<number>());
});

test('a form that starts empty is wider', () => {
  const empty: Incomplete<Booking> = { nights: null, room: undefined, arrival: '' };

  expectTypeOf(createField(empty, schemaPlugin(booking)).at('nights').value).toEqualTypeOf<number | null | undefined>();
});

test("a type of the user's own narrows a coerced unknown", () => {
  const draft: { age: string | null } = { age: null };
  const form = createField(draft, schemaPlugin(z.object({ age: z.coerce.number() })));

  expectTypeOf(form.at('age').value).toEqualTypeOf<string | null>();
});

test('errors are issues, and a field fits components that ask for less', () => {
  const name = createField('', [schemaPlugin(v.string()), formPlugin()]);

  expectTypeOf(name.errors).toEqualTypeOf<readonly Issue[]>();
  expectTypeOf(name).toExtend<FormField<string>>();
  expectTypeOf(name).toExtend<Field<string, SchemaPlugin>>();

  name.addError('Taken');
  name.validate({ lang: 'nb' });
  // @ts-expect-error The entries of an object are no schema.
  schemaPlugin(booking.entries);
});
