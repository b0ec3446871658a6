import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { solidPlugin, useField, useFieldSelector, useRule } from 'fieldtree/solid';
import { createComponent } from 'solid-js';
import { renderToString } from 'solid-js/web';
import { expect, test } from 'vitest';
import { createCountedForm } from '../testing/nativeReadSuite.ts';
import { testOnServer } from '../testing/serverSuite.ts';
import { failOnWarnings } from '../testing/support.ts';
import { Page } from './testing/components.tsx';
import { serverHtml } from './testing/serverHtml.ts';

failOnWarnings();

testOnServer(props => renderToString(() => createComponent(Page, props)), serverHtml);

test('a selector shows a write that the component makes after it', () => {
  const html = renderToString(() => {
    const name = useField('');
    const upperCase = useFieldSelector(name, field => field.value.toUpperCase());

    name.setValue('Ada');
    return upperCase();
  });
  expect(html).toBe('ADA');
});

test('with solidPlugin, reads and rules work, and nothing is subscribed', () => {
  const { form, countWatchers } = createCountedForm(solidPlugin());
  const html = renderToString(() => {
    const seats = useField(4, [solidPlugin(), formPlugin(), rulesPlugin()]);

    useRule(seats, count => count > 3 && 'Too many');
    return `${form.isDirty} ${seats.validate()}`;
  });
  expect([html, countWatchers()]).toEqual(['true false', 0]);
});
