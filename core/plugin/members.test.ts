import { composePlugins, createField, defineState, errorsPlugin, validationPlugin } from 'fieldtree';
import { expect, test, vi } from 'vitest';
import { watch } from '../../testing/watch.ts';

test('each field is given once to each plugin, in order', () => {
  const log = [];
  const plugin = name => field => log.push(`${name} ${field.key}`);
  const form = createField({ email: '' }, [composePlugins(plugin('first'), plugin('second')), plugin('third')]);

  form.at('email');
  form.at('email');

  expect(log).toEqual(['first null', 'second null', 'third null', 'first email', 'second email', 'third email']);
});

test('a field whose injector throws is not kept, nor are its errors counted', () => {
  let isBroken = true;
  const form = createField({ email: '' }, [
    errorsPlugin(),
    field => {
      if (field.key && isBroken) {
        field.addError('Required');
        throw new Error('Broken');
      }
    },
  ]);

  expect(() => form.at('email')).toThrow('Broken');
  expect([form.children, form.errorCount]).toEqual([null, 0]);

  isBroken = false;
  expect(form.at('email').value).toBe('');
});

test('an injector subscribes the caller of at to nothing', () => {
  const form = createField({ email: '' }, field => void field.value);
  const seen = watch(() => form.at('email'));

  form.at('email').setValue('ada@example.com');

  expect(seen).toHaveLength(1);
});

test("an injector can wrap an earlier plugin's method", () => {
  const shout = field => {
    const { addError } = field;
    field.addError = error => addError(error.toUpperCase());
  };
  const form = createField({ email: '' }, [errorsPlugin(), shout, errorsPlugin()]);

  form.at('email').addError('Required');

  expect(form.at('email').errors).toEqual(['REQUIRED']);
});

test('defineState adds a read-only property that is backed by a signal', () => {
  const form = createField({}, field => (field.setRating = defineState(field, 'rating', 0)));
  const ratings = watch(() => form.signal('rating').value);

  form.setRating(NaN);
  form.setRating(NaN);

  expect(ratings).toEqual([0, NaN]);
  expect(form.at('child').rating).toBe(0);
  expect(() => (form.rating = 5)).toThrow('read-only');
});

test('the members of a plugin do not leak into other forms', () => {
  createField({}, errorsPlugin());

  expect('errors' in createField({})).toBe(false);
});

test('an injector that assigns id or path hides the built-in', () => {
  const form = createField({ name: 'Ada' }, field => Object.assign(field, { id: 7, path: `/${field.key ?? ''}` }));

  expect(form.at('name')).toMatchObject({ id: 7, path: '/name' });
});

test('a method can be spied on, and still does its work', () => {
  const form = createField({ name: 'Ada', city: 'London' });
  const spy = vi.spyOn(form.at('name'), 'setValue');

  form.at('name').setValue('Grace');
  form.at('city').setValue('Paris');

  expect(spy.mock.calls).toEqual([['Grace']]);
  expect(form.value).toEqual({ name: 'Grace', city: 'Paris' });

  spy.mockRestore();
  const { setValue } = form.at('name');
  setValue('Edith');

  expect(form.value.name).toBe('Edith');
});

test('an injector that assigns error hides the built-in, in either order of plugins', () => {
  const ownError = field => (field.error = 'None');

  for (const plugins of [
    [ownError, errorsPlugin()],
    [errorsPlugin(), ownError],
  ]) {
    const name = createField({ name: '' }, plugins).at('name');

    name.addError('Required');
    expect([name.error, name.errors]).toEqual(['None', ['Required']]);
  }
});

test('a validator that assigns isInvalid hides it on that field alone', () => {
  const form = createField({ name: '' }, validationPlugin({ validate: field => void (field.isInvalid = true) }));

  form.at('name').validate();

  expect([form.at('name').isInvalid, form.isInvalid]).toEqual([true, false]);
});
