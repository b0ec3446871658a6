import { createField } from 'fieldtree';
import { formPlugin, historyPlugin } from 'fieldtree/plugins';
import { useFieldModel } from 'fieldtree/vue';
import { expect, test, vi } from 'vitest';
import { computed, reactive, watch } from 'vue';
import { failOnWarnings, type } from '../testing/support.ts';
import { kit, render } from './testing/kit.ts';

const { act } = kit;

function createModel<T>(initial: T) {
  const field = createField(initial, [formPlugin(), historyPlugin()]);
  return { field, model: useFieldModel(field, { deep: true }) };
}

failOnWarnings();

test('v-model on a key is an edit of that key, and leaves the baseline alone', async () => {
  const { field, model } = createModel(Object.freeze({ city: 'Oslo', topics: ['maths'] }));
  const { element } = render({
    setup: () => ({ address: model }),
    template: `<input v-model="address.city"> <input v-model="address.topics" type="checkbox" value="looms">`,
  });
  const [city, looms] = element.querySelectorAll('input');

  await act(() => type(city!, 'Rome'));
  expect([field.getDirtyValue(), field.initialValue.city]).toEqual([{ city: 'Rome' }, 'Oslo']);

  await act(() => looms!.click());
  expect(field.value.topics).toEqual(['maths', 'looms']);

  await act(field.reset);
  expect([city!.value, looms!.checked]).toEqual(['Oslo', false]);
});

test('each method of an array is one edit', () => {
  const { field, model } = createModel(['c', 'a']);
  const onChange = vi.fn();

  field.on('change:value', event => event.targetField === field && onChange(field.value.join('')));

  expect(model.value.push('b', 'd')).toBe(4);
  model.value.sort();
  expect(model.value.splice(1, 2)).toEqual(['b', 'c']);
  model.value.length = 1;
  model.value[1] = 'z';

  expect(onChange.mock.calls.flat()).toEqual(['cabd', 'abcd', 'ad', 'a', 'az']);
  expect(field.initialValue).toEqual(['c', 'a']);
});

test('rows in v-for write through, and no proxy gets into the value', async () => {
  const rows = [{ name: 'Ada' }, { name: 'Grace' }, { name: 'Joan' }];
  const { field, model } = createModel(rows);
  const { element } = render({ setup: () => ({ model }), template: '<input v-for="row in model" v-model="row.name">' });

  await act(() => type(element.querySelector('input')!, 'Ada L.'));
  await act(() => (model.value = model.value.filter(row => row.name !== 'Grace')));

  expect(structuredClone(field.value)).toEqual([{ name: 'Ada L.' }, { name: 'Joan' }]);
  expect(field.value[1]).toBe(rows[2]);
  expect([...element.querySelectorAll('input')].map(input => input.value)).toEqual(['Ada L.', 'Joan']);
});

test('an object that is held stays with its row, and sees its own edits', () => {
  const { field, model } = createModel([{ name: 'Ada', age: 36 }]);
  const ada = model.value[0]!;

  ada.age++;
  field.insert(0, { name: 'Grace', age: 85 });
  ada.age++;

  expect(field.value.map(row => row.age)).toEqual([85, 38]);
  expect([model.value.indexOf(ada), model.value.includes(field.value[0]!)]).toEqual([1, true]);
});

test('two rows can be swapped by assignment, after which the old objects refuse edits', () => {
  const { field, model } = createModel([{ name: 'Ada' }, { name: 'Grace' }]);
  const [first, second] = model.value;

  model.value[0] = second!;
  model.value[1] = first!;

  expect(field.value).toEqual([{ name: 'Grace' }, { name: 'Ada' }]);
  expect(() => (first!.name = 'Joan')).toThrow('has been replaced or moved');
});

test('keys can be added and deleted, in Maps and Sets too', () => {
  const initial = {
    notes: { a: 1 } as Record<string, number>,
    prices: new Map([['tea', { net: 2 }]]),
    tags: new Set([1]),
  };
  const { field, model } = createModel(structuredClone(initial));

  model.value.notes.b = 2;
  delete model.value.notes.a;
  model.value.prices.get('tea')!.net = 3;
  model.value.prices.set('cake', { net: 4 });
  model.value.prices.forEach(price => price.net++);
  model.value.tags.add(2).delete(1);

  expect(field.value.notes).toStrictEqual({ b: 2 });
  expect(Object.fromEntries(field.value.prices)).toEqual({ tea: { net: 4 }, cake: { net: 5 } });
  expect([[...model.value.tags], model.value.prices.size]).toEqual([[2], 2]);
  expect(field.initialValue).toEqual(initial);
});

test('Vue follows the model, in a watcher and inside reactive()', async () => {
  const { field, model } = createModel({ address: { city: 'Oslo' } });
  const held = reactive({ address: model.value.address });
  const text = computed(() => JSON.stringify(model.value));
  const onChange = vi.fn();
  const stop = watch(model, onChange);

  await act(() => (held.address.city = 'Rome'));
  expect(text.value).toBe('{"address":{"city":"Rome"}}');

  await act(field.undo);
  expect([held.address.city, onChange.mock.calls.length]).toEqual(['Oslo', 2]);
  stop();
});
