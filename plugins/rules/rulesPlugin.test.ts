import { signal } from '@preact/signals-core';
import { batch, createField } from 'fieldtree';
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { flush, remote } from '../../testing/deferred.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const makeForm = (value, options) => createField(value, [formPlugin(options), rulesPlugin()]);
const messages = field => field.getErrors().map(error => error.message);
const required = value => !value && 'Required';

function makeUsername() {
  const field = makeForm('', { validateOn: 'change' });
  const check = remote();

  field.addRule(check, { debounce: 500 });
  field.addRule(required);
  return { field, check };
}

test('a message becomes an issue, and an issue gets its path', () => {
  const form = createField({ age: 7 }, rulesPlugin());

  form.at('age').addRule(() => 'Too young');
  form.at('age').addRule(() => ({ code: 'odd', message: 'Odd' }));
  form.at('age').addRule(() => undefined);

  expect(form.validate()).toBe(false);
  expect(form.getErrors()).toEqual([
    { code: 'custom', message: 'Too young', path: ['age'] },
    { code: 'odd', message: 'Odd', path: ['age'] },
  ]);
});

test.each([[[rulesPlugin()]], [[rulesPlugin(), formPlugin()]]])(
  'a rule follows its own value and all it reads',
  plugins => {
    const form = createField({ password: 'a', repeat: 'a', name: '' }, plugins);
    const isStrict = signal(true);
    const rule = vi.fn(repeat => isStrict.value && repeat !== form.at('password').value && 'Differs');

    form.at('repeat').addRule(rule);
    form.at('password').setValue('b');
    expect(rule).not.toHaveBeenCalled();

    form.validate();
    form.at('password').setValue('a');
    expect(messages(form)).toEqual([]);
    form.at('repeat').setValue('c');
    expect(messages(form)).toEqual(['Differs']);
    isStrict.value = false;
    form.at('password').setValue('d');
    form.at('name').setValue('Ada');

    expect(messages(form)).toEqual([]);
    expect(rule).toHaveBeenCalledTimes(4);
  }
);

test('a dependency that changes while the rule is pending starts it again', async () => {
  const form = makeForm({ country: 'uk', zip: 'N1' });
  const check = remote();

  form.at('zip').addRule(zip => check(form.at('country').value, zip));
  form.at('zip').touch();
  form.at('country').setValue('no');
  check.calls[1].resolve('Not Norwegian');
  check.calls[0].resolve();
  await flush();

  expect(messages(form)).toEqual(['Not Norwegian']);
});

test("a rule's error shows beside the schema's, although the schema has failed", async () => {
  const schema = z.object({ name: z.string(), start: z.number(), end: z.number() });
  const form = createField({ name: null, start: 5, end: 1 }, [rulesPlugin(), zodPlugin(schema), formPlugin()]);

  form.at('end').addRule(end => end < form.at('start').value && 'Before the start');
  await form.submit(() => {});

  expect(form.getErrors().map(error => error.path)).toEqual([['name'], ['end']]);
});

test('a rule leaves with its error, the value stays, and submit goes through', async () => {
  const form = makeForm({ vat: 'x' });
  const removeRule = form.at('vat').addRule(() => 'Not a VAT number');

  expect(await form.submit(() => {})).toBe(false);
  removeRule();

  expect([form.errorCount, form.value.vat, await form.submit(() => {})]).toEqual([0, 'x', true]);
});

test('removing a pending rule aborts it, and a rule added to a validated field runs at once', () => {
  const field = makeForm('');
  const check = remote();

  field.touch();
  field.addRule(required);
  field.addRule(check)();

  expect([messages(field), field.isValidating]).toEqual([['Required'], false]);
  expect(check.calls[0].args[1].abortSignal.aborted).toBe(true);
});

test('a debounced rule waits for a pause, and the field validates from the keystroke', async () => {
  const { field, check } = makeUsername();

  field.setValue('a');
  expect(field.isValidating).toBe(true);
  await vi.advanceTimersByTimeAsync(499);
  field.setValue('ada');
  await vi.advanceTimersByTimeAsync(499);
  expect(check).not.toHaveBeenCalled();

  await vi.advanceTimersByTimeAsync(1);
  check.calls[0].resolve('Taken');
  await flush();
  expect([check.calls[0].args[0], messages(field), field.isValidating]).toEqual(['ada', ['Taken'], false]);
});

test('a sync error stays, and the slow check before it is aborted', async () => {
  const { field, check } = makeUsername();

  field.setValue('ada');
  await vi.advanceTimersByTimeAsync(500);
  field.setValue('');
  check.calls[0].resolve('Taken');
  await vi.runAllTimersAsync();

  expect([messages(field), field.isValidating, check.calls.length]).toEqual([['Required'], false, 1]);
  expect(check.calls[0].args[1].abortSignal.aborted).toBe(true);
});

test('submit runs a debounced rule now', async () => {
  const { field, check } = makeUsername();

  field.setValue('ada');
  const result = field.submit(() => {});
  await flush();
  check.calls[0].resolve('Taken');

  expect(await result).toBe(false);
  expect(vi.getTimerCount()).toBe(0);
});

test('a debounced rule waits for an async check, and runs when that stops failing', async () => {
  const field = makeForm('ada');
  const [first, debounced, round] = [remote(), vi.fn(), signal(0)];

  field.addRule(() => first(round.value));
  field.addRule(debounced, { debounce: 10 });
  field.touch();
  await vi.advanceTimersByTimeAsync(100);
  first.calls[0].resolve('Banned');
  await vi.runAllTimersAsync();
  expect(debounced).not.toHaveBeenCalled();

  round.value++;
  first.calls[1].resolve();
  await vi.runAllTimersAsync();
  expect(debounced).toHaveBeenCalledOnce();
});

test('validate starts no debounced rule and waits for no promise, and validateAsync covers both', async () => {
  const form = makeForm({ user: 'ada', zip: '' });
  const debounced = vi.fn(() => 'Taken');

  form.at('user').addRule(debounced, { debounce: 500 });
  form.at('zip').addRule(async () => 'Unknown');

  expect([form.validate(), form.isPending]).toEqual([true, false]);
  await vi.runAllTimersAsync();
  expect(debounced).not.toHaveBeenCalled();

  expect(await form.validateAsync()).toBe(false);
  expect(form.validate()).toBe(false);
  expect(messages(form)).toEqual(['Taken', 'Unknown']);
});

test('validate does not lose a debounced check that was already waiting', async () => {
  const { field, check } = makeUsername();

  field.setValue('ada');
  field.validate();
  await vi.advanceTimersByTimeAsync(500);

  expect(check).toHaveBeenCalledOnce();
});

test('a warning blocks nothing, follows its row and goes with a reset', async () => {
  const list = makeForm(['short', 'long enough']);

  list.eachItem(row => row.addRule(text => text.length < 8 && 'Weak', { severity: 'warning' }));
  expect(await list.submit(() => {})).toBe(true);
  list.swap(0, 1);

  expect(list.items.map(row => row.warnings)).toEqual([[], [{ code: 'custom', message: 'Weak', path: [1] }]]);
  expect(list.errorCount).toBe(0);

  list.reset();
  expect(list.at(0).warnings).toEqual([]);
});

test('eachItem sets up every row once, now and later, and cleans up when the row goes', () => {
  const list = makeForm(['a', 'b']);
  const log = [];
  const stop = list.eachItem(({ value }) => (log.push('+' + value), () => log.push('-' + value)));

  list.swap(0, 1);
  list.push('c');
  list.remove(0);
  list.setValue(['x']);
  stop();
  list.push('d');

  expect(log).toEqual(['+a', '+b', '+c', '-b', '-c', '-a']);
});

test('a new row has its rules within the batch, and a nested list is cleaned up with its row', () => {
  const teams = makeForm([]);
  const cleanup = vi.fn();

  teams.eachItem(team => void team.eachItem(member => (member.addRule(required), cleanup)));

  expect(batch(() => (teams.push(['']), teams.validate()))).toBe(false);
  teams.remove(0);
  expect(cleanup).toHaveBeenCalledOnce();
});

test('the rule of a row that a write cut off blocks nothing', async () => {
  const list = makeForm(['a', '']);

  list.at(1).addRule(required);
  list.setValue(['a']);

  expect(await list.submit(() => {})).toBe(true);
});

test('wrong arguments are refused', () => {
  const field = makeForm('Ada');

  expect(() => field.addRule('required')).toThrow('addRule() expects a function, but got "required"');
  expect(() => field.addRule(required, { debounce: -1 })).toThrow('milliseconds, but got -1');
  expect(() => field.addRule(required, { severity: 'info' })).toThrow('"error" or "warning"');
  expect(() => field.eachItem(() => {})).toThrow('eachItem() expects a field that holds an array');
});

test('errors stand in the order of their rules, whichever finishes first', async () => {
  const field = makeForm('');

  field.addRule(async () => 'First');
  field.addRule(() => 'Second');
  await field.validateAsync();

  expect(messages(field)).toEqual(['First', 'Second']);
});
