import { effect } from '@preact/signals-core';
import {
  batch,
  createField,
  type ErrorsPlugin,
  errorsPlugin,
  type Field,
  type ValidationPlugin,
  validationPlugin,
  type Validator,
} from 'fieldtree';
import { expect, test, vi } from 'vitest';

/** Reports every empty string at or under the field. */
const required = {
  validate(field, options, context) {
    if (field.value === '') {
      context.report(field, 'Required');
    } else if (typeof field.value === 'object') {
      Object.keys(field.value).forEach(key => required.validate(field.at(key), options, context));
    }
  },
} satisfies Validator as Required<Pick<Validator, 'validate'>>;

function createAccount(validator: Validator<any, ValidationPlugin & ErrorsPlugin> = required) {
  return createField({ email: '', address: { city: '', zip: '0150' } }, validationPlugin(validator));
}

test('validate reports on the field and those under it, and leaves the others alone', () => {
  const form = createAccount();

  expect(form.at('address').validate()).toBe(false);
  expect(form.getInvalidFields().map(field => field.path)).toEqual([['address', 'city']]);
  expect(form.at('address').at('zip').validate()).toBe(true);
});

test('the validator gets the field and the options, and is called as a method', () => {
  const validator = { validate: vi.fn() };
  const email = createAccount(validator).at('email');

  email.validate({ locale: 'nb' });

  expect(validator.validate.mock.calls[0]![0]).toBe(email);
  expect(validator.validate.mock.calls[0]![1]).toEqual({ locale: 'nb' });
  expect(validator.validate.mock.contexts[0]).toBe(validator);
});

test('a run replaces the earlier errors of its validator only on the fields that it covers', () => {
  const form = createAccount();

  form.validate();
  form.setValue({ email: 'ada@example.com', address: { city: 'Oslo', zip: '0150' } });

  expect(form.at('address').validate()).toBe(true);
  expect(form.getInvalidFields().map(field => field.key)).toEqual(['email']);
});

test('a report on a field outside the run is dropped', () => {
  const form = createAccount({ validate: (field, _, { report }) => report(field.rootField.at('email'), 'Required') });

  expect(form.at('address').validate()).toBe(true);
  expect(form.errorCount).toBe(0);
});

test('report rejects what is no field', () => {
  const form = createAccount({ validate: (_, __, { report }) => report('email' as never, 'Required') });

  expect(() => form.validate()).toThrow('report() expects a field, but got "email"');
});

test('errors are replaced in one step', () => {
  const form = createAccount();
  const counts: number[] = [];

  form.validate();
  form.setValue({ email: 'ada@example.com', address: { city: '', zip: '' } });
  effect(() => void counts.push(form.getErrors().length));
  form.validate();

  expect(counts).toEqual([2, 2]);
});

test('equal results notify nobody, even when the errors are new objects', () => {
  const form = createAccount({ validate: (field, _, { report }) => report(field, { code: 'short', limits: [2] }) });
  const subscriber = vi.fn();

  form.validate();
  const { errors } = form;
  form.on('change:errors', subscriber);
  form.validate();

  expect(subscriber).not.toHaveBeenCalled();
  expect(form.errors).toBe(errors);
});

test('an error added by hand outlives runs, and makes them fail', () => {
  const zip = createAccount().at('address').at('zip');

  zip.addError('We do not deliver there');
  expect([zip.validate(), zip.errors]).toEqual([false, ['We do not deliver there']]);

  zip.deleteError('We do not deliver there');
  expect(zip.validate()).toBe(true);
});

test('setError leaves the errors of a validator, and clearErrors does not', () => {
  const email = createAccount().at('email');

  email.validate();
  email.setError('Taken');
  expect(email.errors).toEqual(['Required', 'Taken']);

  email.clearErrors();
  expect(email.errors).toEqual([]);
  expect(email.validate()).toBe(false);
});

test('a transient descendant takes no part in a run, unless it is validated itself', () => {
  const form = createAccount({
    validate(field, _, { report }) {
      report(field.rootField.at('email'), 'Required');
    },
  });
  const email = form.at('email');
  const onStart = vi.fn();

  email.setTransientValue('ad');
  email.on('validation:start', onStart);

  expect(form.validate()).toBe(true);
  expect(onStart).not.toHaveBeenCalled();
  expect(email.validate()).toBe(false);
});

test('a transient descendant keeps the errors that it had', () => {
  const form = createAccount();

  form.validate();
  form.at('email').setValue('ada@example.com');
  form.at('email').setTransientValue('ada@example.org');
  form.validate();

  expect(form.at('email').errors).toEqual(['Required']);
});

test('during a sync run its fields are validating, and there is no controller', () => {
  const seen: unknown[] = [];
  const form = createAccount({
    validate({ rootField, validation, at }) {
      seen.push(validation?.rootField.key, validation?.abortController, at('city').isValidating);
      seen.push(rootField.isValidating, rootField.isPending);
    },
  });

  form.at('address').validate();

  expect(seen).toEqual(['address', null, true, false, true]);
  expect([form.isPending, form.at('address').at('city').validation]).toEqual([false, null]);
});

test('validation:start arrives before the validator runs, even in a batch, and validation:end after the errors', () => {
  const log: string[] = [];
  const email = createAccount({
    validate(field, _, { report }) {
      log.push('validator');
      report(field, 'Required');
    },
  }).at('email');

  email.on('*', event => log.push(event.type));
  batch(() => {
    email.validate();
    log.push('batch ends');
  });

  expect(log).toEqual(['validation:start', 'validator', 'batch ends', 'change:errors', 'validation:end']);
});

test('each field of a run gets both events, with the validation as data', () => {
  const address = createAccount({ validate() {} }).at('address');
  const events: any[] = [];

  address.at('city');
  address.on('*', event => events.push(event));
  address.validate();

  expect(events.map(({ type, targetField }) => `${type} ${targetField.key}`)).toEqual([
    'validation:start address',
    'validation:start city',
    'validation:end address',
    'validation:end city',
  ]);
  expect(new Set(events.map(event => event.data)).size).toBe(1);
  expect(events[0].data.rootField).toBe(address);
});

test('a validator that throws ends the run, keeps the earlier errors and reaches the caller', () => {
  const validate = vi.fn(required.validate);
  const form = createAccount({ validate });
  const onEnd = vi.fn();

  form.validate();
  form.at('email').on('validation:end', onEnd);
  validate.mockImplementation((field, _, { report }) => {
    report(field, 'Half done');
    throw new Error('No dictionary');
  });

  expect(() => form.validate()).toThrow('No dictionary');
  expect([form.getErrors(), form.isPending]).toEqual([['Required', 'Required'], false]);
  expect(onEnd).toHaveBeenCalledOnce();
});

test('a sync run that is aborted from within throws, and commits nothing', () => {
  const form = createAccount({
    validate(field, _, { report }) {
      report(field, 'Required');
      field.abortValidation();
    },
  });

  expect(() => form.validate()).toThrow('Validation aborted');
  expect(form.errorCount).toBe(0);
});

test('several validators all run, and each replaces only its own errors', () => {
  const lowerCase: Validator = {
    validate: (field, _, { report }) => void (/^[a-z]+$/.test(field.value) || report(field, 'Letters only')),
  };
  const name = createField('', [validationPlugin(required), validationPlugin(lowerCase)]);

  name.validate();
  expect(name.errors).toEqual(['Required', 'Letters only']);

  name.setValue('Ada 1');
  name.validate();
  expect(name.errors).toEqual(['Letters only']);
});

test('a validator that is given twice runs once', () => {
  const validator = { validate: vi.fn() };

  createField('', [validationPlugin(validator), validationPlugin(validator)]).validate();

  expect(validator.validate).toHaveBeenCalledOnce();
});

test("a validator in Roqueform's style clears and adds errors by hand", () => {
  const form = createField(
    { email: '' },
    validationPlugin(errorsPlugin<string>(), {
      validate(field) {
        const email = field.rootField.at('email');

        email.clearErrors();
        if (email.validation === field.validation && !email.value) {
          email.addError('Required');
        }
      },
    })
  );

  expect([form.validate(), form.at('email').errors]).toEqual([false, ['Required']]);

  form.at('email').setValue('ada@example.com');
  expect([form.validate(), form.errorCount]).toEqual([true, 0]);
});

test('the result follows an isInvalid that a plugin of the user defines', () => {
  const flagPlugin = (field: Field) =>
    void Object.defineProperty(field, 'isInvalid', { get: () => field.value === '' });
  const email = createField('', validationPlugin(flagPlugin, { validate() {} }));

  expect(email.validate()).toBe(false);

  email.setValue('ada@example.com');
  expect(email.validate()).toBe(true);
});

test('an effect that validates subscribes to nothing', () => {
  const form = createAccount();
  const run = vi.fn(() => void form.validate());

  effect(run);
  form.at('email').setValue('ada@example.com');
  form.clearErrors({ recursive: true });

  expect(run).toHaveBeenCalledOnce();
});

test('validationPlugin rejects a validator with neither method', () => {
  const message = 'validationPlugin() expects a validator with validate() or validateAsync()';

  expect(() => validationPlugin({})).toThrow(message);
  expect(() => validationPlugin(errorsPlugin(), undefined as never)).toThrow(message);
});
