import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { solidPlugin, useField, useFieldSelector, useRule } from 'fieldtree/solid';
import { type Component, createComponent, createMemo } from 'solid-js';
import { renderToString } from 'solid-js/web';
import { expect, test } from 'vitest';
import { createCountedForm } from '../testing/nativeReadSuite.ts';
import { testOnServer } from '../testing/serverSuite.ts';
import { failOnWarnings } from '../testing/support.ts';
import { createSignUp } from '../testing/validitySuite.ts';
import * as components from './testing/components.tsx';
import { serverHtml } from './testing/serverHtml.ts';

failOnWarnings();

testOnServer(
  (name, props) => renderToString(() => createComponent(components[name] as Component<any>, props)),
  serverHtml
);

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

test('with solidPlugin, isValid starts no async check, in a render or in a memo', async () => {
  const { form, lookUp } = createSignUp(solidPlugin());

  expect(renderToString(() => `${form.isValid} ${createMemo(() => form.isValid)()}`)).toBe('false false');

  await new Promise(resolve => setTimeout(resolve));
  expect(lookUp).not.toHaveBeenCalled();
});
