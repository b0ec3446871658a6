import type { FormField } from 'fieldtree/plugins';
import { FieldRenderer, useFieldSelector, useFieldState } from 'fieldtree/react';
import { expectTypeOf, test } from 'vitest';

declare const form: FormField<{ name: string; tags: string[] }>;

test('a view has the type of its field', () => {
  expectTypeOf(useFieldState(form)).toEqualTypeOf<typeof form>();
  expectTypeOf(useFieldState(form.at('tags')).items[0]!.value).toEqualTypeOf<string>();

  // @ts-expect-error A value is no field.
  useFieldState(form.value);
});

test('a selector is given the field, and its result types isEqual', () => {
  const length = useFieldSelector(
    form.at('name'),
    name => name.value.length,
    (a, b) => Math.abs(a - b) < 5
  );
  expectTypeOf(length).toEqualTypeOf<number>();
});

test('FieldRenderer types its function and onChange', () => {
  <FieldRenderer field={form.at('name')} onChange={name => expectTypeOf(name).toEqualTypeOf<string>()}>
    {name => name.value.toUpperCase() + name.error?.message}
  </FieldRenderer>;

  // @ts-expect-error The child is a function.
  <FieldRenderer field={form}>Name</FieldRenderer>;
});

test('a generic component keeps its value type', () => {
  function Choice<V extends string>({ field, onPick }: { field: FormField<V>; onPick: (value: V) => void }) {
    const view = useFieldState(field);
    const value: V = useFieldSelector(field, field => field.value);

    return (
      <FieldRenderer field={view} onChange={onPick}>
        {field => <button onClick={() => field.setValue(value)}>{view.value}</button>}
      </FieldRenderer>
    );
  }
  <Choice field={form.at('name')} onPick={name => expectTypeOf(name).toEqualTypeOf<string>()} />;
});
