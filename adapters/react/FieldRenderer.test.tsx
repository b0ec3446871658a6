import { signal } from '@preact/signals-core';
import { createField, dispatchEvents, type Field, type PluginInjector } from 'fieldtree';
import { FieldRenderer } from 'fieldtree/react';
import { Suspense, useEffect } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { allowCaughtErrors, createWatchedForm, failOnWarnings, readPresence } from '../testing/support.ts';
import { Boundary } from './testing/Boundary.tsx';
import { createKit } from './testing/kit.ts';

failOnWarnings();

describe.each([false, true])('with StrictMode %s', isStrict => {
  const { render, act, rendersPerUpdate } = createKit(isStrict);

  test('the function gets the field itself, and follows any field or signal that it reads', async () => {
    const form = createField({ price: 10, quantity: 2 });
    const currency = signal('EUR');
    const total = vi.fn((order: typeof form) => `${order.at('price').value * form.at('quantity').value} ${currency}`);
    const { element } = render(<FieldRenderer field={form}>{total}</FieldRenderer>);

    await act(() => form.at('quantity').setValue(3));
    await act(() => (currency.value = 'NOK'));

    expect(element.textContent).toBe('30 NOK');
    expect(total.mock.lastCall![0]).toBe(form);
  });

  test("an event that starts at the field shows a Roqueform-style plugin's plain state", async () => {
    const starPlugin: PluginInjector<{ stars: number; star(): void }> = field => {
      field.stars = 0;
      field.star = () => {
        dispatchEvents([{ type: 'change:stars', targetField: field, originField: field, data: field.stars++ }]);
      };
    };
    const post = createField('', starPlugin);
    const { element } = render(<FieldRenderer field={post}>{field => field.stars}</FieldRenderer>);

    await act(post.star);
    await act(post.star);

    expect(element.textContent).toBe('2');
  });

  test('a nested renderer, a child component and a sibling add nothing to what the outer one follows', async () => {
    const form = createField({ name: 'Ada', city: 'Oslo' });
    const City = () => form.at('city').value;
    const outer = vi.fn(() => (
      <>
        <FieldRenderer field={form.at('name')}>{name => name.value}</FieldRenderer>
        <City />
      </>
    ));
    const { element } = render(
      <>
        <FieldRenderer field={form}>{outer}</FieldRenderer>
        <City />
      </>
    );
    await act(() => form.at('name').setValue('Grace'));
    await act(() => form.at('city').setValue('Bergen'));

    expect(element.textContent).toBe('GraceOsloOslo');
    expect(outer).toHaveBeenCalledTimes(rendersPerUpdate);
  });

  test('a function that changes what it has just read runs again', () => {
    const form = createField({ name: 'Ada' });
    const { element } = render(
      <FieldRenderer field={form}>{form => `${form.children?.length ?? 0} ${form.at('name').value}`}</FieldRenderer>
    );
    expect(element.textContent).toBe('1 Ada');
  });

  test('a function that throws reaches the boundary, and leaves signals working', async () => {
    allowCaughtErrors();
    const { form, countWatchers } = createWatchedForm('Grace');

    function show(field: typeof form): string {
      if (readPresence(field).startsWith('Nobody')) {
        throw new Error('Unknown user');
      }
      return field.value;
    }
    const { element } = render(
      <>
        <Boundary>
          <FieldRenderer field={form}>{show}</FieldRenderer>
        </Boundary>
        <FieldRenderer field={form}>{field => `: ${field.value}`}</FieldRenderer>
      </>
    );
    await act(() => form.setValue('Nobody'));
    await act(() => form.setValue('Joan'));

    expect([element.textContent, countWatchers()]).toEqual(['Unknown user: Joan', 0]);
  });

  test('a function that suspends is subscribed only once it has been shown', async () => {
    const { form, countWatchers } = createWatchedForm('Grace');
    let load!: () => void;
    let loading: Promise<unknown> | null = new Promise<void>(resolve => (load = resolve)).then(() => (loading = null));

    function show(field: typeof form): string {
      const text = readPresence(field);

      if (loading) {
        throw loading;
      }
      return text;
    }
    const { element } = render(
      <Suspense fallback="Loading">
        <FieldRenderer field={form}>{show}</FieldRenderer>
      </Suspense>
    );
    expect([element.textContent, countWatchers()]).toEqual(['Loading', 0]);

    await act(() => (load(), loading));
    await act(() => form.setValue('Joan'));
    expect([element.textContent, countWatchers()]).toEqual(['Joan is online', 1]);
  });

  test('onChange hears what a child writes as it mounts', () => {
    const onChange = vi.fn();

    function Prefill({ field }: { field: Field<string> }) {
      useEffect(() => field.setValue('Ada'), [field]);
      return null;
    }
    render(
      <FieldRenderer field={createField('')} onChange={onChange}>
        {field => <Prefill field={field} />}
      </FieldRenderer>
    );
    expect(onChange.mock.calls).toEqual([['Ada']]);
  });
});
