import { createField } from 'fieldtree';
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { useField, useFieldSelector, useRule, vuePlugin } from 'fieldtree/vue';
import { expect, test, vi } from 'vitest';
import { computed, createSSRApp, ref } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { createCountedForm } from '../testing/nativeReadSuite.ts';
import { testOnServer } from '../testing/serverSuite.ts';
import { failOnWarnings } from '../testing/support.ts';
import { createSignUp } from '../testing/validitySuite.ts';
import * as components from './testing/components.ts';

failOnWarnings();

testOnServer(
  (name, props) => renderToString(createSSRApp(components[name], { ...props })),
  `${import.meta.dirname}/testing/page.html.snap`
);

test('a selector that was read already shows what an async setup then loads', async () => {
  const app = createSSRApp({
    async setup() {
      const name = useField('');
      const upperCase = useFieldSelector(name, field => field.value.toUpperCase());

      name.setValue(upperCase.value || (await Promise.resolve('Ada')));
      return () => upperCase.value;
    },
  });
  expect(await renderToString(app)).toBe('ADA');
});

test('with vuePlugin, a computed ref is current in the HTML, and leaves nothing subscribed', async () => {
  const { form, countWatchers } = createCountedForm(vuePlugin());
  const app = createSSRApp({
    setup() {
      const isDirty = computed(() => form.isDirty);

      if (isDirty.value) {
        form.setValue('Ada');
      }
      return () => `${form.value} ${isDirty.value}`;
    },
  });
  expect(await renderToString(app)).toBe('Ada false');

  form.setValue('Joan');
  await new Promise(resolve => setTimeout(resolve));
  expect(countWatchers()).toBe(0);
});

test('rules count in the HTML, and are gone from shared state once it is made', async () => {
  const limit = ref(3);
  const shared = createField(4, [formPlugin(), rulesPlugin()]);
  const rule = vi.fn((count: number) => count > limit.value && 'Too many');
  const app = createSSRApp({
    setup() {
      const own = useField(4, [vuePlugin(), formPlugin(), rulesPlugin()]);

      own.addRule(rule);
      useRule(shared, rule);
      return () => `${own.validate()} ${shared.validate()}`;
    },
  });
  expect(await renderToString(app)).toBe('false false');

  rule.mockClear();
  limit.value = 2;
  expect([shared.validate(), rule.mock.calls]).toEqual([true, []]);
});

test('with vuePlugin, isValid starts no async check, in a render or in a computed ref', async () => {
  const { form, lookUp } = createSignUp(vuePlugin());
  const app = createSSRApp({
    setup() {
      const canSave = computed(() => form.isValid);

      return () => `${form.isValid} ${canSave.value}`;
    },
  });
  expect(await renderToString(app)).toBe('false false');

  await new Promise(resolve => setTimeout(resolve));
  expect(lookUp).not.toHaveBeenCalled();
});
