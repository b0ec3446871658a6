import { createField } from 'fieldtree';
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { flush, remote } from '../../testing/deferred.ts';
import { watch } from '../../testing/watch.ts';

const makeAccount = () =>
  createField({ email: 'ada@example.com', user: 'ada', tags: ['a'] }, [formPlugin(), rulesPlugin()]);
const stateOf = form => [form.isSubmitting, form.isSubmitted, form.submitCount];

test('submit acts on the whole form from any field, and hands over the parsed output', async () => {
  const schema = z.object({ age: z.string().transform(Number), name: z.string() });
  const form = createField({ age: '1', name: '' }, [zodPlugin(schema), formPlugin()]);
  const states = watch(() => stateOf(form.at('name')));
  const handler = vi.fn();

  form.at('age').setTransientValue('36');

  expect(await form.at('name').submit(handler)).toBe(true);
  expect(handler.mock.lastCall[0]).toEqual({ age: 36, name: '' });
  expect(handler.mock.lastCall[1]).toBe(form);
  expect([form.value.age, form.at('name').isTouched]).toEqual(['36', true]);
  expect(states).toEqual([
    [false, false, 0],
    [true, false, 1],
    [false, true, 1],
  ]);
});

test('an invalid form is not handed over, and text given as an error becomes an issue', async () => {
  const form = makeAccount();
  const handler = vi.fn();

  form.at('user').addError('Reserved');

  expect(await form.submit(handler)).toBe(false);
  expect(handler).not.toHaveBeenCalled();
  expect(form.getErrors()).toEqual([{ code: 'custom', message: 'Reserved', path: ['user'] }]);
});

test('a second submit joins the first, and both events are prevented', async () => {
  const form = makeAccount();
  const [save, preventDefault] = [remote(), vi.fn()];
  const listener = form.handleSubmit(save);

  const first = listener({ preventDefault });
  await flush();
  const second = listener({ preventDefault });
  save.calls[0].resolve();

  expect(await Promise.all([first, second])).toEqual([true, true]);
  expect([save.calls.length, preventDefault.mock.calls.length, form.submitCount]).toEqual([1, 2, 1]);
});

test('what the handler or a validator throws reaches the caller', async () => {
  const form = makeAccount();

  await expect(form.submit(() => Promise.reject(new Error('Offline')))).rejects.toThrow('Offline');
  form.addRule(() => undefined);
  form.at('user').reset();
  form.at('user').addRule(() => JSON.parse('{'));
  await expect(form.submit(() => {})).rejects.toThrow(SyntaxError);

  expect(stateOf(form)).toEqual([false, false, 2]);
});

test('typing while submit validates makes it validate again', async () => {
  const form = makeAccount();
  const [check, handler] = [remote(), vi.fn()];

  form.at('user').addRule(check);
  const result = form.submit(handler);
  form.at('user').setValue('adam');
  check.calls[0].resolve();
  await flush();
  expect(handler).not.toHaveBeenCalled();

  check.calls.at(-1).resolve();
  expect(await result).toBe(true);
  expect([check.calls.at(-1).args[0], handler.mock.lastCall[0].user]).toEqual(['adam', 'adam']);
});

test('a blur while submit validates starts nothing', async () => {
  const form = makeAccount();
  const check = remote();

  form.at('user').addRule(check);
  const result = form.submit(() => {});
  form.at('user').touch();
  check.calls[0].resolve();

  expect(await result).toBe(true);
  expect(check).toHaveBeenCalledOnce();
});

test('a value that a subscriber writes as validation ends is validated too', async () => {
  const form = makeAccount();
  const handler = vi.fn();

  form.at('user').addRule(user => !user && 'Required');
  form.on('validation:end', () => form.at('user').setValue(''));

  expect(await form.submit(handler)).toBe(false);
  expect(handler).not.toHaveBeenCalled();
});

test.each(['reset', 'abortValidation'])('%s while submit validates calls the submit off', async method => {
  const form = makeAccount();
  const handler = vi.fn();

  form.at('user').addRule(remote());
  const result = form.submit(handler);
  form[method]();

  expect(await result).toBe(false);
  expect(handler).not.toHaveBeenCalled();
  expect([form.isSubmitting, form.isPending]).toEqual([false, false]);
});

test('a handler can reset the form', async () => {
  const form = makeAccount();

  expect(await form.submit(form.reset)).toBe(true);
  expect(stateOf(form)).toEqual([false, false, 0]);
});

test('a value that changes whenever it is validated ends the submit with an error', async () => {
  const form = makeAccount();

  form.at('user').on('validation:end', () => form.at('user').setValue(user => user + '!'));

  await expect(form.submit(() => {})).rejects.toThrow('never settle');
  expect(form.isSubmitting).toBe(false);
});

test('an invalid value is not sent when a transient one is typed over it while an async refinement runs', async () => {
  const schema = z.object({ user: z.object({ email: z.email() }).refine(async () => true) });
  const form = createField({ user: { email: 'bad' } }, [zodPlugin(schema), formPlugin()]);
  const handler = vi.fn();

  const result = form.submit(handler);
  form.at('user').at('email').setTransientValue('worse');

  expect(await result).toBe(false);
  expect(handler).not.toHaveBeenCalled();
});

test.each(['ab', 'ba'])('transient values add their keys in one order, when the fields were made as %s', async keys => {
  const notes = createField<Record<string, string>>({}, formPlugin());

  [...keys].forEach(key => notes.at(key));
  notes.at('a').setTransientValue('Tea');
  notes.at('b').setTransientValue('Jam');
  await notes.submit(() => {});

  expect(Object.keys(notes.value)).toEqual(['a', 'b']);
});
