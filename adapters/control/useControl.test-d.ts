import { createField } from 'fieldtree';
import { formPlugin, type Issue } from 'fieldtree/plugins';
import * as react from 'fieldtree/react';
import * as solid from 'fieldtree/solid';
import * as vue from 'fieldtree/vue';
import { expectTypeOf, test } from 'vitest';

const form = createField({ name: '', seats: 2 as number | null }, formPlugin());

test("the value has the field's type", () => {
  expectTypeOf(react.useControl(form.at('name')).control.value).toEqualTypeOf<string>();
  expectTypeOf(solid.useControl(form.at('seats')).control.value).toEqualTypeOf<number | null>();
  expectTypeOf(vue.useControl(form.at('name')).control.modelValue).toEqualTypeOf<string>();
  expectTypeOf(react.useControl(form.at('name')).error).toEqualTypeOf<Issue | null>();
});

test('format decides what the component takes', () => {
  const { control } = react.useControl(form.at('seats'), {
    format: seats => String(seats ?? ''),
    parse: text => text.length,
  });

  expectTypeOf(control.value).toEqualTypeOf<string>();
});

test('a format that returns string fits an enum to a component that reports any text', () => {
  const room = createField<'single' | 'double' | undefined>('single');
  const { control } = react.useControl(room, { format: (room): string => room ?? '' });

  expectTypeOf(control.onChange).toMatchTypeOf<(text: string) => void>();
});

test('a value of another type is refused', () => {
  // @ts-expect-error The field holds text.
  react.useControl(form.at('name')).control.onChange(7);

  // @ts-expect-error The field holds a number.
  react.useControl(form.at('seats'), { parse: (text: string) => text });
});
