import { createField, errorsPlugin, type Field } from 'fieldtree';
import {
  type AnnotateOptions,
  annotationsPlugin,
  constraintValidationPlugin,
  createElementsValueAccessor,
  formPlugin,
  type RefPlugin,
  refPlugin,
  scrollToErrorPlugin,
  uncontrolledPlugin,
} from 'fieldtree/plugins';
import { expectTypeOf, test } from 'vitest';
import { bookmarkPlugin } from './testing/bookmarkPlugin.js';
import { shakePlugin } from './testing/shakePlugin.js';

test('the plugins for elements merge, and the fields that they return have them all', () => {
  const form = createField({ name: '' }, [
    scrollToErrorPlugin(),
    constraintValidationPlugin(),
    formPlugin(),
    uncontrolledPlugin(),
  ]);
  const name = form.at('name');

  expectTypeOf(name.validity).toEqualTypeOf<ValidityState | null>();
  expectTypeOf(name.validatedElement?.validationMessage).toEqualTypeOf<string | undefined>();
  expectTypeOf(name.refFor(1)).toEqualTypeOf<(element: Element | { readonly $el: any } | null) => void>();
  expectTypeOf(form.scrollToError(-1, { direction: 'rtl', block: 'center' })!.isTouched).toEqualTypeOf<boolean>();
  expectTypeOf(form.getInvalidFields()[0]!.targetElements).toEqualTypeOf<readonly Element[]>();
  expectTypeOf(name).toExtend<Field<string, RefPlugin>>();
  form.on('change:validity', event => expectTypeOf(event.data).toEqualTypeOf<ValidityState | null>());

  name.elementsValueAccessor = createElementsValueAccessor({ dateFormat: 'iso' });
  name.ref = element => expectTypeOf(element).toEqualTypeOf<Element | null>();
  name.elementsValueAccessor = createElementsValueAccessor();

  // @ts-expect-error State is read-only.
  name.element = null;
  // @ts-expect-error There is no such direction.
  form.scrollToError(0, { direction: 'up' });
  // @ts-expect-error There is no such format.
  createElementsValueAccessor({ dateFormat: 'unix' });
  // @ts-expect-error Only uncontrolledPlugin has groups.
  createField('', refPlugin()).refFor('s');
});

test('annotations have the type of the initial ones', () => {
  const form = createField({ name: '' }, [annotationsPlugin({ isDisabled: false }), errorsPlugin()]);

  expectTypeOf(form.at('name').annotations.isDisabled).toEqualTypeOf<boolean>();
  expectTypeOf(createField('', annotationsPlugin()).annotations.hint).toBeAny();
  form.annotate(field => ({ isDisabled: field.isInvalid }), { recursive: true } satisfies AnnotateOptions);
  form.on('change:annotations', event => expectTypeOf(event.data.isDisabled).toEqualTypeOf<boolean>());

  // @ts-expect-error The type is wrong.
  form.annotate({ isDisabled: 'yes' });
  // @ts-expect-error There is no such annotation.
  form.annotate({ isHidden: true });
});

test("a user's plugin knows the value and the other plugins of each field", () => {
  const form = createField({ age: 36 }, [errorsPlugin<string>(), refPlugin(), shakePlugin(), bookmarkPlugin()]);

  expectTypeOf(form.at('age').bookmark).toEqualTypeOf<{ value: number } | null>();
  expectTypeOf(form.getBookmarkedFields()[0]!.isFocused).toEqualTypeOf<boolean>();
});
