import * as d from 'doubter';
import { createField, type Field, type Incomplete, type PluginInjector } from 'fieldtree';
import { type DoubterIssue, type DoubterPlugin, doubterPlugin, type DoubterShapePlugin } from 'fieldtree/doubter';
import { type FormField, formPlugin } from 'fieldtree/plugins';
import { expectTypeOf, test } from 'vitest';

const booking = d.object({
  nights: d.number(),
  room: d.enum(['single', 'double'] as const),
  arrival: d.string().convert(text => new Date(text)),
});
type Booking = d.Input<typeof booking>;

test("the value has the shape's input type, and the handler gets its output", () => {
  const form = createField({ nights: 1, room: 'single', arrival: '' }, [doubterPlugin(booking), formPlugin()]);

  expectTypeOf(form.value).toEqualTypeOf<Booking>();
  expectTypeOf(form.at('arrival').value).toEqualTypeOf<string>();
  void form.submit(output => expectTypeOf(output.arrival).toEqualTypeOf<Date>());
  // @ts-expect-error A number of nights is no text.
  createField({ nights: '1', room: 'single', arrival: '' }, doubterPlugin(booking));
});

test('a form that starts empty is wider', () => {
  const empty: Incomplete<Booking> = { nights: null, room: undefined, arrival: '' };

  expectTypeOf(createField(empty, doubterPlugin(booking)).at('nights').value).toEqualTypeOf<
    number | null | undefined
  >();
});

test("a type of the user's own narrows an unknown input", () => {
  const draft: { age: string | null } = { age: null };
  const form = createField(draft, doubterPlugin(d.object({ age: d.unknown().convert(Number) })));

  expectTypeOf(form.at('age').value).toEqualTypeOf<string | null>();
});

test("errors, options and valueShape are doubter's", () => {
  const name = createField('', [formPlugin(), doubterPlugin(d.string())]);

  expectTypeOf(name.errors).toEqualTypeOf<readonly DoubterIssue[]>();
  expectTypeOf(name.errors).toExtend<readonly d.Issue[]>();
  expectTypeOf(name.valueShape).toEqualTypeOf<d.AnyShape | null>();
  expectTypeOf(name).toExtend<FormField<string>>();
  expectTypeOf(name).toExtend<Field<string, DoubterPlugin>>();

  name.addError('Taken');
  name.validate({ isEarlyReturn: true });
  // @ts-expect-error That is an option of zod.
  createField('', doubterPlugin(d.string())).validate({ reportInput: true });
});

test('the types can be written without the output', () => {
  const plugin: PluginInjector<DoubterPlugin, string> = doubterPlugin(d.string());

  expectTypeOf(createField('', plugin)).toExtend<Field<string, DoubterShapePlugin>>();
  expectTypeOf(createField('', doubterPlugin<string>(d.string())).value).toEqualTypeOf<string>();
  expectTypeOf(doubterPlugin(d.number())).not.toExtend<typeof plugin>();
  // @ts-expect-error The shape takes no text.
  doubterPlugin<string>(d.number());
});
