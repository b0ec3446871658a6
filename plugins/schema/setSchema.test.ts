import { effect } from '@preact/signals-core';
import * as d from 'doubter';
import { createField } from 'fieldtree';
import { doubterPlugin } from 'fieldtree/doubter';
import { formPlugin, rulesPlugin, schemaPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { flush, remote } from '../../testing/deferred.ts';

const messagesOf = field => field.getErrors().map(issue => issue.message);

describe.each([
  ['zodPlugin', zodPlugin, max => z.object({ a: z.number().max(max, 'Over'), b: z.number().max(max, 'Over') })],
  ['doubterPlugin', doubterPlugin, max => d.object({ a: d.number().lte(max, 'Over'), b: d.number().lte(max, 'Over') })],
  [
    'schemaPlugin',
    schemaPlugin,
    max => v.object({ a: v.pipe(v.number(), v.maxValue(max, 'Over')), b: v.pipe(v.number(), v.maxValue(max, 'Over')) }),
  ],
])('%s', (_, plugin, upTo) => {
  test('a lower limit shows on validated fields alone, and blocks the submit', async () => {
    const form = createField({ a: 8, b: 8 }, [plugin(upTo(10)), formPlugin()]);
    const seen = [];

    effect(() => void seen.push(form.isValid));
    form.at('a').touch();
    form.setSchema(upTo(5));

    expect(form.getErrors()).toMatchObject([{ path: ['a'], message: 'Over' }]);
    expect(await form.submit(() => {})).toBe(false);

    form.setSchema(upTo(9));
    expect([form.errorCount, seen]).toEqual([0, [true, false, true]]);
  });

  test('what is no schema is refused, and the old one stays', () => {
    const form = createField({ a: 8, b: 8 }, [plugin(upTo(5)), formPlugin()]);

    expect(() => form.setSchema({})).toThrow(/setSchema/);
    expect(form.isValid).toBe(false);
  });
});

test('the same schema again calls nothing', async () => {
  const check = vi.fn(() => true);
  const schema = z.string().refine(check);
  const form = createField('', [zodPlugin(schema), formPlugin()]);

  await form.submit(() => {});
  form.setSchema(schema);
  expect(check).toHaveBeenCalledOnce();
});

test('a submit that is still validating is judged by the new schema', async () => {
  const lookUp = remote();
  const upTo = max => z.number().max(max, 'Over').refine(lookUp);
  const form = createField(8, [zodPlugin(upTo(10)), formPlugin()]);
  const save = vi.fn();
  const submitted = form.submit(save);

  await flush();
  form.setSchema(upTo(5));
  await flush();
  lookUp.calls.forEach(call => call.resolve(true));

  expect([await submitted, save.mock.calls, messagesOf(form)]).toEqual([false, [], ['Over']]);
});

test('revalidate brings the errors on screen into a new language, and shows no other', () => {
  let required = 'Required';
  const schema = z.object({ name: z.string().min(2), city: z.string().min(2), phone: z.string() });
  const form = createField({ name: '', city: '', phone: '' }, [zodPlugin(schema), formPlugin(), rulesPlugin()]);

  onTestFinished(() => void z.config(z.locales.en()));
  form.at('phone').addRule(phone => !phone && required);
  form.at('name').touch();
  form.at('phone').touch();
  expect(messagesOf(form)).toEqual([expect.stringContaining('Too small'), 'Required']);

  z.config(z.locales.de());
  required = 'Pflichtfeld';
  form.revalidate();
  expect(messagesOf(form)).toEqual([expect.stringContaining('Zu klein'), 'Pflichtfeld']);
});

test('parseOptions word the errors of triggers, validate and submit alike', async () => {
  const parseOptions = { error: () => 'Bitte prüfen' };
  const form = createField({ name: '' }, [
    zodPlugin(z.object({ name: z.string().min(2) }), { parseOptions }),
    formPlugin(),
  ]);

  for (const ask of [() => form.at('name').touch(), () => form.validate(), () => form.submit(() => {})]) {
    form.reset();
    await ask();
    expect(messagesOf(form)).toEqual(['Bitte prüfen']);
  }
  form.validate({ error: () => 'Check this' });
  expect(messagesOf(form)).toEqual(['Check this']);
});
