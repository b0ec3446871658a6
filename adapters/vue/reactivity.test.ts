import { createField } from 'fieldtree';
import { listPlugin, refPlugin } from 'fieldtree/plugins';
import { provideValueAccessor, useField, useFieldModel, useFieldSelector, useFieldState } from 'fieldtree/vue';
import { expect, onTestFinished, test, vi } from 'vitest';
import { defineComponent, effectScope, isProxy, nextTick, reactive, ref, useModel, watchEffect } from 'vue';
import { createWatchedForm, failOnWarnings, type } from '../testing/support.ts';
import { kit, render } from './testing/kit.ts';

const { act } = kit;

function inScope<T>(setup: () => T): T {
  const scope = effectScope();

  onTestFinished(() => scope.stop());
  return scope.run(setup)!;
}

failOnWarnings();

test('v-model binds native inputs both ways, with its modifiers', async () => {
  const form = createField({ name: 'Ada', age: 36, topics: ['maths'] });
  const { element } = render({
    setup: () => ({
      name: useFieldModel(form.at('name')),
      age: useFieldModel(form.at('age')),
      topics: useFieldModel(form.at('topics')),
    }),
    template: `
      <input v-model.trim="name"> <input v-model.number="age"> <input v-model="topics" type="checkbox" value="looms">`,
  });
  const [name, age, looms] = element.querySelectorAll('input');

  await act(() => (type(name!, ' Grace '), type(age!, '85'), looms!.click()));
  expect(form.value).toEqual({ name: 'Grace', age: 85, topics: ['maths', 'looms'] });

  await act(() => form.setValue({ name: 'Joan', age: 79, topics: [] }));
  expect([name!.value, age!.value, looms!.checked]).toEqual(['Joan', '79', false]);
});

test('v-model binds a component that knows nothing of fields, and follows a ref of the field', async () => {
  const Stepper = defineComponent({
    props: { modelValue: Number },
    emits: ['update:modelValue'],
    setup: props => ({ count: useModel(props, 'modelValue') }),
    template: '<button @click="count++">{{ count }}</button>',
  });
  const form = createField({ adults: 2, children: 0 });
  const chosen = ref(form.at('adults'));
  const { element } = render({
    components: { Stepper },
    setup: () => ({ count: useFieldModel(chosen) }),
    template: '<Stepper v-model="count" />',
  });

  await act(() => element.querySelector('button')!.click());
  expect(element.textContent).toBe('3');

  await act(() => (chosen.value = form.at('children')));
  await act(() => element.querySelector('button')!.click());
  expect([element.textContent, form.value]).toEqual(['1', { adults: 3, children: 1 }]);
});

test('a model reads what was just written, and stores a function as a value', () => {
  const format = createField<(text: string) => string>(String);
  const model = inScope(() => useFieldModel(format));

  model.value = encodeURI;

  expect([model.value, format.value]).toEqual([encodeURI, encodeURI]);
});

test('a form and a view in ref() or reactive() work, and at keeps its identities', async () => {
  const form = createField({ name: 'Ada' });
  const held = ref(form);
  const store = reactive({ form, view: inScope(() => useFieldState(form.at('name'))) });
  const { element } = render({ render: () => store.view.value });

  await act(() => held.value.at('name').setValue('Grace'));

  expect(element.textContent).toBe('Grace');
  expect(store.form.at('name')).toBe(form.at('name'));
  expect([held.value, store.form, store.view].map(isProxy)).toEqual([false, false, false]);
});

test('a getter that calls at on a list follows the order of rows', () => {
  const guests = createField(['Ada', 'Grace'], listPlugin());
  const first = inScope(() => useFieldState(() => guests.at(0)));

  guests.swap(0, 1);

  expect(first.value).toBe('Grace');
});

test.each(['view', 'selector'])('an effect that corrects a field through a %s hears its next change', async kind => {
  const code = createField('no');
  inScope(() => {
    const current = kind === 'view' ? useFieldState(code) : useFieldSelector(code, field => field.value);
    watchEffect(() => code.setValue(current.value.toUpperCase()));
  });

  for (const text of ['se', 'dk', 'fi']) {
    await act(() => code.setValue(text));
    expect(code.value).toBe(text.toUpperCase());
  }
});

test("reading the root's value once, in a handler, does not make later keystrokes assemble it", async () => {
  const readNotes = vi.fn(() => 'None');
  const form = createField({ name: '', notes: '' });
  const view = inScope(() => useFieldState(form));
  expect(view.value.name).toBe('');
  await nextTick();

  await act(() => form.setValue(Object.defineProperty({ name: '', notes: '' }, 'notes', { get: readNotes })));
  await act(() => form.at('name').setValue('A'));
  expect(readNotes).not.toHaveBeenCalled();

  expect(view.value.name).toBe('A');
  expect(readNotes).toHaveBeenCalled();
});

test('the composables work in an effect scope with no component, and end with it', () => {
  const { form, countWatchers } = createWatchedForm('Grace');
  const scope = effectScope();
  const presence = scope.run(() => useFieldSelector(form, field => field.presence))!;

  expect(scope.run(() => useField('Ada').value)).toBe('Ada');
  expect([presence.value, countWatchers()]).toEqual(['online', 1]);

  scope.stop();
  expect(countWatchers()).toBe(0);
});

test('a wrong argument is named in the error', () => {
  expect(() => useFieldModel(ref(null) as never)).toThrow('useFieldModel() expects a field, but got null');
  expect(() => useFieldSelector(createField(), 'value' as never)).toThrow('useFieldSelector() expects a function');
  expect(() => provideValueAccessor({} as never)).toThrow('provideValueAccessor() expects an accessor');
});

test("a field's ref on a component binds that component's root element", () => {
  const name = createField('Ada', refPlugin());
  const { element } = render({
    components: { Framed: { template: '<input>' } },
    setup: () => ({ name }),
    template: '<p><Framed :ref="name.ref" /></p>',
  });

  expect(name.element).toBeInstanceOf(HTMLInputElement);
  expect(name.element).toBe(element.querySelector('input'));
});
