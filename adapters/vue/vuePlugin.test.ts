import { createField } from 'fieldtree';
import { formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { useField, useFieldState, useInput, useRule, vuePlugin } from 'fieldtree/vue';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test } from 'vitest';
import { computed, defineComponent, onUpdated, reactive, ref, shallowRef, watch, watchEffect } from 'vue';
import { z } from 'zod';
import type { NativeKit } from '../testing/nativeKit.ts';
import { createCountedForm, testNativeReads } from '../testing/nativeReadSuite.ts';
import { testNativeRules } from '../testing/nativeRuleSuite.ts';
import { testStores } from '../testing/storeSuite.ts';
import { failOnWarnings, type } from '../testing/support.ts';
import { render } from './testing/kit.ts';

const kit: NativeKit = {
  plugin: vuePlugin,
  useField,
  useRule,
  effect: watchEffect,
  mount(setup) {
    let result!: ReturnType<typeof setup>;
    const { unmount } = render({ setup: () => void (result = setup()), render: () => null });

    return [result, unmount];
  },
  memo(compute) {
    const memo = computed(compute);
    return () => memo.value;
  },
  state(initial) {
    const state = shallowRef(initial);
    return [() => state.value, value => (state.value = value)];
  },
  store(initial) {
    const store = reactive(initial) as typeof initial;
    return [store, edit => edit(store)];
  },
  async act(change) {
    await change?.();
    await new Promise(resolve => setTimeout(resolve));
  },
};
const { act } = kit;

failOnWarnings();

testNativeReads(kit);
testNativeRules(kit);
testStores(kit);

test('a template follows its reads, and a keystroke renders only its own row', async () => {
  const updates: string[] = [];
  const Guest = defineComponent({
    props: ['row'],
    setup(props) {
      onUpdated(() => updates.push(props.row.value));
      return { name: useInput(() => props.row) };
    },
    template: '<input v-bind="name.input"> {{ row.value }}',
  });
  const form = createField({ guests: ['Ada', 'Grace'] }, [vuePlugin(), formPlugin()]);
  const { element } = render({
    components: { Guest },
    setup() {
      onUpdated(() => updates.push('form'));
      return { form };
    },
    template: `<Guest v-for="row in form.at('guests').items" :key="row.id" :row="row" />`,
  });

  await act(() => type(element.querySelector('input')!, 'Joan'));
  expect([element.textContent, updates]).toEqual([' Joan Grace', ['Joan']]);

  await act(() => form.at('guests').remove(0));
  expect(element.textContent).toBe(' Grace');
});

test('a template leaves nothing subscribed, and its going renders no other reader', async () => {
  const { form, countWatchers } = createCountedForm(vuePlugin());
  let renders = 0;
  const first = render({ render: () => String(form.isDirty) });
  const second = render({ render: () => `${form.isDirty} ${++renders}` });

  await act(first.unmount);
  expect([second.element.textContent, countWatchers()]).toEqual(['true 1', 1]);

  await act(second.unmount);
  expect(countWatchers()).toBe(0);
});

test('a computed ref outside any component is current at once, and holds nothing while nobody watches it', async () => {
  const { form, countWatchers } = createCountedForm(vuePlugin());
  const isDirty = computed(() => form.isDirty);

  expect(isDirty.value).toBe(true);
  await act(() => {});
  expect(countWatchers()).toBe(0);

  form.reset();
  expect(isDirty.value).toBe(false);

  form.setValue('Joan');
  expect(isDirty.value).toBe(true);
});

test('a watcher outside any component goes on following', async () => {
  const name = createField('Ada', vuePlugin());
  const seen: string[] = [];
  const stop = watch(
    () => name.value,
    value => seen.push(value)
  );

  await act(() => {});
  await act(() => name.setValue('Grace'));
  await act(() => name.setValue('Joan'));
  stop();

  expect(seen).toEqual(['Grace', 'Joan']);
});

test('a rule follows a prop, and its error shows in the same component', async () => {
  const limit = ref(5);
  const Seats = defineComponent({
    props: { limit: { type: Number, required: true } },
    setup(props) {
      const seats = useField(4, [vuePlugin(), formPlugin(), rulesPlugin()]);

      seats.addRule(count => count > props.limit && `At most ${props.limit}`);
      seats.touch();
      return () => seats.error?.message ?? 'Fine';
    },
  });
  const { element } = render({ components: { Seats }, setup: () => ({ limit }), template: '<Seats :limit />' });

  await act(() => (limit.value = 3));
  expect(element.textContent).toBe('At most 3');

  await act(() => (limit.value = 4));
  expect(element.textContent).toBe('Fine');
});

test('setSchema can be the callback of a watcher', async () => {
  const limit = ref(5);
  const schema = computed(() => z.number().max(limit.value));
  const seats = createField(4, [vuePlugin(), zodPlugin(schema.value), formPlugin()]);

  kit.mount(() => watch(schema, seats.setSchema));
  expect(seats.isValid).toBe(true);
  await act(() => (limit.value = 3));

  expect(seats.isValid).toBe(false);
});

test("a view's methods follow its field, as they do without the plugin", async () => {
  const form = createField({ home: 'Oslo', work: 'Bergen' }, vuePlugin());
  const place = ref<'home' | 'work'>('home');
  const [{ setValue }] = kit.mount(() => useFieldState(() => form.at(place.value)));

  place.value = 'work';
  setValue('Bodø');

  expect(form.value).toEqual({ home: 'Oslo', work: 'Bodø' });
});

test('reactive Maps, Sets and class instances are copied as what they are', () => {
  class Money {
    amount = 5;
  }
  const store = reactive({ prices: new Map([['tea', new Money()]]), tags: new Set(['hot']), since: new Date(0) });
  const { value } = useField(store);

  store.prices.get('tea')!.amount = 6;
  store.tags.add('new');

  expect(value).toStrictEqual({ prices: new Map([['tea', new Money()]]), tags: new Set(['hot']), since: new Date(0) });
});
