import { createField, type ErrorsPlugin, type Field, type Incomplete, type PluginInjector } from 'fieldtree';
import { type FormField, formPlugin } from 'fieldtree/plugins';
import { type ZodPlugin, zodPlugin, type ZodTypePlugin } from 'fieldtree/zod';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';

const booking = z.object({
  email: z.email(),
  nights: z.number(),
  room: z.enum(['single', 'double']),
  arrival: z.string().transform(text => new Date(text)),
  note: z.string().optional(),
  guests: z.array(z.object({ name: z.string() })),
});
type Booking = z.input<typeof booking>;

const start = { email: '', nights: 1, room: 'single' as const, arrival: '', guests: [] };

test("the value has the schema's input type, whatever the initial value leaves out", () => {
  const form = createField(start, zodPlugin(booking));

  expectTypeOf(form.value).toEqualTypeOf<Booking>();
  expectTypeOf(form.at('room').value).toEqualTypeOf<'single' | 'double'>();
  expectTypeOf(form.at('arrival').value).toEqualTypeOf<string>();
  expectTypeOf(form.at('note').value).toEqualTypeOf<string | undefined>();
  expectTypeOf(form.valueType).toEqualTypeOf<typeof booking>();
});

test('an initial value that is written in the call needs no annotation', () => {
  const form = createField({ email: '', nights: 1, room: 'single', arrival: '', guests: [] }, [
    zodPlugin(booking),
    formPlugin(),
  ]);

  expectTypeOf(form.value).toEqualTypeOf<Booking>();
});

test('a box that must be ticked may start unticked, and a boolean tag still tells branches apart', () => {
  const consent = z.object({ terms: z.literal(true), guests: z.array(z.object({ isAdult: z.literal(true) })) });
  const form = createField({ terms: false, guests: [{ isAdult: false }] }, [zodPlugin(consent), formPlugin()]);

  expectTypeOf(form.value).toEqualTypeOf<{ terms: boolean; guests: { isAdult: boolean }[] }>();
  void form.submit(output => expectTypeOf(output.terms).toEqualTypeOf<true>());

  const gift = z.discriminatedUnion('isGift', [
    z.object({ isGift: z.literal(true), recipient: z.string() }),
    z.object({ isGift: z.literal(false), note: z.string() }),
  ]);

  expectTypeOf(createField({ isGift: false, note: '' }, zodPlugin(gift)).value).toEqualTypeOf<z.input<typeof gift>>();
  // @ts-expect-error This branch has a note.
  createField({ isGift: false, recipient: '' }, zodPlugin(gift));
});

test('values that the schema does not take do not compile', () => {
  // @ts-expect-error A number of nights is no text.
  createField({ ...start, nights: '1' }, zodPlugin(booking));
  // @ts-expect-error There is no suite.
  createField(start, zodPlugin(booking)).at('room').setValue('suite');
  // @ts-expect-error The shape of an object is no schema.
  zodPlugin(booking.shape);
});

test('the handler gets the output, in either order of plugins', () => {
  void createField(start, [zodPlugin(booking), formPlugin()]).submit(output => {
    expectTypeOf(output).toEqualTypeOf<z.output<typeof booking>>();
  });
  void createField(start, [formPlugin(), zodPlugin(booking)]).submit(output => {
    expectTypeOf(output.arrival).toEqualTypeOf<Date>();
  });
});

test('a form that starts empty is wider, and its output is not', () => {
  const empty: Incomplete<Booking> = { email: null, nights: null, room: undefined, arrival: '', guests: [] };
  const form = createField(empty, [zodPlugin(booking), formPlugin()]);

  expectTypeOf(form.value).toEqualTypeOf<Incomplete<Booking>>();
  expectTypeOf(form.at('nights').value).toEqualTypeOf<number | null | undefined>();
  void form.submit(output => expectTypeOf(output.nights).toEqualTypeOf<number>());
});

test('a leaf that starts as null may be null', () => {
  const form = createField({ ...start, nights: null }, zodPlugin(booking));

  expectTypeOf(form.at('nights').value).toEqualTypeOf<number | null>();
  expectTypeOf(form.at('email').value).toEqualTypeOf<string>();
});

test("a type of the user's own narrows a coerced unknown", () => {
  const draft: { age: string | null } = { age: null };
  const form = createField(draft, [zodPlugin(z.object({ age: z.coerce.number() })), formPlugin()]);

  expectTypeOf(form.at('age').value).toEqualTypeOf<string | null>();
  void form.submit(output => expectTypeOf(output.age).toEqualTypeOf<number>());
});

test("errors are zod's issues in either order of plugins, and can be given as text", () => {
  const email = createField(start, [formPlugin(), zodPlugin(booking)]).at('email');

  expectTypeOf(email.errors).toEqualTypeOf<readonly z.core.$ZodIssue[]>();
  expectTypeOf(createField(start, [zodPlugin(booking), formPlugin()]).error).toEqualTypeOf<z.core.$ZodIssue | null>();
  email.addError('Taken');
  // @ts-expect-error A number is no issue.
  email.addError(409);
});

test("the options of validate are the parser's", () => {
  const form = createField(start, [zodPlugin(booking), formPlugin()]);

  form.validate({ reportInput: true, error: issue => issue.code });
  // @ts-expect-error That is an option of zod 3.
  createField(start, zodPlugin(booking)).validate({ errorMap: () => ({ message: 'Wrong' }) });
  // @ts-expect-error The option is a boolean.
  zodPlugin(booking, { async: 'yes' });
});

test('a field fits components that ask for less', () => {
  const email = createField(start, [zodPlugin(booking), formPlugin()]).at('email');

  expectTypeOf(email).toExtend<FormField<string>>();
  expectTypeOf(email).toExtend<Field<string, ErrorsPlugin>>();
  expectTypeOf(email).toExtend<Field<string, ZodPlugin>>();
});

test('a schema of zod/mini gives the same types', () => {
  const schema = mini.object({
    age: mini.pipe(
      mini.string(),
      mini.transform(text => Number(text))
    ),
  });
  const form = createField({ age: '' }, [zodPlugin(schema), formPlugin()]);

  expectTypeOf(form.value).toEqualTypeOf<{ age: string }>();
  expectTypeOf(form.error).toEqualTypeOf<z.core.$ZodIssue | null>();
  void form.submit(output => expectTypeOf(output.age).toEqualTypeOf<number>());
});

test('a schema of zod 3 gives its own issues and options', () => {
  const schema = z3.object({ age: z3.string().transform(Number), room: z3.enum(['single', 'double']) });
  const form = createField({ age: '', room: 'single' }, [zodPlugin(schema, { async: true }), formPlugin()]);

  expectTypeOf(form.value).toEqualTypeOf<z3.input<typeof schema>>();
  expectTypeOf(form.errors[0]!.code).toEqualTypeOf<z3.ZodIssue['code']>();
  void form.validateAsync({ errorMap: issue => ({ message: issue.code }) });
  void form.submit(output => expectTypeOf(output.age).toEqualTypeOf<number>());
});

test('ZodPlugin with no schema fits a form of either version', () => {
  expectTypeOf<Field<string, ZodPlugin>>(createField('', zodPlugin(z3.string())));
  expectTypeOf<Field<string, ZodPlugin>>(createField('', [formPlugin(), zodPlugin(z3.string())]));
  expectTypeOf(createField('', [zodPlugin(z3.string()), formPlugin()])).toExtend<Field<string, ZodTypePlugin>>();
  expectTypeOf(zodPlugin(z3.string())).toExtend<PluginInjector<ZodPlugin, string>>();
  expectTypeOf(zodPlugin(z.string())).toExtend<PluginInjector<ZodPlugin, string>>();
  expectTypeOf(createField('', formPlugin())).not.toExtend<Field<string, ZodPlugin>>();
  expectTypeOf(createField(1, zodPlugin(z3.number()))).not.toExtend<Field<string, ZodPlugin>>();

  const { errors } = {} as Field<string, ZodPlugin>;

  expectTypeOf<readonly z.core.$ZodIssue[]>(errors);
  expectTypeOf<readonly z3.ZodIssue[]>(errors);
  expectTypeOf(
    errors.map(issue => issue.code === 'too_small' && `${issue.minimum} at ${issue.path.join()}`)
  ).toEqualTypeOf<(string | false)[]>();
  expectTypeOf<Field<string, ZodPlugin<z3.ZodString>>['errors'][number]['code']>().toEqualTypeOf<z3.ZodIssue['code']>();
});

test('the type argument may be that of the value, or of the schema', () => {
  expectTypeOf(createField('', zodPlugin<string>(z3.string())).value).toEqualTypeOf<string>();
  expectTypeOf(createField(start, zodPlugin<Booking>(booking)).value).toEqualTypeOf<Booking>();
  expectTypeOf(createField(start, zodPlugin<typeof booking>(booking)).valueType).toEqualTypeOf<typeof booking>();
  expectTypeOf<ReturnType<typeof zodPlugin<typeof booking>>>().toEqualTypeOf<
    PluginInjector<ZodPlugin<typeof booking>, Booking>
  >();
  // @ts-expect-error The schema takes no text.
  zodPlugin<string>(z.number());
});

test('a function that is generic over the schema can use its form', () => {
  function check<Schema extends z.ZodType>(form: Field<string, ZodPlugin<Schema>>): string | undefined {
    expectTypeOf<Schema>(form.valueType);
    form.validate();
    return form.error?.message;
  }
  expectTypeOf(check(createField('', zodPlugin(z.string())))).toEqualTypeOf<string | undefined>();
});
