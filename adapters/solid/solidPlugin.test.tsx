/** @jsxImportSource solid-js */
import { createField } from 'fieldtree';
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { solidPlugin, useControl, useField, useRule } from 'fieldtree/solid';
import { createMemo, createSignal, For, Show } from 'solid-js';
import { expect, test } from 'vitest';
import type { NativeKit } from '../testing/nativeKit.ts';
import { testNativeReads } from '../testing/nativeReadSuite.ts';
import { testNativeRules } from '../testing/nativeRuleSuite.ts';
import { testStores } from '../testing/storeSuite.ts';
import { failOnWarnings, type } from '../testing/support.ts';
import { show } from './testing/show.ts';
import { createDraftStore, createEffect, flush } from './testing/version.ts';

const kit: NativeKit = {
  plugin: solidPlugin,
  useField,
  useRule,
  effect: run => createEffect(() => void run()),
  memo: compute => createMemo(compute),
  store: createDraftStore,
  mount(setup) {
    let result!: ReturnType<typeof setup>;

    function Component() {
      result = setup();
      return null;
    }
    const { unmount } = show(() => <Component />);

    return [result, unmount];
  },
  state(initial) {
    const [get, set] = createSignal(initial);
    return [get, value => set(() => value)];
  },
  async act(change) {
    await change?.();
    flush();
  },
};
const { act } = kit;

failOnWarnings();

testNativeReads(kit);
testNativeRules(kit);
testStores(kit);

test('JSX follows its reads, and rows keep their elements when they move', async () => {
  const guests = createField(['Ada', 'Grace'], [solidPlugin(), formPlugin()]);
  const element = show(() => <For each={guests.items}>{row => <p>{`${row.key}:${row.value} `}</p>}</For>);
  const first = element.querySelector('p');

  await act(() => guests.swap(0, 1));
  await act(() => guests.at(1).setValue('Joan'));

  expect(element.textContent).toBe('0:Grace 1:Joan ');
  expect(element.querySelectorAll('p')[1]).toBe(first);
});

test('a form that appears because a field changed follows props in its rule', async () => {
  const limit = createField(0, solidPlugin());

  function Seats(props: { limit: number }) {
    const seats = useField(4, [solidPlugin(), formPlugin(), rulesPlugin()]);

    seats.addRule(count => count > props.limit && `At most ${props.limit}`);
    seats.touch();
    return <>{seats.error?.message ?? 'Fine'}</>;
  }
  const element = show(() => (
    <Show when={limit.value}>
      <Seats limit={limit.value} />
    </Show>
  ));

  for (const [value, text] of [
    [3, 'At most 3'],
    [4, 'Fine'],
    [2, 'At most 2'],
  ] as const) {
    await act(() => limit.setValue(value));
    expect(element.textContent).toBe(text);
  }
});

test('useControl gives ARIA states that an element can take as they are', async () => {
  const form = createField({ city: '' }, formPlugin());

  function City() {
    const { control } = useControl(form.at('city'));
    return <input aria-invalid={control['aria-invalid']} />;
  }
  const input = show(() => <City />).querySelector('input')!;

  expect(input.getAttribute('aria-invalid')).toBe('false');

  await act(() => form.at('city').addError({ message: 'Name a city' }));
  expect(input.getAttribute('aria-invalid')).toBe('true');
});

test('useControl binds a component both ways, and follows its accessor', async () => {
  const form = createField({ home: 'Oslo', work: 'Bergen' }, formPlugin());
  const [place, setPlace] = createSignal<'home' | 'work'>('home');

  function Box(props: { value: string; ref(element: Element): void; onChange(value: string): void }) {
    return <input ref={props.ref} value={props.value} onInput={event => props.onChange(event.target.value)} />;
  }
  function Place() {
    const { control } = useControl(() => form.at(place()));
    return <Box {...control} />;
  }
  const element = show(() => <Place />);
  const input = element.querySelector('input')!;

  await act(() => setPlace('work'));
  expect([input.value, form.at('work').element, form.at('home').element]).toEqual(['Bergen', input, null]);

  await act(() => type(input, 'Bodø'));
  expect(form.value).toEqual({ home: 'Oslo', work: 'Bodø' });

  await act(element.unmount);
  expect(form.at('work').element).toBe(null);
});
