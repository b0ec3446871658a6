import { effect } from '@preact/signals-core';
import { batch, createField, errorsPlugin } from 'fieldtree';
import { expect, test, vi } from 'vitest';

function createAccount() {
  return createField({ email: '', address: { city: '', zip: '' } }, errorsPlugin<string>());
}

test('a field starts with no errors', () => {
  const { errors, error, isInvalid, errorCount, getErrors, getInvalidFields } = createAccount();

  expect([errors, error, isInvalid, errorCount]).toEqual([[], null, false, 0]);
  expect([getErrors(), getInvalidFields()]).toEqual([[], []]);
});

test('errors keep the order in which they were added, and error is the first', () => {
  const email = createAccount().at('email');

  email.addError('Required');
  email.addError('Not an address');

  expect(email.errors).toEqual(['Required', 'Not an address']);
  expect([email.error, email.isInvalid]).toEqual(['Required', true]);
});

test('an identical error is added once, and a lookalike object is another error', () => {
  const email = createField('', errorsPlugin<{ message: string }>());
  const required = { message: 'Required' };

  email.addError(required);
  email.addError(required);
  expect(email.errors).toHaveLength(1);

  email.addError({ ...required });
  expect(email.errors).toHaveLength(2);
});

test('concatErrors decides what adding an error does', () => {
  const email = createField(
    '',
    errorsPlugin<string>((errors, error) => [error, ...errors])
  );

  ['Required', 'Taken', 'Taken'].forEach(error => email.addError(error));

  expect(email.errors).toEqual(['Taken', 'Taken', 'Required']);
});

test('a concatErrors that throws leaves the errors as they were', () => {
  const email = createField(
    '',
    errorsPlugin<string>((errors, error) => {
      if (errors.length) {
        throw new Error('One is enough');
      }
      return [error];
    })
  );
  email.addError('Required');

  expect(() => email.addError('Taken')).toThrow('One is enough');
  expect([email.errors, email.errorCount]).toEqual([['Required'], 1]);
});

test('errorsPlugin rejects an argument that is no function', () => {
  expect(() => errorsPlugin('Required' as never)).toThrow('errorsPlugin() expects a function, but got "Required"');
});

test('a falsy value is an error like any other', () => {
  const email = createField('', errorsPlugin<number>());

  email.addError(0);

  expect([email.error, email.isInvalid, email.errorCount]).toEqual([0, true, 1]);
});

test('isInvalid is about the field itself, and errorCount and getErrors about its branch', () => {
  const form = createAccount();
  const address = form.at('address');

  address.at('city').addError('Unknown city');
  address.at('zip').addError('Too short');
  form.at('email').addError('Required');

  expect([form.isInvalid, address.isInvalid]).toEqual([false, false]);
  expect([form.errorCount, address.errorCount]).toEqual([3, 2]);
  expect(address.getErrors()).toEqual(['Unknown city', 'Too short']);
});

test('getInvalidFields lists parents first, and siblings in the order of the value', () => {
  const form = createAccount();

  form.at('address').at('zip').addError('Too short');
  form.at('address').addError('We do not deliver there');
  form.at('email').addError('Required');

  expect(form.getInvalidFields().map(field => field.path)).toEqual([['email'], ['address'], ['address', 'zip']]);
});

test('deleteError removes one error, and ignores one that is not there', () => {
  const form = createAccount();
  const email = form.at('email');

  email.addError('Required');
  email.addError('Taken');
  email.deleteError('Required');
  email.deleteError('Too long');

  expect([email.errors, form.errorCount]).toEqual([['Taken'], 1]);
});

test('setError replaces the errors added by hand, and null removes them', () => {
  const email = createAccount().at('email');

  email.addError('Required');
  email.addError('Too short');
  email.setError('Taken');
  expect(email.errors).toEqual(['Taken']);

  email.setError(null);
  expect(email.errors).toEqual([]);
});

test('clearErrors reaches the fields under it only when recursive', () => {
  const form = createAccount();
  const address = form.at('address');

  form.at('email').addError('Required');
  address.addError('We do not deliver there');
  address.at('city').addError('Unknown city');

  address.clearErrors();
  expect(form.getErrors()).toEqual(['Required', 'Unknown city']);

  address.clearErrors({ recursive: true });
  expect([form.getErrors(), form.errorCount]).toEqual([['Required'], 1]);
});

test('an error stays when the value changes', () => {
  const email = createAccount().at('email');

  email.addError('Required');
  email.setValue('ada@example.com');

  expect(email.errors).toEqual(['Required']);
});

test('change:errors bubbles, and carries the previous errors', () => {
  const form = createAccount();
  const email = form.at('email');
  const subscriber = vi.fn();

  email.addError('Required');
  form.on('change:errors', subscriber);
  email.addError('Taken');

  expect(subscriber).toHaveBeenCalledOnce();
  expect(subscriber.mock.calls[0]![0]).toMatchObject({ type: 'change:errors', data: ['Required'] });
  expect(subscriber.mock.calls[0]![0].targetField).toBe(email);
});

test('a call that changes nothing notifies nobody', () => {
  const form = createAccount();
  const email = form.at('email');
  const subscriber = vi.fn();

  email.addError('Required');
  const { errors } = email;
  form.on('*', subscriber);

  email.addError('Required');
  email.setError('Required');
  email.deleteError('Taken');
  form.at('address').clearErrors({ recursive: true });

  expect(subscriber).not.toHaveBeenCalled();
  expect(email.errors).toBe(errors);
});

test('each property wakes its readers only when it changes', () => {
  const form = createAccount();
  const email = form.at('email');
  const seen = { error: [] as unknown[], isInvalid: [] as unknown[], count: [] as unknown[] };

  effect(() => void seen.error.push(email.error));
  effect(() => void seen.isInvalid.push(email.isInvalid));
  effect(() => void seen.count.push(form.errorCount));

  email.addError('Required');
  email.addError('Taken');
  form.at('address').addError('We do not deliver there');

  expect(seen).toEqual({ error: [null, 'Required'], isInvalid: [false, true], count: [0, 1, 2, 3] });
});

test('getErrors and getInvalidFields subscribe to fields that are made later, and to a swap of errors', () => {
  const form = createAccount();
  const errors: string[][] = [];
  const keys: unknown[][] = [];

  effect(() => void errors.push(form.getErrors()));
  effect(() => void keys.push(form.getInvalidFields().map(field => field.key)));

  form.at('address').at('city').addError('Unknown city');
  batch(() => {
    form.clearErrors({ recursive: true });
    form.at('email').addError('Required');
  });

  expect(errors).toEqual([[], ['Unknown city'], ['Required']]);
  expect(keys).toEqual([[], ['city'], ['email']]);
});

test('an effect that adds an error does not subscribe to errors', () => {
  const email = createAccount().at('email');

  effect(() => email.addError('Required'));
  email.clearErrors();

  expect(email.errors).toEqual([]);
});

test('the plugin can be applied twice', () => {
  const form = createField({ email: '' }, [errorsPlugin<string>(), errorsPlugin<string>()]);

  form.at('email').addError('Required');

  expect([form.getErrors(), form.errorCount]).toEqual([['Required'], 1]);
});
