/** @jsxImportSource solid-js */
import { createField } from 'fieldtree';
import { type FormField, formPlugin } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/solid';
import { expectTypeOf, test } from 'vitest';

const form = createField({ email: '', beds: 1 }, formPlugin());

test('the props spread onto every native control', () => {
  const { input, label, message, error } = useInput(form.at('email'));

  void [<input {...input} />, <select {...input} />, <textarea {...input} />, <label {...label} />, <p {...message} />];
  expectTypeOf(error()).toEqualTypeOf<typeof form.error>();
});

test('the field and the options may be accessors, and an option keeps its type', () => {
  function Radio<V>(props: { field: FormField<V>; value: V }) {
    const { input, error } = useInput(
      () => props.field,
      () => ({ type: 'radio', value: props.value })
    );
    return <input {...input} title={error()?.message} />;
  }
  void (<Radio field={form.at('beds')} value={2} />);

  // @ts-expect-error Beds are numbers.
  useInput(() => form.at('beds'), { type: 'radio', value: '2' });
});
