// Habits of programs that were written for Roqueform, and what docs/from-roqueform.md says of them.

import { createField, validationPlugin } from 'fieldtree';
import { createElementsValueAccessor, formPlugin, uncontrolledPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';

const schema = z.object({ name: z.string().min(1, 'Enter a name') });

const createInput = (props = {}) => document.body.appendChild(Object.assign(document.createElement('input'), props));

function type(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

afterEach(() => document.body.replaceChildren());

test.each([undefined, 'auto', 'boolean', 'booleanArray', 'value', 'valueArray'])(
  'an array of flags or of values ticks its boxes in the format %s',
  checkboxFormat => {
    const boxes = ['tea', 'milk'].map(value => createInput({ type: 'checkbox', value }));
    const ticked = value => {
      createElementsValueAccessor({ checkboxFormat }).set(boxes, value);
      return boxes.map(box => box.checked);
    };

    expect(ticked([false, true])).toEqual([false, true]);
    expect(ticked(['tea'])).toEqual([true, false]);
    expect(ticked(['milk'])).toEqual([false, true]);
    expect(ticked([])).toEqual([false, false]);
  }
);

test.each([
  ['date', '1748781000000', '2025-06-01'],
  ['datetime-local', '1748781000000', '2025-06-01T12:30'],
  ['time', '45000000', '12:30'],
])('a %s input shows milliseconds that are given as text', (type, milliseconds, text) => {
  const input = createInput({ type });

  createElementsValueAccessor().set([input], milliseconds);

  expect(input.value).toBe(text);
});

test('one field can be given another elementsValueAccessor', () => {
  const form = createField({ start: null, end: null }, uncontrolledPlugin());

  form.at('start').elementsValueAccessor = createElementsValueAccessor({ dateFormat: 'timestamp' });

  for (const key of ['start', 'end']) {
    const input = createInput({ type: 'date' });

    form.at(key).ref(input);
    type(input, '2025-06-01');
  }
  expect(form.value).toEqual({ start: Date.UTC(2025, 5, 1), end: '2025-06-01' });
});

test('a wrapper of setValue is given what was typed in an uncontrolled input', () => {
  const shout = field => {
    const { setValue } = field;
    field.setValue = text => setValue(text.toUpperCase());
  };
  const name = createField('', [uncontrolledPlugin(), shout]);
  const input = createInput();

  name.ref(input);
  type(input, 'ada');

  expect(name.value).toBe('ADA');
});

test('an error with no path is deleted by the object that was added', () => {
  const name = createField({ name: 'Ada' }, [zodPlugin(schema), formPlugin()]).at('name');
  const taken = { code: 'custom', message: 'Taken' };

  name.addError(taken);
  name.addError({ code: 'custom', message: 'Reserved' });
  name.deleteError(taken);

  expect(name.errors).toMatchObject([{ message: 'Reserved' }]);
});

test("a schema's errors bypass a wrapper of addError, and are reworded by parseOptions and heard as an event", () => {
  const plugin = zodPlugin(z.object({ name: z.string().min(1) }), { parseOptions: { error: () => 'Too short' } });
  const name = createField({ name: '' }, plugin).at('name');
  const addError = vi.spyOn(name, 'addError');
  const heard = [];

  name.on('change:errors', () => heard.push(name.error.message));
  name.validate();

  expect([addError.mock.calls, heard]).toEqual([[], ['Too short']]);
});

test('a validator that assigns isInvalid decides validate and submit', async () => {
  const validate = field => void (field.isInvalid = field.value === '');
  const name = createField('', [validationPlugin({ validate }), formPlugin()]);

  expect([name.validate(), await name.submit(vi.fn())]).toEqual([false, false]);
  name.setValue('Ada');
  expect([name.validate(), await name.submit(vi.fn())]).toEqual([true, true]);
});
