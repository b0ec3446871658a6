import { batch, createField, validationPlugin } from 'fieldtree';
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { flush, remote, unhandledRejectionsOf } from '../../testing/deferred.ts';
import { watch } from '../../testing/watch.ts';

const contact = z.object({ name: z.string().min(1, 'Required'), email: z.email('Not an email') });
const makeContact = options => createField({ name: '', email: '' }, [zodPlugin(contact), formPlugin(options)]);
const messages = field => field.getErrors().map(error => error.message);

const passwords = z
  .object({ password: z.string(), repeat: z.string() })
  .refine(value => value.password === value.repeat, { path: ['repeat'], message: 'Differs' });

test.each([true, false])('a row that comes back after a recursive touch is untouched, made before: %s', isMade => {
  const list = createField(['a', 'b'], formPlugin());

  list.touch({ recursive: true });

  if (isMade) {
    list.at(1);
  }
  list.setValue(['a']);
  list.setValue(['a', 'b']);

  expect([list.at(0).isTouched, list.at(1).isTouched]).toEqual([true, false]);
});

test('so is a row of a list that has no field yet', () => {
  const form = createField({ order: { lines: ['a', 'b'] } }, formPlugin());

  form.touch({ recursive: true });
  form.setValue({ order: { lines: ['a'] } });
  form.setValue({ order: { lines: ['a', 'b'] } });

  const rows = form.at('order').at('lines').items;

  expect(rows.map(row => row.isTouched)).toEqual([true, false]);
});

test('touching a field marks its ancestors, and a recursive touch reaches fields made later', () => {
  const form = createField({ name: '', address: { city: '' } }, formPlugin());
  const seen = watch(() => form.isTouched);

  form.at('name').touch({ type: 'blur' });
  expect(form.at('address').isTouched).toBe(false);

  form.at('address').touch({ recursive: true });
  expect(form.at('address').at('city').isTouched).toBe(true);
  expect(seen).toEqual([false, true]);
});

test('by default a field is first validated on blur, and from then on with each change', () => {
  const form = makeContact();
  const email = form.at('email');

  email.setValue('ada');
  expect(messages(form)).toEqual([]);
  email.touch();
  expect(messages(form)).toEqual(['Not an email']);
  email.setValue('ada@example.com');
  expect(messages(form)).toEqual([]);
});

test('errors change in the same batch as the value', () => {
  const email = makeContact({ validateOn: 'change' }).at('email');
  const seen = watch(() => [email.value, email.isInvalid, email.isValidating]);

  email.setValue('ada');
  email.setValue('ada@example.com');

  expect(seen).toEqual([
    ['', false, false],
    ['ada', true, false],
    ['ada@example.com', false, false],
  ]);
});

test('with validateOn submit nothing shows before a submit', async () => {
  const form = makeContact({ validateOn: 'submit' });

  form.at('email').setValue('ada');
  form.touch({ recursive: true });
  expect(form.errorCount).toBe(0);

  await form.submit(() => {});
  form.at('name').setValue('Ada');
  expect(messages(form)).toEqual(['Not an email']);
});

test('with revalidateOn blur an error stays until the next blur', () => {
  const name = makeContact({ revalidateOn: 'blur' }).at('name');

  name.touch();
  name.setValue('Ada');
  expect(name.isInvalid).toBe(true);
  name.touch();
  expect(name.isInvalid).toBe(false);
});

test('transient writes, reset and rebase are no change, and propagate is', () => {
  const form = makeContact({ validateOn: 'change' });

  form.rebase({ name: '', email: 'ada' });
  form.at('email').setTransientValue('grace');
  form.at('name').reset();
  expect(form.errorCount).toBe(0);

  form.at('email').propagate();
  expect(messages(form)).toEqual(['Not an email']);
});

test('a write to a parent or a rebase refreshes validated fields and shows nothing on the others', () => {
  const form = makeContact({ validateOn: 'change' });

  form.at('name').validate();
  form.rebase({ name: 'Ada', email: 'ada' });
  expect(form.errorCount).toBe(0);

  form.setValue({ name: '', email: 'grace' });
  expect(messages(form)).toEqual(['Required']);
});

test.each([
  ['write first', name => (name.setValue('x'), name.touch())],
  ['touch first', name => (name.touch(), name.setValue('x'))],
])('one handler that fills and touches a field leaves no error: %s', (_, handler) => {
  const [plain, batched] = [makeContact().at('name'), makeContact().at('name')];

  handler(plain);
  batch(() => handler(batched));

  expect([plain.errors, batched.errors]).toEqual([[], []]);
});

test('an edit refreshes a partner, once that has been validated', () => {
  const form = createField({ password: '', repeat: '' }, [formPlugin({ validateOn: 'change' }), zodPlugin(passwords)]);

  form.at('password').setValue('secret');
  expect(form.errorCount).toBe(0);
  form.at('repeat').setValue('secrets');
  expect(messages(form.at('repeat'))).toEqual(['Differs']);
  form.at('password').setValue('secrets');
  expect(form.errorCount).toBe(0);
});

test("a validator of the user's own is run again for what it read, and for nothing else", () => {
  const validate = vi.fn((field, _, { report }) => {
    if (field.key === 'repeat' && field.validation && field.value !== field.parentField.at('password').value) {
      report(field, 'Differs');
    }
  });
  const form = createField({ name: '', password: 'a', repeat: '' }, [formPlugin(), validationPlugin({ validate })]);

  form.at('repeat').touch();
  form.at('name').setValue('Ada');
  expect([messages(form), validate.mock.calls.length]).toEqual([['Differs'], 1]);

  form.at('password').setValue('');
  expect(form.errorCount).toBe(0);
});

test('the fields of a transient copy are validated against that copy', () => {
  const form = createField({ login: { password: 'a', repeat: 'a' } }, [
    zodPlugin(z.object({ login: passwords })),
    formPlugin({ validateOn: 'change' }),
  ]);
  const login = form.at('login');

  login.setTransientValue(login.value);
  login.at('repeat').setValue('b');
  expect(messages(login)).toEqual(['Differs']);

  login.setValue(form.value.login);
  expect(form.errorCount).toBe(0);
});

test('an edit aborts the run that it outdates, and leaves others alone', async () => {
  const isFree = remote();
  const schema = z.object({ user: z.string().refine(isFree, 'Taken'), bio: z.string() });
  const form = createField({ user: 'a', bio: '' }, [zodPlugin(schema), formPlugin({ validateOn: 'change' })]);
  const outdated = form.at('user').validateAsync();

  form.at('user').setValue('ad');
  form.at('bio').setValue('Hello');
  await expect(outdated).rejects.toThrow('Validation aborted');

  isFree.calls[1].resolve(true);
  isFree.calls[0].resolve(false);
  await flush();
  expect([form.errorCount, form.isPending, isFree.calls.length]).toEqual([0, false, 2]);
});

test('a check that a wider run took over is done again if that run is aborted', async () => {
  const check = remote();
  const form = createField({ user: 'taken', bio: '' }, [formPlugin(), rulesPlugin()]);

  form.at('user').addRule(check);
  form.at('user').touch();
  check.calls[0].resolve('Taken');
  await flush();

  form.at('user').setValue('free');
  const whole = form.validateAsync();
  form.at('bio').setValue('Hello');
  await expect(whole).rejects.toThrow('Validation aborted');

  check.calls.forEach(call => call.resolve());
  await flush();
  expect([form.errorCount, form.isPending]).toEqual([0, false]);
});

test('what a validator throws during a trigger is thrown from the write, which still happens', () => {
  const field = createField('', [formPlugin({ validateOn: 'change' }), rulesPlugin()]);

  field.addRule(() => JSON.parse('{'));

  expect(() => field.setValue('Ada')).toThrow(SyntaxError);
  expect([field.value, field.isDirty, field.isValidating]).toEqual(['Ada', true, false]);
});

test('a rejection during a trigger is reported, unless the run was aborted', async () => {
  const check = remote();
  const field = createField('', [formPlugin({ validateOn: 'change' }), rulesPlugin()]);

  const reasons = await unhandledRejectionsOf(() => {
    field.addRule(check);
    field.setValue('a');
    field.setValue('ad');
    check.calls[0].reject(new Error('Aborted fetch'));
    check.calls[1].reject(new Error('Offline'));
  });

  expect(reasons).toEqual([new Error('Offline')]);
  expect(field.isValidating).toBe(false);
});

test('reset returns a field to how it began', async () => {
  const check = remote();
  const form = createField({ name: '', email: '' }, [zodPlugin(contact), formPlugin(), rulesPlugin()]);

  await form.submit(() => {});
  form.at('name').addRule(check);
  form.at('name').reset();
  expect([form.at('name').isTouched, form.isPending, messages(form), form.submitCount]).toEqual([
    false,
    false,
    ['Not an email'],
    1,
  ]);
  expect(check.calls[0].args[1].abortSignal.aborted).toBe(true);

  form.reset();
  form.at('email').setValue('ada');
  expect([form.isTouched, form.errorCount, form.submitCount]).toEqual([false, 0, 0]);
});

test('formPlugin can be applied twice, and refuses an unknown trigger', () => {
  const form = createField({ name: 'A', email: '' }, [
    formPlugin({ validateOn: 'change' }),
    zodPlugin(contact),
    formPlugin(),
  ]);

  form.at('name').setValue('');

  expect(messages(form)).toEqual(['Required']);
  expect(() => formPlugin({ validateOn: 'onBlur' })).toThrow('"blur", "change" or "submit", but got "onBlur"');
});
