import { createField, errorsPlugin, type Field, type Incomplete, naturalValueAccessor } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { useField } from 'fieldtree/react';
import { useField as useSolidField } from 'fieldtree/solid';
import { useField as useVueField } from 'fieldtree/vue';
import { zodPlugin } from 'fieldtree/zod';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const schema = z.object({ role: z.enum(['admin', 'guest']), age: z.string().transform(Number) });

test('useField has one type in all three frameworks', () => {
  expectTypeOf(useSolidField).toEqualTypeOf(useField);
  expectTypeOf(useVueField).toEqualTypeOf(useField);
});

test('useField gives the types that createField gives', () => {
  expectTypeOf(useField<string>()).toEqualTypeOf<Field<string | undefined>>();
  expectTypeOf(useField('').value).toEqualTypeOf<string>();
  expectTypeOf(useField('', [formPlugin()]).value).toEqualTypeOf<string>();
  expectTypeOf(useField({ name: '' }, naturalValueAccessor).value).toEqualTypeOf<{ name: string }>();
  expectTypeOf(useField({ name: '' }, errorsPlugin<string>()).at('name').error).toEqualTypeOf<string | null>();

  const created = createField({ role: 'guest', age: '' }, [zodPlugin(schema), formPlugin()]);
  const form = useField({ role: 'guest', age: '' }, [zodPlugin(schema), formPlugin()]);
  expectTypeOf(form.value).toEqualTypeOf(created.value);
  form.handleSubmit(output => expectTypeOf(output.age).toEqualTypeOf<number>());
});

test('a function gives the type that it returns', () => {
  expectTypeOf(useField(() => '').value).toEqualTypeOf<string>();
  expectTypeOf(useField(() => '', [formPlugin()]).value).toEqualTypeOf<string>();
  expectTypeOf(useField(() => ({ name: '' })).value).toEqualTypeOf<{ name: string }>();
  expectTypeOf(useField(() => ({ name: '' }), errorsPlugin()).value).toEqualTypeOf<{ name: string }>();
  expectTypeOf(useField(() => ({ name: '' }), [formPlugin()]).value).toEqualTypeOf<{ name: string }>();

  const form = useField((): z.input<typeof schema> => ({ role: 'guest', age: '' }), [zodPlugin(schema), formPlugin()]);
  expectTypeOf(form.at('role').value).toEqualTypeOf<'admin' | 'guest'>();

  const empty = (): Incomplete<z.input<typeof schema>> => ({ role: null, age: null });
  expectTypeOf(useField(empty, zodPlugin(schema)).at('age').value).toEqualTypeOf<string | null | undefined>();
});

test('an initial value that does not fit the schema does not compile', () => {
  // @ts-expect-error The age is text.
  useField({ role: 'guest', age: 36 }, [zodPlugin(schema)]);
  // @ts-expect-error The age is missing.
  useField(() => ({ role: 'guest' as const }), [zodPlugin(schema)]);
});
