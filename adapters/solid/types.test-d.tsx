/** @jsxImportSource solid-js */
import type { FormField } from 'fieldtree/plugins';
import { FieldRenderer, useFieldSelector, useFieldState } from 'fieldtree/solid';
import type { Accessor } from 'solid-js';
import { createStore } from 'solid-js/store';
import { expectTypeOf, test } from 'vitest';

declare const form: FormField<{ name: string; tags: string[] }>;

test('a view has the type of its field, or of the field that an accessor returns', () => {
  expectTypeOf(useFieldState(form)).toEqualTypeOf<typeof form>();
  expectTypeOf(useFieldState(() => form.at('name')).value).toEqualTypeOf<string>();

  // @ts-expect-error A value is no field.
  useFieldState(() => form.value);
});

test('a selector gives an accessor', () => {
  expectTypeOf(useFieldSelector(form.at('name'), name => name.value.length)).toEqualTypeOf<Accessor<number>>();
});

test('a form in a store keeps its types', () => {
  expectTypeOf(createStore({ form })[0].form.at('name').value).toEqualTypeOf<string>();
});

test('FieldRenderer types its function and onChange, in a generic component too', () => {
  function Choice<V extends string>(props: { field: FormField<V>; onPick: (value: V) => void }) {
    const current = useFieldState(() => props.field);

    return (
      <FieldRenderer field={props.field} onChange={props.onPick}>
        {view => <button onClick={() => view.setValue(current.value)}>{view.value}</button>}
      </FieldRenderer>
    );
  }
  <Choice field={form.at('name')} onPick={name => expectTypeOf(name).toEqualTypeOf<string>()} />;
});
