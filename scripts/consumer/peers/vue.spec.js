import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { useField, useInput, useRule, vuePlugin } from 'fieldtree/vue';
import { expect, test } from 'vitest';
import { createApp, h, ref } from 'vue';
import { createPage, type } from './page.js';

test('with vuePlugin, a render follows fields and rules follow refs', async () => {
  const limit = ref(10);

  function setup() {
    const form = useField({ name: 'Ada' }, [vuePlugin(), formPlugin({ validateOn: 'change' }), rulesPlugin()]);
    const name = useInput(form.at('name'));

    useRule(form.at('name'), text => text.length > limit.value && 'Too long');
    return () => h('p', [h('input', name.input), form.at('name').error?.message ?? form.at('name').value]);
  }
  const page = createPage();
  createApp({ setup }).mount(page);
  expect(page.querySelector('input').value).toBe('Ada');

  type(page.querySelector('input'), 'Grace');
  await expect.poll(() => page.textContent).toBe('Grace');
  limit.value = 3;
  await expect.poll(() => page.textContent).toBe('Too long');
});
