import type { ReadonlySignal } from '@preact/signals-core';
import {
  composePlugins,
  createField,
  errorsPlugin,
  type ErrorsPlugin,
  type Field,
  naturalValueAccessor,
  type PluginInjector,
  type PluginOf,
  validationPlugin,
  type ValueOf,
} from 'fieldtree';
import { resetPlugin } from 'fieldtree/plugins';
import { expectTypeOf, test } from 'vitest';

interface Address {
  city: string;
}

declare const form: Field<{
  address: Address;
  billing?: Address;
  tags: string[];
  frozen: readonly number[];
  point: [number, string];
  stock: Map<string, number>;
  sizes: Set<'s' | 'm'>;
  payment: { kind: 'card'; number: string } | { kind: 'cash' };
  since: Date;
  photo: File;
}>;

test('at types one key at a time', () => {
  expectTypeOf(form.at('address').at('city').value).toEqualTypeOf<string>();
  expectTypeOf(form.at('billing').at('city').value).toEqualTypeOf<string | undefined>();
  expectTypeOf(form.at('tags').at(0).value).toEqualTypeOf<string>();
  expectTypeOf(form.at('frozen').at(0).value).toEqualTypeOf<number>();
  expectTypeOf(form.at('point').at(1).value).toEqualTypeOf<string>();
  expectTypeOf(form.at('stock').at('pen').value).toEqualTypeOf<number | undefined>();
  expectTypeOf(form.at('sizes').at(0).value).toEqualTypeOf<'s' | 'm' | undefined>();
  expectTypeOf(form.at('payment').at('kind').value).toEqualTypeOf<'card' | 'cash'>();
  expectTypeOf(form.at('payment').at('number').value).toEqualTypeOf<string | undefined>();
  expectTypeOf(createField().at('anything').at(0).value).toBeAny();
});

test('wrong keys and values do not compile', () => {
  // @ts-expect-error There is no such key.
  form.at('adress');
  // @ts-expect-error An array has only indexes.
  form.at('tags').at('length');
  // @ts-expect-error The tuple has two elements.
  form.at('point').at(2);
  // @ts-expect-error The Map has text keys.
  form.at('stock').at(1);
  // @ts-expect-error A Date is a leaf.
  form.at('since').at('getTime');
  // @ts-expect-error A File is a leaf.
  form.at('photo').at('name');
  // @ts-expect-error A city is text.
  form.at('address').at('city').setValue(1);
  // @ts-expect-error State is read-only.
  form.at('address').value = { city: '' };
  // @ts-expect-error The form has no errors plugin.
  form.addError('Required');
});

test('a recursive JSON type compiles', () => {
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  const json = createField<Json>({ a: [1] });

  expectTypeOf(json.at('a').at(0).at('b').value).toEqualTypeOf<Json | undefined>();
});

test('a type of 2,000 keys compiles', () => {
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
  type Wide = { [Key in `key${0 | 1}${Digit}${Digit}${Digit}`]: Key };

  expectTypeOf(createField({} as Wide, [resetPlugin()]).at('key1999').value).toEqualTypeOf<'key1999'>();
});

test('plugin types merge, in a list or composed, and reach every field', () => {
  const plugins = [errorsPlugin<number>(), resetPlugin()];
  const listed = createField({ city: '' }, [errorsPlugin<number>(), resetPlugin()], naturalValueAccessor);
  const composed = createField({ city: '' }, composePlugins(resetPlugin(), errorsPlugin<number>()));

  for (const field of [listed.at('city'), composed.at('city'), createField({ city: '' }, plugins).at('city')]) {
    expectTypeOf(field.errors).toEqualTypeOf<readonly number[]>();
    expectTypeOf(field.rootField.isDirty).toEqualTypeOf<boolean>();
    expectTypeOf(field.setInitialValue).parameter(0).toEqualTypeOf<string>();
  }
  expectTypeOf(listed.signal('isDirty')).toEqualTypeOf<ReadonlySignal<boolean>>();
  listed.on('change:errors', event => expectTypeOf(event.data).toEqualTypeOf<readonly number[]>());
});

test('a field with more plugins is assignable to one with fewer, and not the reverse', () => {
  const rich = createField({ city: '' }, [errorsPlugin<string>(), resetPlugin()]);

  expectTypeOf<Field<Address, ErrorsPlugin>>(rich);
  expectTypeOf<Field<Address, ErrorsPlugin<string>>>(rich);
  expectTypeOf<Field<Address>>(rich);
  expectTypeOf<Field>(rich);
  // @ts-expect-error The errors are text.
  expectTypeOf<Field<Address, ErrorsPlugin<number>>>(rich);
  // @ts-expect-error It has no errors.
  expectTypeOf<Field<Address, ErrorsPlugin>>(createField({ city: '' }, resetPlugin()));
  // @ts-expect-error It holds no address.
  expectTypeOf<Field<Address>>(createField({ city: 1 }));
});

test("a user's plugin sees the value and the plugins of its field", () => {
  interface TwinPlugin {
    twin(): Field<ValueOf<this>, PluginOf<this>>;
  }
  const twinPlugin: PluginInjector<TwinPlugin> = field => {
    field.twin = () => field;
  };
  const twin = createField(1, [twinPlugin, errorsPlugin<string>(), field => void field.key]).twin();

  expectTypeOf(twin.value).toEqualTypeOf<number>();
  expectTypeOf(twin.error).toEqualTypeOf<string | null>();
});

test("a validator's options and errors are typed", () => {
  const field = createField(
    '',
    validationPlugin(errorsPlugin<string>(), {
      validate(target, options: { isStrict: boolean } | undefined, { report }) {
        report(target, 'Required');
        // @ts-expect-error The errors are text.
        report(target, 1);
      },
    })
  );
  field.validate({ isStrict: true });
  // @ts-expect-error There is no such option.
  field.validate({ isLax: true });
});

test('a field of unknown shape has any value and any plugins', () => {
  expectTypeOf<ValueOf<any>>().toBeAny();
  expectTypeOf<PluginOf<any>>().toBeAny();
  expectTypeOf<ValueOf<Field>>().toBeAny();
  expectTypeOf<ValueOf<Field<string> | Field<number>>>().toEqualTypeOf<string | number>();
});
