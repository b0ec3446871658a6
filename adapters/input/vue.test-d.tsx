/** @jsxImportSource vue */
import { createField } from 'fieldtree';
import { type FormField, formPlugin } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/vue';
import { expectTypeOf, test } from 'vitest';
import { ref } from 'vue';

const form = createField({ email: '', beds: 1 }, formPlugin());

test('the props spread onto every native control', () => {
  const { input, label, message, error } = useInput(form.at('email'));

  void [<input {...input} />, <select {...input} />, <textarea {...input} />, <label {...label} />, <p {...message} />];
  expectTypeOf(error).toEqualTypeOf<typeof form.error>();
});

test('the field and the options may be refs or getters, and an option keeps its type', () => {
  function useRadio<V>(props: { field: FormField<V>; value: V }) {
    return useInput(
      () => props.field,
      () => ({ type: 'radio', value: props.value })
    ).error?.message;
  }
  useRadio({ field: form.at('beds'), value: 2 });
  useInput(ref(form.at('beds')), ref({ type: 'radio', value: 2 }));

  // @ts-expect-error Beds are numbers.
  useInput(() => form.at('beds'), { type: 'radio', value: '2' });
});
