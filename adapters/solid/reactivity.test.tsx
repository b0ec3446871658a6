/** @jsxImportSource solid-js */
import { createField } from 'fieldtree';
import { listPlugin } from 'fieldtree/plugins';
import { FieldRenderer, useFieldSelector, useFieldState } from 'fieldtree/solid';
import { createSignal, untrack } from 'solid-js';
import { expect, test } from 'vitest';
import { allowCaughtErrors, failOnWarnings, type } from '../testing/support.ts';
import { show } from './testing/show.ts';
import { createEffect, createStore, ErrorBoundary, flush } from './testing/version.ts';

failOnWarnings();

test('a form and a view in a Solid store work, and at keeps its identities', () => {
  const form = createField({ name: 'Ada' });
  const element = show(() => {
    const view = useFieldState(form.at('name'));
    const [store] = createStore({ form, view });

    expect(untrack(() => store.form).at('name')).toBe(form.at('name'));
    expect(untrack(() => store.view)).toBe(view);
    return <input value={store.view.value} onInput={event => store.form.at('name').setValue(event.target.value)} />;
  });
  const input = element.querySelector('input')!;

  type(input, 'Grace');
  expect(form.value).toEqual({ name: 'Grace' });

  form.setValue({ name: 'Joan' });
  flush();
  expect(input.value).toBe('Joan');
});

test('a method taken from a view once acts on the field that the accessor has now', () => {
  const form = createField({ home: 'Oslo', work: 'Bergen' });
  const [place, setPlace] = createSignal<'home' | 'work'>('home');
  const element = show(() => {
    const { setValue } = useFieldState(() => form.at(place()));
    return <button onClick={() => setValue('Bodø')} />;
  });

  setPlace('work');
  flush();
  element.querySelector('button')!.click();

  expect(form.value).toEqual({ home: 'Oslo', work: 'Bodø' });
});

test('an accessor that calls at on a list follows the order of rows', () => {
  const guests = createField(['Ada', 'Grace'], listPlugin());
  const element = show(() => {
    const first = useFieldState(() => guests.at(0));
    return <>{first.value}</>;
  });

  guests.swap(0, 1);
  flush();

  expect(element.textContent).toBe('Grace');
});

test("an effect that corrects the field it reads settles, and hears the field's next change", () => {
  const code = createField('no');
  show(() => {
    const view = useFieldState(code);
    createEffect(() => view.setValue(view.value.toUpperCase()));
    return null;
  });
  expect(code.value).toBe('NO');

  code.setValue('se');
  code.setValue('dk');
  flush();
  expect(code.value).toBe('DK');
});

test('an error from a selector reaches the error boundary, and not the write', () => {
  allowCaughtErrors();
  const name = createField<string | null>('Ada');

  function Initial() {
    const initial = useFieldSelector(name, field => field.value![0]);
    return <>{initial()}</>;
  }
  const element = show(() => (
    <ErrorBoundary fallback="No name">
      <Initial />
    </ErrorBoundary>
  ));
  name.setValue(null);
  flush();

  expect(element.textContent).toBe('No name');
});

test('an eagerlyUpdated FieldRenderer shows fields under its own, and keeps its elements', () => {
  const form = createField({ name: 'Ada' });
  const element = show(() => (
    <FieldRenderer field={form} eagerlyUpdated>
      {view => <output onClick={view.propagate}>{view.at('name').value}</output>}
    </FieldRenderer>
  ));
  const output = element.querySelector('output')!;

  form.at('name').setValue('Grace');
  flush();

  expect([output.textContent, output.isConnected]).toEqual(['Grace', true]);
});

test('a wrong argument is named in the error', () => {
  expect(() => show(() => useFieldState(() => null as never))).toThrow('useFieldState() expects a field, but got null');
  expect(() => show(() => useFieldSelector(createField(), 'value' as never) as never)).toThrow(
    'useFieldSelector() expects a function, but got "value"'
  );
});
