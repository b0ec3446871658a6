import '@preact/signals-react';
import { useSignals } from '@preact/signals-react/runtime';
import { createField, type Field } from 'fieldtree';
import { FieldRenderer, useFieldState } from 'fieldtree/react';
import { expect, test, vi } from 'vitest';
import { failOnWarnings } from '../testing/support.ts';
import { useReport } from './testing/components.tsx';
import { createKit } from './testing/kit.ts';

const { render, act } = createKit(false);

failOnWarnings();

test('a component that calls useSignals follows the properties that it reads', async () => {
  const form = createField({ name: 'Ada', city: 'Oslo' });
  const onRender = vi.fn();

  function Name({ field }: { field: Field<string> }) {
    'use no memo';
    useSignals();
    useReport(onRender);
    return field.value;
  }
  const { element } = render(<Name field={form.at('name')} />);

  await act(() => form.at('name').setValue('Grace'));
  await act(() => form.at('city').setValue('Bergen'));

  expect(element.textContent).toBe('Grace');
  expect(onRender).toHaveBeenCalledTimes(2);
});

test("a field's signal in JSX updates its text with no render of the component", async () => {
  const name = createField('Ada');
  const onRender = vi.fn();

  function Greeting() {
    useReport(onRender);
    return <p>Hello, {name.signal('value')}</p>;
  }
  const { element } = render(<Greeting />);

  await act(() => name.setValue('Grace'));

  expect(element.textContent).toBe('Hello, Grace');
  expect(onRender).toHaveBeenCalledTimes(1);
});

test('FieldRenderer and useFieldState work under a component that calls useSignals', async () => {
  const form = createField({ title: 'Dr', name: 'Ada', city: 'Oslo' });
  const onRender = vi.fn();

  function City() {
    return useFieldState(form.at('city')).value;
  }
  function Card() {
    'use no memo';
    useSignals();
    useReport(onRender);

    return (
      <>
        {form.at('title').value} <FieldRenderer field={form.at('name')}>{name => name.value}</FieldRenderer> <City />
      </>
    );
  }
  const { element } = render(<Card />);

  await act(() => form.at('name').setValue('Grace'));
  expect(onRender).toHaveBeenCalledTimes(1);

  await act(() => form.at('city').setValue('Bergen'));
  await act(() => form.at('title').setValue('Prof'));
  expect(element.textContent).toBe('Prof Grace Bergen');
});
