import { batch, computed, effect } from '@preact/signals-core';
import * as d from 'doubter';
import { createField } from 'fieldtree';
import { doubterPlugin } from 'fieldtree/doubter';
import { formPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test, vi } from 'vitest';
import * as zod3 from 'zod/v3';
import * as zod4 from 'zod/v4';

const zodOf = ({ z }) =>
  zodPlugin(
    z
      .object({ rooms: z.number(), guests: z.array(z.object({ name: z.string().min(1, 'Enter a name') })) })
      .refine(booking => booking.rooms <= booking.guests.length, { path: ['rooms'], message: 'Too many rooms' })
  );

const doubter = doubterPlugin(
  d
    .object({ rooms: d.number(), guests: d.array(d.object({ name: d.string().min(1, 'Enter a name') })) })
    .check(booking => (booking.rooms > booking.guests.length ? { path: ['rooms'], message: 'Too many rooms' } : null))
);

test.each([
  ['zod 3', zodOf(zod3)],
  ['zod 4', zodOf(zod4)],
  ['doubter', doubter],
])('%s keeps errors current under a refinement', async (_, plugin) => {
  const form = createField({ rooms: 1, guests: [{ name: '' }] }, [plugin, formPlugin()]);
  const messages = () => form.getErrors().map(error => error.message);
  const save = vi.fn();

  expect(await form.submit(save)).toBe(false);
  expect(messages()).toEqual(['Enter a name']);

  form.at('guests').at(0).at('name').setValue('Ada');
  form.at('rooms').setValue(2);
  expect(messages()).toEqual(['Too many rooms']);

  form.at('guests').push({ name: 'Grace' });
  expect(messages()).toEqual([]);
  expect(await form.submit(save)).toBe(true);
  expect(save.mock.lastCall[0]).toEqual({ rooms: 2, guests: [{ name: 'Ada' }, { name: 'Grace' }] });
});

test("the app's effects follow fields", () => {
  const form = createField({ name: 'Ada' });
  const names = [];

  effect(() => void names.push(form.at('name').value));
  form.setValue({ name: 'Grace' });

  expect(names).toEqual(['Ada', 'Grace']);
});

// signals-core 1.14.0 to 1.14.3 fail this, which is why the range leaves them out.
test('a value that was read and put back within a batch leaves nothing stale', () => {
  const name = createField('Ada');
  const greeting = computed(() => `Hello, ${name.value}`);

  expect(greeting.value).toBe('Hello, Ada');
  batch(() => {
    name.setValue('Grace');
    expect(greeting.value).toBe('Hello, Grace');
    name.setValue('Ada');
  });
  name.setValue('Edith');

  expect(greeting.value).toBe('Hello, Edith');
});
