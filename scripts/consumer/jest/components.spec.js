/** @jest-environment jsdom */

const { createField } = require('fieldtree');
const { mountDevtools } = require('fieldtree/devtools');
const { formPlugin } = require('fieldtree/plugins');

const createProfile = () => createField({ name: 'Ada' }, formPlugin());

test('a React input follows its field', () => {
  const { useInput } = require('fieldtree/react');
  const { act, createElement } = require('react');
  const { createRoot } = require('react-dom/client');
  const name = createProfile().at('name');
  const page = document.createElement('div');

  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  act(() => createRoot(page).render(createElement(() => createElement('input', useInput(name).input))));
  act(() => name.setValue('Grace'));

  expect(page.querySelector('input').value).toBe('Grace');
});

test('a Vue input follows its field', async () => {
  const { useInput } = require('fieldtree/vue');
  const { createApp, h, nextTick } = require('vue');
  const name = createProfile().at('name');
  const page = document.createElement('div');

  createApp({
    setup() {
      const binding = useInput(name);
      return () => h('input', binding.input);
    },
  }).mount(page);
  name.setValue('Grace');
  await nextTick();

  expect(page.querySelector('input').value).toBe('Grace');
});

test('a Solid memo follows a field', () => {
  const { useFieldState } = require('fieldtree/solid');
  const { createMemo, createRoot } = require('solid-js');
  const name = createProfile().at('name');

  const shown = createRoot(() => {
    const state = useFieldState(name);
    return createMemo(() => state.value);
  });
  name.setValue('Grace');

  expect(shown()).toBe('Grace');
});

test('the devtools come and go', () => {
  const target = document.body.appendChild(document.createElement('div'));
  const unmount = mountDevtools(createProfile(), { target });

  expect(target.childElementCount).toBe(1);
  unmount();
  expect(target.childElementCount).toBe(0);
});
