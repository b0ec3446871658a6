import { createField, errorsPlugin } from 'fieldtree';
import { type FormField, formPlugin } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/react';
import { zodPlugin } from 'fieldtree/zod';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const schema = z.object({ email: z.string(), beds: z.literal([1, 2]), floors: z.array(z.number()) });
const form = createField({ email: '', beds: 1, floors: [] }, [zodPlugin(schema), formPlugin()]);

test('the props spread onto every native control', () => {
  const { input, label, message } = useInput(form.at('email'));

  void [<input {...input} />, <select {...input} />, <textarea {...input} />, <label {...label} />, <p {...message} />];
});

test('generic components take the fields of any form', () => {
  function Text<V extends string | null | undefined>({ field, title }: { field: FormField<V>; title: string }) {
    const { input, label, message, error } = useInput(field);
    return (
      <p>
        <label {...label}>{title}</label> <input {...input} /> <span {...message}>{error?.message}</span>
      </p>
    );
  }
  function Radio<V>({ field, value }: { field: FormField<V>; value: NoInfer<V> }) {
    return <input {...useInput(field, { type: 'radio', value }).input} />;
  }
  function Box<V>({ field, value }: { field: FormField<V[]>; value: V }) {
    return <input {...useInput(field, { type: 'checkbox', value }).input} />;
  }
  void [
    <Text field={form.at('email')} title="Email" />,
    <Radio field={form.at('beds')} value={2} />,
    <Box field={form.at('floors')} value={3} />,
  ];
});

test("an option has the type of the field's value, or of its items", () => {
  useInput(form.at('beds'), { type: 'radio', value: 2 });
  useInput(form.at('floors'), { type: 'checkbox', value: 3 });

  // @ts-expect-error No room has three beds.
  useInput(form.at('beds'), { type: 'radio', value: 3 });
  // @ts-expect-error Floors are numbers.
  useInput(form.at('floors'), { type: 'checkbox', value: '3' });
  // @ts-expect-error There is no such format.
  useInput(form.at('email'), { dateFormat: 'local' });
});

test("the error has the form's error type", () => {
  expectTypeOf(useInput(form.at('email')).error).toEqualTypeOf<typeof form.error>();
  expectTypeOf(useInput(createField('', errorsPlugin<string>())).error).toEqualTypeOf<string | null>();
  expectTypeOf(useInput(createField('')).error).toEqualTypeOf<null>();
});
