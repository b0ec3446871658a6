import { useSignals } from '@preact/signals-react/runtime';
import { createField } from 'fieldtree';
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { useField, useInput, useRule } from 'fieldtree/react';
import { createElement as h, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, test } from 'vitest';
import { createPage, type } from './page.js';

test('typing shows and clears an error', async () => {
  function Profile() {
    const name = useField({ name: 'Ada' }, [formPlugin({ validateOn: 'change' }), rulesPlugin()]).at('name');
    const { input, error } = useInput(name);

    useRule(name, text => !text && 'Required');
    return h('p', null, h('input', input), error?.message ?? 'Fine');
  }
  const page = createPage();
  createRoot(page).render(h(StrictMode, null, h(Profile)));
  await expect.poll(() => page.textContent).toBe('Fine');

  type(page.querySelector('input'), '');
  await expect.poll(() => page.textContent).toBe('Required');
  type(page.querySelector('input'), 'Grace');
  await expect.poll(() => page.textContent).toBe('Fine');
});

test('useSignals follows a field with no hook', async () => {
  const name = createField('Ada');

  function Name() {
    useSignals();
    return name.value;
  }
  const page = createPage();
  createRoot(page).render(h(Name));
  await expect.poll(() => page.textContent).toBe('Ada');

  name.setValue('Grace');
  await expect.poll(() => page.textContent).toBe('Grace');
});
