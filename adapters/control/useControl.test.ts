// One suite for the three hooks. The real kits are tried in Chromium, in examples/kits.

import { createField } from 'fieldtree';
import { formPlugin, persistDraft } from 'fieldtree/plugins';
import * as react from 'fieldtree/react';
import * as solid from 'fieldtree/solid';
import * as vue from 'fieldtree/vue';
import { zodPlugin } from 'fieldtree/zod';
import { act, createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createRoot as createSolidRoot, createSignal } from 'solid-js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createApp, nextTick, shallowRef } from 'vue';
import { z } from 'zod';
import { memoryStorage } from '../../plugins/draft/testing/storage.js';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

/** Each mounts the hook, and gives what it returns in React's spelling. */
const frameworks = {
  react(field, options) {
    const root = createRoot(document.createElement('div'));
    let bound;

    function Probe(props) {
      bound = react.useControl(props.field, options && { ...options });
      return null;
    }
    const setField = field => act(() => root.render(createElement(StrictMode, null, createElement(Probe, { field }))));

    setField(field);
    return { read: () => bound, setField, act: async change => act(change), unmount: () => act(() => root.unmount()) };
  },
  solid: (field, options) =>
    createSolidRoot(unmount => {
      const [current, setField] = createSignal(field);
      const bound = solid.useControl(current, options);

      return { read: () => ({ ...bound, error: bound.error() }), setField, act: async change => change(), unmount };
    }),
  vue(field, options) {
    const current = shallowRef(field);
    let bound;

    const app = createApp({
      setup() {
        bound = vue.useControl(current, options);
        return () => null;
      },
    });
    app.mount(document.createElement('div'));

    return {
      read() {
        const { modelValue: value, 'onUpdate:modelValue': onChange, ...control } = bound.control;

        return { ...bound, control: { ...control, value, onChange } };
      },
      setField: field => (current.value = field),
      act: async change => Promise.all([change(), nextTick()]),
      unmount: () => app.unmount(),
    };
  },
};

const schema = z.object({
  name: z.string().min(1, 'Enter a name'),
  seats: z.number().optional(),
  isMember: z.boolean(),
  tags: z.array(z.string()),
});

const createBooking = () => createField({ name: 'Ada', isMember: false, tags: [] }, [zodPlugin(schema), formPlugin()]);

function eventOf(html, change) {
  const holder = document.createElement('div');
  const event = new Event('change');

  holder.innerHTML = html;
  Object.assign(holder.firstChild, change).dispatchEvent(event);
  return event;
}

describe.each(Object.keys(frameworks))('%s', framework => {
  function mount(field, options?) {
    const mounted = frameworks[framework](field, options);
    let isMounted = true;

    function unmount() {
      if (isMounted) {
        isMounted = false;
        mounted.unmount();
      }
    }
    onTestFinished(unmount);

    return {
      ...mounted,
      unmount,
      control: () => mounted.read().control,
      report: value => mounted.act(() => mounted.read().control.onChange(value)),
      blur: () => mounted.act(() => mounted.read().control.onBlur()),
    };
  }

  test('the value goes both ways, and a blur shows the error that describes the control', async () => {
    const name = createBooking().at('name');
    const { control, read, report, blur, act } = mount(name);

    await act(() => name.setValue('Grace'));
    expect(control()).toMatchObject({ name: 'name', value: 'Grace', 'aria-invalid': false });

    await report('');
    expect([name.value, name.isTouched, read().error]).toEqual(['', false, null]);

    await blur();
    expect(read().error.message).toBe('Enter a name');
    expect(control()).toMatchObject({ 'aria-invalid': true, 'aria-describedby': read().message.id });
    expect(Object.values(read().label)).toEqual([control().id]);
  });

  test.each(['<input type=password>', '<div><input type=password></div>'])('a draft leaves out %s', async html => {
    const form = createField({ user: '', word: '' }, formPlugin());
    const storage = memoryStorage();
    const { control, report } = mount(form.at('word'));

    control().ref(eventOf(html, {}).target);
    const draft = persistDraft(form, { key: 'login', storage });

    form.at('user').setValue('Grace');
    await report('hunter2');
    draft.stop();

    expect(storage.dump()).toContain('Grace');
    expect(storage.dump()).not.toContain('hunter2');
  });

  test.each([
    ['name', '<input>', { value: 'Grace' }, 'Grace'],
    ['seats', '<input type=number>', { value: '3' }, 3],
    ['isMember', '<input type=checkbox>', { checked: true }, true],
    ['tags', '<select multiple><option>tea<option>jam</select>', { value: 'jam' }, ['jam']],
  ])('the change handler reads %s from the event of %s', async (key, html, change, value) => {
    const field = createBooking().at(key);

    await mount(field).report(eventOf(html, change));

    expect(field.value).toEqual(value);
  });

  test('a value that has a target is no event', async () => {
    const link = createField({ target: { value: '' } });
    const chosen = { target: { value: 'blank' } };

    await mount(link).report(chosen);

    expect(link.value).toBe(chosen);
  });

  test.each([null, undefined, '', NaN])('reporting %o takes the edit of an optional field back', async empty => {
    const form = createBooking();
    const { report } = mount(form.at('seats'));

    await report(2);
    await report(empty);

    expect(form.value).toStrictEqual(form.initialValue);
  });

  test('parsed text stays until the blur, and what cannot be read blocks a submit', async () => {
    const form = createBooking();
    const { control, read, report, blur, act, unmount } = mount(form.at('seats'), {
      parse(text) {
        if (!/^\d+$/.test(text)) {
          throw new Error('Enter a count');
        }
        return +text;
      },
      format: seats => String(seats ?? ''),
    });
    expect(control().value).toBe('');

    await report('02');
    expect([form.value.seats, control().value]).toEqual([2, '02']);
    await blur();
    expect(control().value).toBe('2');

    await report('2x');
    await act(async () => expect(await form.submit(() => {})).toBe(false));
    expect([control().value, read().error]).toMatchObject(['2x', { code: 'bad_input', message: 'Enter a count' }]);

    unmount();
    expect(form.getErrors().map(error => error.code)).not.toContain('bad_input');
  });

  test('ref serves the focus and a native reset, and never touches the field', async () => {
    const name = createBooking().at('name');
    const { control, report, act } = mount(name);

    document.body.innerHTML = '<form><div><input></div></form>';
    control().ref(document.querySelector('div'));

    name.focus();
    expect(document.activeElement.localName).toBe('input');
    name.blur();
    expect(name.isTouched).toBe(false);

    await report('Grace');
    await act(async () => document.forms[0].reset());
    await expect.poll(() => name.value).toBe('Ada');
  });

  test('the name follows a row that moves, and the control follows another field', async () => {
    const guests = createField(['Ada', 'Bob'], formPlugin());
    const [ada, bob] = guests.items;
    const { control, report, setField, act } = mount(ada);
    const element = document.createElement('input');

    control().ref(element);
    await act(() => guests.swap(0, 1));
    expect(control()).toMatchObject({ name: '1', value: 'Ada' });

    await act(() => void setField(bob));
    await report('Bo');
    expect([guests.value, ada.element, bob.element]).toEqual([['Bo', 'Ada'], null, element]);
  });
});
