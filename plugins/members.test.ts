// A user's plugin may take the name of a built-in member, or wrap a built-in method.

import { createField } from 'fieldtree';
import * as plugins from 'fieldtree/plugins';
import { solidPlugin } from 'fieldtree/solid';
import { vuePlugin } from 'fieldtree/vue';
import { zodPlugin } from 'fieldtree/zod';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

/** The state that refuses assignment. No name may be added: a user's plugin may have it already. */
const READ_ONLY = `
  annotations canRedo canUndo children element errorCount errors initialValue isDirty isFocused isPending isSubmitted
  isSubmitting isTouched isTransient isValidating items key parentField rootField submitCount targetElements
  validatedElement validation validity value valueAccessor valueType warnings`;

const schema = z.object({ name: z.string().min(1) });

const allPlugins = () => [
  zodPlugin(schema),
  ...Object.entries(plugins)
    .filter(([name]) => name.endsWith('Plugin') && name !== 'schemaPlugin')
    .map(([, plugin]) => plugin()),
];

function memberNamesOf(field) {
  const members = Object.getPrototypeOf(field);

  return members === Object.prototype ? [] : [...Object.getOwnPropertyNames(members), ...memberNamesOf(members)];
}

describe.each([
  ['no framework', []],
  ['vuePlugin', [vuePlugin()]],
  ['solidPlugin', [solidPlugin()]],
])('with %s', (_, native) => {
  const createProfile = (...own) => createField({ name: 'Ada' }, [...native, ...allPlugins(), ...own]);

  test('every other member can be assigned, which hides it on that field', () => {
    const refused = memberNamesOf(createProfile()).filter(name => {
      const form = createProfile();
      const field = form.at('name');

      try {
        field[name] = 'mine';
      } catch {
        return true;
      }
      expect([field[name], form[name] === 'mine'], name).toEqual(['mine', false]);
      return false;
    });
    expect(refused.sort()).toEqual(READ_ONLY.trim().split(/\s+/));
  });

  test('a form works while a plugin has taken the names of newer members', async () => {
    const names = `id path error isValid revalidate setSchema submitter hints isRequired
      isHidden isDisabled isReadonly hideWhen disableWhen readonlyWhen`.split(/\s+/);
    const form = createProfile(field => names.forEach(name => (field[name] = 'mine')));
    const save = vi.fn();

    form.at('name').setValue('');
    expect(await form.submit(save)).toBe(false);
    expect(form.getErrors()).toMatchObject([{ path: ['name'] }]);

    form.undo();
    expect(await form.submit(save)).toBe(true);
    expect(save.mock.lastCall[0]).toEqual({ name: 'Ada' });
  });

  test('a spy on setValue sees writes and resets', () => {
    const name = createProfile().at('name');
    const spy = vi.spyOn(name, 'setValue');

    name.setValue('Grace');
    name.reset();

    expect([spy.mock.calls, name.value]).toEqual([[['Grace'], ['Ada']], 'Ada']);
  });

  test('a wrapper of setValue decides what reset writes, and the reset still clears the field', () => {
    const name = createProfile(field => {
      const { setValue } = field;
      field.setValue = text => setValue(text.toUpperCase());
    }).at('name');

    name.setValue('');
    name.touch();
    name.reset();

    expect([name.value, name.isTouched, name.errors]).toEqual(['ADA', false, []]);
  });
});
