import { effect } from '@preact/signals-core';
import { createField, validationPlugin, type Validator, type ValidatorContext } from 'fieldtree';
import { expect, test, vi } from 'vitest';

interface Call extends ValidatorContext {
  resolve(): void;
  reject(error: unknown): void;
}

/** A form whose async validator waits until the test settles its call. */
function createAccount(...others: Validator[]) {
  const calls: Call[] = [];
  const remote: Validator = {
    validateAsync: (_, __, context) =>
      new Promise<void>((resolve, reject) => calls.push({ ...context, resolve, reject })),
  };
  const form = createField({ email: '', address: { city: '', zip: '' } }, [
    validationPlugin(remote),
    ...others.map(validator => validationPlugin(validator)),
  ]);
  return { form, calls, email: form.at('email'), address: form.at('address') };
}

test('reports show when the validator finishes, and the earlier errors stay until then', async () => {
  const { email, calls } = createAccount();

  const first = email.validateAsync();
  calls[0]!.report(email, 'Taken');
  expect(email.errors).toEqual([]);

  calls[0]!.resolve();
  expect(await first).toBe(false);

  const second = email.validateAsync();
  expect(email.errors).toEqual(['Taken']);

  calls[1]!.resolve();
  expect([await second, email.errors]).toEqual([true, []]);
});

test('a report after the validator has finished is dropped', async () => {
  const { email, calls } = createAccount();
  const result = email.validateAsync();

  calls[0]!.report(email, 'Taken');
  calls[0]!.resolve();
  await result;
  calls[0]!.report(email, 'Too late');

  expect([email.errors, calls[0]!.abortSignal.aborted]).toEqual([['Taken'], false]);
});

test('validateAsync falls back on the sync validator, and prefers the async one', async () => {
  const syncOnly = { validate: vi.fn() };
  const both = { validate: vi.fn(), validateAsync: vi.fn() };

  await createField('', [validationPlugin(syncOnly), validationPlugin(both)]).validateAsync();

  expect([syncOnly.validate, both.validate, both.validateAsync].map(call => call.mock.calls.length)).toEqual([1, 0, 1]);
});

test('validate throws if a validator is only async, and disturbs no run', () => {
  const { email, calls } = createAccount();

  void email.validateAsync();

  expect(() => email.validate()).toThrow('validateAsync');
  expect([email.isValidating, calls.length]).toEqual([true, 1]);
});

test('isValidating holds at and under the field, and isPending above it too', async () => {
  const { form, email, address, calls } = createAccount();
  const city = address.at('city');
  const pending: boolean[] = [];

  effect(() => void pending.push(form.isPending));
  const result = address.validateAsync();

  expect([form, email, address, city].map(field => field.isValidating)).toEqual([false, false, true, true]);
  expect([form, email, address, city].map(field => field.isPending)).toEqual([true, false, true, true]);

  calls[0]!.resolve();
  await result;
  expect([city.isValidating, pending]).toEqual([false, [false, true, false]]);
});

test('a field made during a run joins it', async () => {
  const { address, calls } = createAccount();
  const result = address.validateAsync();
  const zip = address.at('zip');
  const onEnd = vi.fn();

  zip.on('validation:end', onEnd);
  expect(zip.validation).toBe(address.validation);
  expect(zip.validation?.abortController).toBeInstanceOf(AbortController);

  calls[0]!.report(zip, 'Required');
  calls[0]!.resolve();
  await result;

  expect([zip.errors, zip.isValidating, onEnd.mock.calls.length]).toEqual([['Required'], false, 1]);
});

test('abortValidation on any field of a run aborts all of it, and drops its results', async () => {
  const { form, email, address, calls } = createAccount();
  const result = form.validateAsync();

  address.at('city').abortValidation();
  expect([form.isPending, email.validation, calls[0]!.abortSignal.aborted]).toEqual([false, null, true]);
  await expect(result).rejects.toThrow(new Error('Validation aborted'));

  calls[0]!.report(email, 'Taken');
  calls[0]!.resolve();
  await new Promise(setImmediate);
  expect(form.errorCount).toBe(0);
});

test('abortValidation does nothing on a field that is in no run', () => {
  const { form, email } = createAccount();

  void email.validateAsync();
  form.abortValidation();

  expect(email.isValidating).toBe(true);
});

test('the controller of a validation aborts its run', async () => {
  const { email } = createAccount();
  const result = email.validateAsync();

  email.validation!.abortController!.abort();

  await expect(result).rejects.toThrow('Validation aborted');
  expect(email.isValidating).toBe(false);
});

test('a run can be aborted as it starts, before the validator is called', async () => {
  const { email, calls } = createAccount();

  email.on('validation:start', () => email.abortValidation());

  await expect(email.validateAsync()).rejects.toThrow('Validation aborted');
  expect([calls, email.isPending]).toEqual([[], false]);
});

test('a new run on a field of a run aborts that whole run', async () => {
  const { form, email, address, calls } = createAccount();
  const first = form.validateAsync();
  const second = email.validateAsync();

  await expect(first).rejects.toThrow('Validation aborted');
  expect([address.isValidating, email.isValidating]).toEqual([false, true]);

  calls[1]!.resolve();
  expect(await second).toBe(true);
});

test('a slow run that was replaced cannot overwrite the result of its successor', async () => {
  const { email, calls } = createAccount();
  const results = Promise.allSettled([email.validateAsync(), email.validateAsync()]);

  calls[1]!.report(email, 'Taken');
  calls[1]!.resolve();
  await results;
  calls[0]!.resolve();
  await new Promise(setImmediate);

  expect(email.errors).toEqual(['Taken']);
});

test('subscribers hear the old run end before the new one starts', async () => {
  const { email } = createAccount();
  const first = email.validateAsync();
  const types: string[] = [];

  email.on('*', event => types.push(event.type));
  void email.validateAsync();

  expect(types).toEqual(['validation:end', 'validation:start']);
  await expect(first).rejects.toThrow('Validation aborted');
});

test('a run on a parent aborts the runs under it, bar those of transient fields', async () => {
  const { form, email, address, calls } = createAccount();

  email.setTransientValue('ada@');
  const draft = email.validateAsync();
  const city = address.at('city').validateAsync();
  void form.validateAsync();

  await expect(city).rejects.toThrow('Validation aborted');
  calls[0]!.resolve();
  expect(await draft).toBe(true);
});

test('runs on separate branches do not disturb each other', async () => {
  const { form, email, address, calls } = createAccount();
  const [ofEmail, ofAddress] = [email.validateAsync(), address.validateAsync()];

  calls[1]!.report(address, 'We do not deliver there');
  calls[1]!.resolve();
  expect([await ofAddress, form.isPending]).toEqual([false, true]);

  calls[0]!.resolve();
  expect([await ofEmail, form.isPending, form.errorCount]).toEqual([true, false, 1]);
});

test('a validator that rejects ends the run, and its error reaches the caller', async () => {
  const { email, calls } = createAccount();
  const result = email.validateAsync();
  const offline = new Error('Offline');

  calls[0]!.report(email, 'Taken');
  calls[0]!.reject(offline);

  await expect(result).rejects.toBe(offline);
  expect([email.isValidating, email.errors]).toEqual([false, []]);
});

test('a validator that throws at once makes validateAsync reject, and aborts the others', async () => {
  const { email, calls } = createAccount({
    validate() {
      throw new Error('No dictionary');
    },
  });

  await expect(email.validateAsync()).rejects.toThrow('No dictionary');
  expect(calls[0]!.abortSignal.aborted).toBe(true);
});

test('a validator that rejects after an abort, as fetch does, changes nothing', async () => {
  const { email, calls } = createAccount();
  const first = email.validateAsync();

  void email.validateAsync();
  calls[0]!.reject(calls[0]!.abortSignal.reason);

  await expect(first).rejects.toThrow('Validation aborted');
  await new Promise(setImmediate);
  expect(email.isValidating).toBe(true);
});

test('sync errors never wait for async ones, and the run ends with the last validator', async () => {
  const { email, calls } = createAccount({ validate: (field, _, { report }) => report(field, 'Required') });
  const result = email.validateAsync();

  expect([email.errors, email.isValidating]).toEqual([['Required'], true]);

  calls[0]!.report(email, 'Taken');
  calls[0]!.resolve();

  expect(await result).toBe(false);
  expect([email.errors.toSorted(), email.isValidating]).toEqual([['Required', 'Taken'], false]);
});

test("an async validator in Roqueform's style adds errors by hand", async () => {
  const email = createField(
    'ada@example.com',
    validationPlugin({
      async validateAsync(field) {
        const { validation } = field;
        await Promise.resolve();

        if (field.validation === validation) {
          field.addError('Taken');
        }
      },
    })
  );

  expect([await email.validateAsync(), email.errors]).toEqual([false, ['Taken']]);
});
