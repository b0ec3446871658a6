import type { FormField } from 'fieldtree/plugins';
import { FieldRenderer, useField, useFieldModel, useFieldSelector, useFieldState } from 'fieldtree/vue';
import { expectTypeOf, test } from 'vitest';
import { computed, h, type MaybeRefOrGetter, reactive, type Ref, ref, type VNodeRef } from 'vue';

declare const form: FormField<{ name: string; tags: string[] }>;
declare const anySource: MaybeRefOrGetter<FormField<string>>;

test("a field's ref is one that Vue takes", () => {
  expectTypeOf(form.ref).toExtend<VNodeRef>();
});

test('a view has the type of its field, however that is given', () => {
  expectTypeOf(useFieldState(form)).toEqualTypeOf<typeof form>();
  expectTypeOf(useFieldState(ref(form)).at('name').value).toEqualTypeOf<string>();
  expectTypeOf(useFieldState(computed(() => form.at('name'))).value).toEqualTypeOf<string>();
  expectTypeOf(useFieldState(() => form.at('name')).value).toEqualTypeOf<string>();
  expectTypeOf(useFieldState(anySource).value).toEqualTypeOf<string>();

  // @ts-expect-error A ref of a value is no field.
  useFieldState(ref('Ada'));
});

test('a selector gives a read-only ref', () => {
  const length = useFieldSelector(ref(form), form => form.value.name.length);

  expectTypeOf(length.value).toEqualTypeOf<number>();
  // @ts-expect-error It cannot be written.
  length.value = 3;
});

test('a model is a ref of the value, in generic code too', () => {
  const useModelOf = <V>(field: FormField<V>): Ref<V> => useFieldModel(() => field);

  expectTypeOf(useModelOf(form.at('tags')).value).toEqualTypeOf<string[]>();
  // @ts-expect-error The name is text.
  useFieldModel(form.at('name')).value = 36;
});

test('a form in ref() or reactive() keeps its exact types', () => {
  expectTypeOf(ref(form).value).toEqualTypeOf<typeof form>();
  expectTypeOf(ref(form).value.at('tags').items[0]!.value).toEqualTypeOf<string>();
  expectTypeOf(reactive({ form }).form).toEqualTypeOf<typeof form>();
  expectTypeOf(ref([form]).value[0]!.signal('isDirty').value).toEqualTypeOf<boolean>();
});

test('FieldRenderer types its slot and onChange', () => {
  const renderer = new FieldRenderer({
    field: form.at('name'),
    onChange: name => expectTypeOf(name).toEqualTypeOf<string>(),
  });
  expectTypeOf(renderer.$slots.default).parameter(0).toHaveProperty('value').toEqualTypeOf<string>();

  h(FieldRenderer, { field: form }, { default: (view: typeof form) => view.value.name });
});

test('a ref in place of the initial value gives no fields for its keys', () => {
  const profile = ref({ name: 'Ada' });

  expectTypeOf(useField(profile.value).at('name').value).toEqualTypeOf<string>();
  // @ts-expect-error The form would hold the ref itself.
  useField(profile).at('name');
});
