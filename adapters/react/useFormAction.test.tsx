import { createField } from 'fieldtree';
import { formPlugin, persistDraft } from 'fieldtree/plugins';
import { useFormAction, useInput } from 'fieldtree/react';
import { readForm } from 'fieldtree/server';
import { zodPlugin } from 'fieldtree/zod';
import { act, StrictMode } from 'react';
import * as ReactDom from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { allowCaughtErrors, createContainer, failOnWarnings, type } from '../testing/support.ts';
import { Boundary } from './testing/Boundary.tsx';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
failOnWarnings();

const isReact18 = process.env.REACT_MAJOR === '18';
const schema = z.object({ id: z.number(), email: z.email('Not an email') });

function Profile({ form, action, children }) {
  const props = useFormAction(form, action);
  const email = useInput(form.at('email'));

  return (
    <form {...props}>
      <input {...email.input} />
      <span {...email.message}>{email.error?.message}</span>
      <input type="hidden" name="csrf" value="abc" />
      <button name="intent" value="publish" />
      {children}
    </form>
  );
}

function mount(action, children?) {
  const form = createField({ id: 7, email: 'ada@example.com' }, [formPlugin(), zodPlugin(schema)]);
  const element = createContainer();
  const root = createRoot(element);

  act(() =>
    root.render(
      <StrictMode>
        <Boundary>
          <Profile form={form} action={action} children={children} />
        </Boundary>
      </StrictMode>
    )
  );
  onTestFinished(() => act(() => root.unmount()));

  const input = element.querySelector('input')!;
  const press = (index = 0) => act(async () => element.querySelectorAll('button')[index].click());

  return { form, element, input, press, enter: (text: string) => act(() => type(input, text)) };
}

test('invalid values never leave', async () => {
  const action = vi.fn();
  const { element, input, enter, press } = mount(action);

  enter('ada');
  await press();

  expect(action).not.toHaveBeenCalled();
  expect(element.textContent).toBe('Not an email');
  expect(document.activeElement).toBe(input);
});

test('the action gets its last result, the whole value, the button and the controls of no field', async () => {
  const action = vi.fn(async (_previous, _data) => 'saved');
  const { form, press } = mount(action);

  await press();
  await press();

  expect(action.mock.calls.map(([previous]) => previous)).toEqual([undefined, 'saved']);
  expect([...action.mock.calls[0][1]].join(' ')).toBe('id,7 email,ada@example.com csrf,abc intent,publish');
  expect(form.isSubmitted).toBe(true);
});

test('the errors of a reply show and take the focus, and what was typed stays', async () => {
  const { form, element, input, enter, press } = mount(async (_previous, data) =>
    (await readForm(data, schema)).reply([{ path: ['email'], message: 'In use' }])
  );
  enter('grace@example.com');
  await press();

  expect([element.textContent, input.value, form.isSubmitted]).toEqual(['In use', 'grace@example.com', false]);
  expect(document.activeElement).toBe(input);
});

test.skipIf(isReact18)('useFormStatus is pending until the action answers', async () => {
  const Status = () => (ReactDom.useFormStatus().pending ? 'Saving' : null);
  let answer: () => void;
  const { element, press } = mount(() => new Promise<void>(resolve => (answer = resolve)), <Status />);

  await press();
  expect(element.textContent).toBe('Saving');

  await act(async () => answer());
  expect(element.textContent).toBe('');
});

test.skipIf(isReact18)('a button with an action of its own runs that, whatever the values', async () => {
  const [save, remove] = [vi.fn(), vi.fn()];
  const { enter, press } = mount(save, <button formAction={remove} />);

  enter('ada');
  await press(1);

  expect([save.mock.calls.length, remove.mock.calls.length]).toEqual([0, 1]);
});

test.skipIf(isReact18).each([
  ['An error', undefined, 1],
  ['A redirect', 'NEXT_REDIRECT;push;/saved;307;', 0],
])('%s reaches the boundary, and only a redirect clears the draft', async (message, digest, draftsLeft) => {
  const { form, element, enter, press } = mount(() => Promise.reject(Object.assign(new Error(message), { digest })));
  const draft = persistDraft(form, { key: 'profile', storage: sessionStorage });

  onTestFinished(() => (draft.stop(), sessionStorage.clear()));
  allowCaughtErrors();
  enter('grace@example.com');
  draft.flush();
  await press();

  expect(element.textContent).toContain(message);
  expect(sessionStorage.length).toBe(draftsLeft);
});
