import { useField, useFieldSelector } from 'fieldtree/vue';
import { expect, test } from 'vitest';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { testOnServer } from '../testing/serverSuite.ts';
import { failOnWarnings } from '../testing/support.ts';
import { Page } from './testing/components.ts';

failOnWarnings();

testOnServer(props => renderToString(createSSRApp(Page, props)), `${import.meta.dirname}/testing/page.html.snap`);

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
