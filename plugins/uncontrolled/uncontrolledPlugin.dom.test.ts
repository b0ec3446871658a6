import { createField, type PluginInjector } from 'fieldtree';
import {
  constraintValidationPlugin,
  createElementsValueAccessor,
  formPlugin,
  refPlugin,
  scrollToErrorPlugin,
  uncontrolledPlugin,
} from 'fieldtree/plugins';
import { expect, test, vi } from 'vitest';
import { watch } from '../../testing/watch.ts';

function createInput(properties: Partial<HTMLInputElement> = {}): HTMLInputElement {
  return Object.assign(document.createElement('input'), properties);
}

function type(input: HTMLInputElement, text: string): void {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

const ALL = [formPlugin, refPlugin, uncontrolledPlugin, constraintValidationPlugin, scrollToErrorPlugin];

test.each([...ALL.keys()])('the plugins share one ref when applied twice, starting with number %i', start => {
  const order = [...ALL.slice(start), ...ALL.slice(0, start), ...ALL].map(plugin => plugin());
  const name = createField({ name: 'Ada' }, order).at('name');
  const input = createInput({ required: true });
  const events: string[] = [];

  name.ref(input);
  name.on('*', event => events.push(event.type));
  expect([input.value, name.element, name.validatedElement, name.isInvalid]).toEqual(['Ada', input, input, false]);

  type(input, '');
  expect([name.value, name.isInvalid]).toEqual(['', true]);
  expect(events).toEqual(['change:value', 'change:validity']);
});

test('the elements are reactive, and refFor is stable', () => {
  const size = createField('s', uncontrolledPlugin());
  const [small, large] = ['s', 'l'].map(value => createInput({ type: 'radio', value }));
  const counts = watch(() => size.targetElements.length);

  size.refFor('s')(small!);
  size.refFor('l')(large!);
  size.refFor('s')(null);

  expect(size.refFor('s')).toBe(size.refFor('s'));
  expect(counts).toEqual([0, 1, 2, 1]);
  expect(size.element).toBe(large);
});

test('an element that moves to another field shows that field, and leaves the first', () => {
  const form = createField({ from: 'Oslo', to: 'Porto' }, uncontrolledPlugin());
  const input = createInput();

  form.at('from').ref(input);
  form.at('from').ref(null);
  form.at('to').ref(input);
  expect(input.value).toBe('Porto');

  type(input, 'Faro');
  form.at('from').setValue('Bergen');
  expect([form.value, input.value]).toEqual([{ from: 'Bergen', to: 'Faro' }, 'Faro']);
});

test('two elements that show one value follow each other', () => {
  const volume = createField(20, uncontrolledPlugin());
  const [slider, box] = [createInput({ type: 'range' }), createInput({ type: 'number' })];

  volume.ref(slider);
  volume.refFor('box')(box);
  type(box, '70');
  expect([volume.value, slider.value]).toEqual([70, '70']);
});

test('a group follows a write to an item of its array, and a transient value', () => {
  const extras = createField(['egg'], uncontrolledPlugin());
  const ham = createInput({ type: 'checkbox', value: 'ham' });

  extras.ref(ham);
  extras.at(0).setValue('ham');
  expect(ham.checked).toBe(true);
  extras.setTransientValue([]);
  expect(ham.checked).toBe(false);
});

test('a form element that is bound to the root takes no part in the value', () => {
  const form = createField({ value: 'Ada' }, uncontrolledPlugin());
  const element = document.createElement('form');
  const input = element.appendChild(createInput({ name: 'value' }));

  form.ref(element);
  form.at('value').ref(input);
  type(input, 'Grace');
  expect(form.value).toEqual({ value: 'Grace' });
});

test('a custom accessor can use any element, and is not given back what it read', () => {
  const set = vi.fn(([element]: readonly Element[], value: string) => void (element!.textContent = value));
  const note = createField('Hello', uncontrolledPlugin({ get: ([element]) => element!.textContent, set }));
  const editor = document.createElement('div');

  note.ref(editor);
  editor.append(', Ada');
  editor.dispatchEvent(new Event('input'));
  expect([note.value, set.mock.calls.length]).toEqual(['Hello, Ada', 1]);
});

test('a ref that an earlier plugin assigned is still called', () => {
  const ref = vi.fn();
  const own: PluginInjector<{ ref(element: Element | null): void }> = field => void (field.ref = ref);
  const input = createInput();

  createField('Ada', [own, uncontrolledPlugin(), refPlugin()]).ref(input);
  expect([ref.mock.calls, input.value]).toEqual([[[input]], 'Ada']);
});

test('a plugin that wraps ref can pass on another element', () => {
  const inner: PluginInjector<{ ref(element: Element | null): void }> = field => {
    const { ref } = field;
    field.ref = element => ref(element?.querySelector('input') ?? null);
  };
  const name = createField('Ada', [refPlugin(), inner, uncontrolledPlugin()]);
  const label = document.createElement('label');
  const input = label.appendChild(createInput());

  name.ref(label);
  expect(name.element).toBe(input);
});

test('a wrapper of setValue is given each edit once, as a value, and decides what is written', () => {
  const given: unknown[] = [];
  const upperCasePlugin: PluginInjector = field => {
    const { setValue } = field;

    field.setValue = value => {
      given.push(value);
      setValue(String(value).toUpperCase());
    };
  };
  const code = createField({ code: 'A' }, [uncontrolledPlugin(), upperCasePlugin]).at('code');
  const input = createInput();

  code.ref(input);
  type(input, 'ab');
  expect([code.value, input.value]).toEqual(['AB', 'AB']);

  type(input, '');
  expect(given).toEqual(['ab', '']);
});

test('one field can be given an accessor of its own', () => {
  const form = createField({ start: new Date('2025-06-01'), end: '2025-06-02' }, uncontrolledPlugin());
  const [start, end] = [createInput({ type: 'date' }), createInput({ type: 'date' })];

  form.at('start').elementsValueAccessor = createElementsValueAccessor({ dateFormat: 'object' });
  form.at('start').ref(start);
  form.at('end').ref(end);
  type(start, '2026-03-04');
  type(end, '2026-03-05');

  expect(form.value).toEqual({ start: new Date('2026-03-04'), end: '2026-03-05' });
});

test('wrong arguments are refused', () => {
  const name = createField('Ada', [uncontrolledPlugin(), scrollToErrorPlugin()]);

  expect(() => uncontrolledPlugin({} as never)).toThrow('uncontrolledPlugin() expects an accessor');
  expect(() => name.ref('#name' as never)).toThrow('ref() expects an element or null, but got "#name"');
  expect(() => name.scrollToError(0.5)).toThrow('scrollToError() expects an integer index, but got 0.5');
  expect(() => name.scrollToError(0, { direction: 'up' as never })).toThrow('"ltr" or "rtl", but got "up"');
});
