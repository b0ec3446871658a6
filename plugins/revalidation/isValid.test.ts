import { effect, signal } from '@preact/signals-core';
import { createField, validationPlugin } from 'fieldtree';
import { conditionsPlugin, formPlugin, historyPlugin, rulesPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { flush, unhandledRejectionsOf } from '../../testing/deferred.ts';

const schema = z.object({ name: z.string().min(1), city: z.string() });

const makeForm = (name = 'Ada') => createField({ name, city: '' }, [zodPlugin(schema), formPlugin(), rulesPlugin()]);

function watch(field) {
  const seen = [];

  onTestFinished(effect(() => void seen.push(field.isValid)));
  return seen;
}

test('it is right at once, for each field, and shows and touches nothing', () => {
  const form = makeForm('');
  const events = vi.fn();

  form.on('*', events);
  expect([form.isValid, form.at('name').isValid, form.at('city').isValid]).toEqual([false, false, true]);
  expect([form.errorCount, form.isTouched, events.mock.calls]).toEqual([0, false, []]);
});

test('errors by hand count, and server errors and warnings do not', () => {
  const form = makeForm();
  const seen = watch(form);

  form.setServerErrors([{ path: ['name'], message: 'Taken' }]);
  form.at('city').addRule(() => 'Unusual', { severity: 'warning' });
  expect(seen).toEqual([true]);

  form.at('city').addError('Closed');
  form.at('city').clearErrors();
  expect(seen).toEqual([true, false, true]);
});

test('it follows a rule, what the rule reads, and its removal', () => {
  const form = makeForm();
  const banned = signal('Eve');
  const seen = watch(form);
  const remove = form.at('name').addRule(name => name === banned.value && 'Banned');

  banned.value = 'Ada';
  remove();
  expect([seen, form.errorCount]).toEqual([[true, false, true], 0]);
});

test('transient values count as a submit would take them', () => {
  const form = makeForm('');
  const seen = watch(form);

  form.at('name').setTransientValue('Ada');
  form.at('name').setTransientValue('');
  expect([seen, form.at('name').isTransient]).toEqual([[false, true, false], true]);
});

test.each([
  ['at once', { validate: form => void (form.value.name || form.at('name').addError('Required')) }],
  [
    'after an await',
    {
      async validateAsync(form) {
        await flush();

        if (!form.value.name) {
          form.at('name').addError('Required');
        }
      },
    },
  ],
])('a validator that calls addError %s counts, and shows nothing', async (_, validator) => {
  const form = createField({ name: '' }, [validationPlugin(validator), formPlugin({ validateOn: 'submit' })]);
  const seen = watch(form);

  await flush();
  await flush();
  expect([form.isValid, form.errorCount]).toEqual([false, 0]);

  form.at('name').setValue('Ada');
  await vi.waitFor(() => expect(seen).toEqual([false, true]));
});

test('an async rule is called only while it is watched, once for each value, and a trigger takes its answer', async () => {
  const form = makeForm();
  const asked = [];

  form.at('name').addRule(async name => asked.push(name) && name === 'Eve' && 'Taken');
  expect([form.isValid, asked]).toEqual([false, []]);

  const stop = effect(() => void form.isValid);

  await flush();
  form.at('name').setValue('Eve');
  await flush();
  form.at('name').touch();
  expect([asked, form.at('name').error?.message]).toEqual([['Ada', 'Eve'], 'Taken']);

  stop();
  form.reset();
  await flush();
  expect(asked).toEqual(['Ada', 'Eve']);
});

test('a debounced rule is called after its wait, for the last value', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());

  const form = makeForm('');
  const asked = [];
  const seen = watch(form);

  form.at('name').addRule(name => void asked.push(name), { debounce: 300 });
  form.at('name').setValue('A');
  await vi.advanceTimersByTimeAsync(200);
  form.at('name').setValue('Ada');
  await vi.advanceTimersByTimeAsync(299);
  expect([asked, seen]).toEqual([[], [false]]);

  await vi.advanceTimersByTimeAsync(1);
  expect([asked, seen]).toEqual([['Ada'], [false, true]]);
});

test('a check that throws or rejects has not passed, and only a submit reports why', async () => {
  const fail = () => {
    throw new Error('Offline');
  };

  for (const rule of [fail, async () => fail()]) {
    const form = makeForm();

    form.at('name').addRule(rule);
    expect(await unhandledRejectionsOf(() => watch(form))).toEqual([]);
    expect(form.isValid).toBe(false);
    await expect(form.submit(() => {})).rejects.toThrow('Offline');
  }
});

test('it follows rows, undo and late defaults', () => {
  const form = createField({ tags: [] }, [
    zodPlugin(z.object({ tags: z.array(z.string().min(1)).min(1) })),
    formPlugin(),
    historyPlugin(),
  ]);
  const seen = watch(form);

  form.rebase({ tags: ['a'] });
  form.at('tags').push('');
  form.undo();
  expect(seen).toEqual([false, true, false, true]);
});

test('an async schema that is parsed whole is asked once about a value with a hidden or a transient part', async () => {
  const lookUp = vi.fn(async () => true);
  const branch = z.object({ note: z.string().optional(), name: z.string() }).refine(lookUp);
  const form = createField({ note: '', name: '' }, [
    zodPlugin(z.union([z.null(), branch])),
    formPlugin(),
    conditionsPlugin(),
  ]);

  form.at('note').hideWhen(() => true);

  const seen = watch(form);

  await flush();
  form.at('name').setTransientValue('Ada');
  await flush();
  expect([seen, lookUp.mock.calls.map(([value]) => value)]).toEqual([
    [false, true, false, true],
    [{ name: '' }, { name: 'Ada' }],
  ]);
});
