import { createField } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { useFieldSelector, useReply } from 'fieldtree/react';
import { act, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, test } from 'vitest';
import { testReplies } from '../testing/replySuite.ts';
import { createContainer, disposeOnce, failOnWarnings } from '../testing/support.ts';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
failOnWarnings();

function Name({ form, reply, onText }) {
  useReply(form, reply);

  const text = useFieldSelector(form.at('name'), name => `${name.value}: ${name.error?.message ?? ''}`);

  onText(text);
  return text;
}

testReplies((form, reply) => {
  const element = createContainer();
  const root = createRoot(element);
  const texts: string[] = [];
  const render = reply =>
    root.render(
      <StrictMode>
        <Name form={form} reply={reply} onText={text => texts.push(text)} />
      </StrictMode>
    );

  act(() => render(reply));

  return {
    firstText: texts[0],
    text: () => element.textContent,
    update: async next => act(() => render(next)),
    unmount: disposeOnce(() => act(() => root.unmount())),
  };
});

test('a field that is no root of a form is refused', () => {
  for (const field of [createField({}), createField({ name: '' }, formPlugin()).at('name')]) {
    expect(() => useReply(field, null)).toThrow('useReply() expects the root field of a form that has formPlugin');
  }
});
