import { createField } from 'fieldtree';
import * as plugins from 'fieldtree/plugins';
import { expect, test } from 'vitest';

test('the plugins for elements are harmless where there is no DOM', async () => {
  const form = createField({ name: '' }, [
    plugins.formPlugin(),
    plugins.uncontrolledPlugin(),
    plugins.constraintValidationPlugin(),
    plugins.scrollToErrorPlugin(),
  ]);
  const name = form.at('name');

  name.setValue('Ada');
  name.ref(null);
  name.focus();

  expect('document' in globalThis).toBe(false);
  expect([name.element, name.validity, name.isFocused, name.targetElements]).toEqual([null, null, false, []]);
  expect([form.scrollToError(), form.reportValidity(), await form.submit(() => {})]).toEqual([null, true, true]);
});
