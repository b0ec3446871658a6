import { effect } from '@preact/signals-core';
import { batch, createField, dispatchEvents } from 'fieldtree';
import { expect, test, vi } from 'vitest';

const makeForm = () => createField({ name: 'Ada', address: { city: 'London' } });

function record(field) {
  const log = [];
  field.on('*', event => log.push(`/${event.targetField.path.join('/')}`));
  return log;
}

test('a write makes one event for each changed field, ancestors first, with the previous value', () => {
  const form = makeForm();
  const [before, city] = [form.value, form.at('address').at('city')];
  const events = [];

  form.at('name');
  form.on('change:value', event => events.push(event));
  form.at('address').setValue({ city: 'Paris' });

  expect(events.map(event => event.data)).toEqual([before, before.address, 'London']);
  expect(events[0].data).toBe(before);
  expect(events[2].targetField).toBe(city);
  expect(events.every(event => event.originField === form.at('address'))).toBe(true);
});

test('an event bubbles, and on each field typed subscribers come first', () => {
  const form = makeForm();
  const log = [];

  form.on('*', () => log.push('root *'));
  form.on('change:value', () => log.push('root typed'));
  form.at('name').on('*', () => log.push('name *'));
  form.at('name').on('change:value', () => log.push('name typed'));
  form.at('name').setTransientValue('Ada');

  expect(log).toEqual(['name typed', 'name *', 'root typed', 'root *']);
});

test('in a batch or an effect, events wait for the outermost one and keep the order of the writes', () => {
  const form = makeForm();
  const log = record(form);

  batch(() => {
    effect(() => form.at('name').setValue('Grace'));
    form.at('address').setValue({ city: 'Paris' });
    expect(log).toEqual([]);
  });
  expect(log).toEqual(['/', '/name', '/', '/address']);
});

test('events caused by a subscriber queue behind those in hand', () => {
  const form = makeForm();

  form.on('*', () => form.at('address').at('city').setValue('Paris'));
  const log = record(form);
  form.at('name').setValue('Grace');

  expect(log).toEqual(['/', '/name', '/', '/address', '/address/city']);
});

test('a subscriber is not tracked', () => {
  const form = makeForm();
  const subscriber = vi.fn(() => form.at('address').value);

  form.at('name').on('*', subscriber);
  form.at('name').setValue('Grace');
  form.at('address').setValue({ city: 'Paris' });

  expect(subscriber).toHaveBeenCalledOnce();
});

test('a subscriber added twice is called once, and an old unsubscribe does not end a new subscription', () => {
  const form = createField(0);
  const subscriber = vi.fn();
  const stop = form.on('*', subscriber);

  form.on('*', subscriber);
  form.setValue(1);
  stop();
  form.on('*', subscriber);
  stop();
  form.setValue(2);

  expect(subscriber).toHaveBeenCalledTimes(2);
});

test('unsubscribing during delivery affects nobody else', () => {
  const form = createField(0);
  const [second, third] = [vi.fn(), vi.fn()];
  const stops = [form.on('*', () => stops.forEach(stop => stop())), form.on('*', second)];

  form.on('*', third);
  form.setValue(1);

  expect(second).not.toHaveBeenCalled();
  expect(third).toHaveBeenCalledOnce();
});

test('a subscriber that throws starves nobody, and the first error reaches the writer', () => {
  const form = createField(0);
  const last = vi.fn();

  for (const message of ['First', 'Second']) {
    form.on('*', () => {
      throw new Error(message);
    });
  }
  form.on('*', last);

  expect(() => form.setValue(1)).toThrow('First');
  expect(() => batch(() => expect(() => form.setValue(2)).not.toThrow())).toThrow('First');
  expect(last).toHaveBeenCalledTimes(2);
});

test('a long chain of subscribers settles', () => {
  const countdown = createField(0);

  countdown.on('*', () => countdown.setValue(left => Math.max(0, left - 1)));
  countdown.setValue(2000);

  expect(countdown.value).toBe(0);
});

test.each([1, 3])('subscribers that write %i times for each event get an error, and the form stays usable', writes => {
  const form = createField(0);
  const stop = form.on('*', () => Array.from({ length: writes }, () => form.setValue(count => count + 1)));

  expect(() => form.setValue(1)).toThrow('never settle');
  stop();

  const log = record(form);
  form.setValue(-1);
  expect(log).toEqual(['/']);
});

test("dispatchEvents sends a plugin's events in turn with the form's own", () => {
  const form = makeForm();
  const event = { type: 'highlight', targetField: form.at('name'), originField: form, data: null };
  const subscriber = vi.fn();

  form.on('*', subscriber);
  batch(() => {
    form.setValue(form.value && { ...form.value });
    dispatchEvents([{ ...event, type: '*' }, event]);
  });

  expect(subscriber.mock.calls.map(([{ type }]) => type)).toEqual(['change:value', 'highlight']);
  expect(subscriber.mock.lastCall[0]).toBe(event);
  expect(() => dispatchEvents([{ type: 'highlight' }])).toThrow('dispatchEvents() expects a field');
});
