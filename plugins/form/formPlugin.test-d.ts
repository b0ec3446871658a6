import { createField, errorsPlugin, type ErrorsPlugin, type Field, type Incomplete } from 'fieldtree';
import { type FormField, formPlugin, type Issue, listPlugin, rulesPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const schema = z.object({
  email: z.string(),
  nickname: z.string().optional(),
  role: z.enum(['admin', 'guest']),
  age: z.number(),
  lines: z.array(z.object({ quantity: z.string().transform(Number) })),
});
type Input = z.input<typeof schema>;

declare const initial: Input;
declare function Text<V extends string | null | undefined>(props: { field: FormField<V> }): V;

const form = createField({ email: '', role: 'guest', age: 0, lines: [] }, [
  zodPlugin(schema),
  formPlugin(),
  rulesPlugin(),
]);

test("fields hold the schema's input, and the handler gets its output", () => {
  expectTypeOf(form.value).toEqualTypeOf<Input>();
  form.at('email').submit(output => expectTypeOf(output).toEqualTypeOf<z.output<typeof schema>>());
  form.handleSubmit(output => expectTypeOf(output.lines).toEqualTypeOf<{ quantity: number }[]>());
});

test("without a schema the handler gets the root's value, from any field", () => {
  createField({ name: '' }, formPlugin())
    .at('name')
    .submit(output => expectTypeOf(output).toEqualTypeOf<{ name: string }>());
});

test('a literal initial value is widened', () => {
  expectTypeOf(createField('', formPlugin()).value).toEqualTypeOf<string>();
  expectTypeOf(createField(true, [formPlugin()]).value).toEqualTypeOf<boolean>();
});

test('list methods exist only on arrays', () => {
  expectTypeOf(form.at('lines').items[0]!.value).toEqualTypeOf<{ quantity: string }>();
  expectTypeOf(form.at('email')).not.toHaveProperty('push');
  expectTypeOf(form).not.toHaveProperty('items');
  expectTypeOf(form.at('email')).not.toHaveProperty('eachItem');
  createField({} as { tags?: string[] }, listPlugin())
    .at('tags')
    .push('red');
  // @ts-expect-error A quantity is text.
  form.at('lines').push({ quantity: 1 });
});

test('generic components take the fields of any form', () => {
  expectTypeOf(Text({ field: form.at('email') })).toEqualTypeOf<string>();
  expectTypeOf(Text({ field: form.at('nickname') })).toEqualTypeOf<string | undefined>();
  expectTypeOf(Text({ field: form.at('role') })).toEqualTypeOf<'admin' | 'guest'>();
  Text({ field: createField('', formPlugin()) });
  expectTypeOf<Field<string, ErrorsPlugin>>(form.at('email'));
  expectTypeOf<FormField<Input['lines']>>(form.at('lines'));
  expectTypeOf<FormField>(form.at('lines'));
  // @ts-expect-error An age is no text.
  Text({ field: form.at('age') });

  function addRow<Row>(list: FormField<Row[]>, row: Row): Row[] {
    list.push(row);
    return list.items.map(item => item.value);
  }
  expectTypeOf(addRow(form.at('lines'), { quantity: '1' })).toEqualTypeOf<{ quantity: string }[]>();
});

test('the order of plugins changes no type', () => {
  const reversed = createField(initial, [rulesPlugin(), errorsPlugin(), formPlugin(), zodPlugin(schema)]);

  for (const each of [form, reversed]) {
    expectTypeOf(each.errors).toEqualTypeOf<readonly z.core.$ZodIssue[]>();
    expectTypeOf(each.warnings).toEqualTypeOf<readonly z.core.$ZodIssue[]>();
    expectTypeOf(each.value).toEqualTypeOf<Input>();
  }
  expectTypeOf(reversed.validate).toEqualTypeOf(form.validate);
  expectTypeOf(createField('', [errorsPlugin(), formPlugin()]).error).toEqualTypeOf<Issue | null>();
  expectTypeOf(createField('', [formPlugin(), errorsPlugin()]).error).toEqualTypeOf<Issue | null>();
});

test('a form may start with null in a number field', () => {
  const empty: Incomplete<Input> = { email: '', role: null, age: null, lines: [] };
  const literal = createField({ email: '', role: 'guest', age: null, lines: [] }, [formPlugin(), zodPlugin(schema)]);

  expectTypeOf(createField(empty, [zodPlugin(schema), formPlugin()]).value).toEqualTypeOf<Incomplete<Input>>();
  expectTypeOf(literal.at('age').value).toEqualTypeOf<number | null>();
  literal.submit(output => expectTypeOf(output.age).toEqualTypeOf<number>());
  // @ts-expect-error There is no such role.
  createField({ email: '', role: 'owner', age: null, lines: [] }, [formPlugin(), zodPlugin(schema)]);
});

test('rules and baselines are typed by their field', () => {
  form.at('lines').eachItem(line => line.at('quantity').addRule(quantity => quantity.length > 3 && 'Too many'));
  form.at('age').addRule(async (age, { field }) => void expectTypeOf([age, field.value]).toEqualTypeOf<number[]>());
  expectTypeOf(form.at('age').getDirtyValue()).toEqualTypeOf<number | undefined>();
  expectTypeOf<(event: FocusEvent) => void>(form.touch);
  // @ts-expect-error An age is a number.
  form.at('age').rebase('1');
});

test('inside a generic component, every member of a field keeps its type', () => {
  function use<V>(field: FormField<V>, list: FormField<V[]>, value: V) {
    const message: string | undefined = field.error?.message ?? field.getErrors()[0]?.message;
    const signalled: V = field.signal('value').value;

    field.addError('Required');
    field.setInitialValue(value);
    field.rebase(value);
    field.getInvalidFields()[0]?.focus();
    field.on('change:errors', event => event.data[0]?.message);
    void field.submit((_, form) => form.reset());
    list.push(value);
    list.items[0]?.setValue(value);

    // @ts-expect-error Text is not known to be a V.
    field.setInitialValue('Ada');
    // @ts-expect-error A number is no error.
    field.addError(404);
    return [message, signalled];
  }
  void use;
});
