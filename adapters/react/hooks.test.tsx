import { createField, errorsPlugin, type ErrorsPlugin, type Field } from 'fieldtree';
import { listPlugin } from 'fieldtree/plugins';
import { useField, useFieldSelector, useFieldState } from 'fieldtree/react';
import * as React from 'react';
import { memo, Suspense, useMemo, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { allowCaughtErrors, createWatchedForm, failOnWarnings, readPresence } from '../testing/support.ts';
import { Boundary } from './testing/Boundary.tsx';
import { Page, State, useReport } from './testing/components.tsx';
import { createKit } from './testing/kit.ts';

type Name = Field<string, ErrorsPlugin<string>>;

function shout(view: Name): string {
  return view.value.toUpperCase();
}

const Errors = memo(function Errors({ getErrors }: Pick<Name, 'getErrors'>) {
  return getErrors().join();
});

const Details = memo(function Details({ view }: { view: Name }) {
  const [isOpen, setOpen] = useState(false);

  return <button onClick={() => setOpen(true)}>{isOpen ? view.error : 'More'}</button>;
});

function Profile({ field }: { field: Name }) {
  const view = useFieldState(field);
  const length = useMemo(() => view.value.length, [view]);

  return (
    <>
      {shout(view)}|{length}|{['Dear'].map(title => `${title} ${view.value}`)}|<Errors getErrors={view.getErrors} />
    </>
  );
}

function Summary({ field }: { field: Name }) {
  return <Details view={useFieldState(field)} />;
}

function Pending(): never {
  throw new Promise(() => {});
}

failOnWarnings();

test("this file's components went through React Compiler in the compiler's project", () => {
  expect(/\$\[0\]/.test(String(Profile))).toBe(process.env.REACT_COMPILER === 'on');
});

describe.each([false, true])('with StrictMode %s', isStrict => {
  const { render, act } = createKit(isStrict);

  test('a view stays fresh in a helper, a memo, a map and a memoised child', async () => {
    const name = createField('Ada', errorsPlugin<string>());
    const { element } = render(<Profile field={name} />);

    await act(() => name.setValue('Grace'));
    await act(() => name.addError('Taken'));

    expect(element.textContent).toBe('GRACE|5|Dear Grace|Taken');
  });

  test('a property that a child first reads later, on its own render, is followed', async () => {
    const name = createField('Ada', errorsPlugin<string>());
    const { element } = render(<Summary field={name} />);

    await act(() => name.setError('Taken'));
    await act(() => element.querySelector('button')!.click());
    expect(element.textContent).toBe('Taken');

    await act(() => name.setError('Reserved'));
    expect(element.textContent).toBe('Reserved');
  });

  test('an event handler reads current state, and costs at most one more render', async () => {
    const name = createField('Ada');
    const onRender = vi.fn();
    let view!: typeof name;
    render(<State field={name} read={given => (view = given).id} onRender={onRender} />);

    await act(() => name.setValue('Grace'));
    expect(view.value).toBe('Grace');

    await act(() => name.setValue('Joan'));
    onRender.mockClear();
    await act(() => name.setValue('Mary'));

    expect(onRender).not.toHaveBeenCalled();
  });

  test('a view keeps its identity until what was read changes, and methods that write always do', async () => {
    const name = createField('Ada');
    const views: (typeof name)[] = [];
    const show = () => <State field={name} read={view => (views.push(view), view.value)} />;
    const { rerender } = render(show());

    const first = views.at(-1);
    rerender(show());
    expect(views.at(-1) === first).toBe(true);

    await act(() => name.setValue('Grace'));
    expect(views.at(-1) === first).toBe(false);
    expect(views.every(view => view.setValue === name.setValue)).toBe(true);
  });

  test('a render that is never committed subscribes to nothing', async () => {
    const { form, countWatchers } = createWatchedForm('Grace');
    const read = vi.fn(readPresence);
    const { element } = render(
      <Suspense fallback="Loading">
        <Page visitor="Ada" shared={form} read={read} />
        <Pending />
      </Suspense>
    );

    expect([element.textContent, countWatchers()]).toEqual(['Loading', 0]);
    expect(read).toHaveBeenCalled();
  });

  test.runIf('Activity' in React)('a hidden Activity is not subscribed, and catches up when shown', async () => {
    const { form, countWatchers } = createWatchedForm('Grace');
    const page = <Page visitor="Ada" shared={form} read={readPresence} />;
    const { element, rerender } = render(<React.Activity mode="visible">{page}</React.Activity>);

    rerender(<React.Activity mode="hidden">{page}</React.Activity>);
    await act(() => form.setValue('Joan'));
    expect(countWatchers()).toBe(0);

    rerender(<React.Activity mode="visible">{page}</React.Activity>);
    expect(element.textContent).toBe('Hello, Ada' + 'Joan is online'.repeat(3));
  });

  test('an inline selector keeps an equal result from one render to the next', () => {
    const tags = createField('red,green');
    const onTags = vi.fn();

    function Tags({ separator }: { separator: RegExp }) {
      const list = useFieldSelector(
        tags,
        field => field.value.split(separator),
        (a, b) => a.join() === b.join()
      );
      useReport(onTags, list);
      return null;
    }
    const { rerender } = render(<Tags separator={/,/} />);
    const [first] = onTags.mock.lastCall!;
    rerender(<Tags separator={/, ?/} />);

    expect(onTags.mock.lastCall![0]).toBe(first);
  });

  test('a selector of a row that was removed throws neither from the write nor from the page', async () => {
    const guests = createField([{ name: 'Ada' }, { name: 'Grace' }], listPlugin());

    function Guest({ index }: { index: number }) {
      return useFieldSelector(guests, list => list.value[index]!.name);
    }
    function Guests() {
      return useFieldState(guests).items.map((row, index) => <Guest key={row.id} index={index} />);
    }
    const { element } = render(<Guests />);
    await act(() => guests.remove(1));

    expect(element.textContent).toBe('Ada');
  });

  test('an error from a selector reaches the error boundary', async () => {
    allowCaughtErrors();
    const name = createField<string | null>('Ada');

    function Initial() {
      return useFieldSelector(name, field => field.value![0]);
    }
    const { element } = render(
      <Boundary>
        <Initial />
      </Boundary>
    );
    await act(() => name.setValue(null));

    expect(element.textContent).toMatch('Cannot read properties of null');
  });

  test('useField takes an accessor as an argument', () => {
    const accessor = { get: () => 'Ada', set: () => ({}) };

    function Form() {
      return useField({ name: '' }, accessor).at('name').value;
    }
    expect(render(<Form />).element.textContent).toBe('Ada');
  });

  test('a missing field is named in the error', () => {
    allowCaughtErrors();
    const { element } = render(
      <Boundary>
        <State field={undefined as never} read={String} />
      </Boundary>
    );
    expect(element.textContent).toBe('useFieldState() expects a field, but got undefined');
  });
});
