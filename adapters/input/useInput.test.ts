import { createField } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { useInput } from 'fieldtree/vue';
import { expect, onTestFinished, test } from 'vitest';
import { type Component, createApp, defineComponent, effectScope, h, nextTick, ref } from 'vue';

function mount(component: Component): HTMLElement {
  const container = document.body.appendChild(document.createElement('div'));
  const app = createApp(component);

  app.mount(container);
  onTestFinished(() => (app.unmount(), container.remove()));
  return container;
}

function type(input: HTMLInputElement, text: string): void {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

test.each([
  [[{ value: 'Ada' }], 'useInput() expects a field'],
  [[createField(''), 'email'], 'useInput() expects an object of options, but got "email"'],
  [[createField(''), { type: 7 }], 'useInput() expects the type of an input, but got 7'],
  [[createField(''), { type: 'radio' }], 'useInput() expects the value that a radio stands for'],
  [[createField(''), { dateFormat: 'local' }], 'useInput() expects a dateFormat of'],
])('wrong arguments get an error that names the call and the cause: %#', (args, message) => {
  expect(() => effectScope().run(() => Reflect.apply(useInput, undefined, args))).toThrow(message);
});

test('a handler that is given a value in place of an event says so, and changes nothing', () => {
  const name = createField('Ada');
  const { input } = effectScope().run(() => useInput(name))!;

  expect(() => input.onChange('Grace' as never)).toThrow('expects the event of an input, select or textarea');
  expect(name.value).toBe('Ada');
});

test('a component that wraps its input is bound through its props and events', async () => {
  const name = createField('Ada', formPlugin());
  const Framed = defineComponent({
    props: ['value'],
    setup: props => () => h('div', h('input', { value: props.value })),
  });
  const container = mount({
    setup() {
      const bound = useInput(name);
      return () => h(Framed, { ...bound.input });
    },
  });
  const input = container.querySelector('input')!;

  type(input, 'Grace');
  input.dispatchEvent(new FocusEvent('blur'));
  expect([name.value, name.isTouched]).toEqual(['Grace', true]);

  await nextTick();
  name.reset();
  await nextTick();
  expect(input.value).toBe('Ada');
});

test('an input that is hidden and shown again is bound afresh', async () => {
  const name = createField('Ada', formPlugin());
  const isShown = ref(true);
  const container = mount({
    setup() {
      const bound = useInput(name);
      return () => isShown.value && h('input', bound.input);
    },
  });

  isShown.value = false;
  await nextTick();
  expect(name.element).toBe(null);

  name.setValue('Grace');
  isShown.value = true;
  await nextTick();
  expect(name.element).toBe(container.querySelector('input'));
  expect(container.querySelector('input')!.value).toBe('Grace');
});
