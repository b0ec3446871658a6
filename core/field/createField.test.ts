import { computed, effect } from '@preact/signals-core';
import { batch, callOrGet, composePlugins, createField, errorsPlugin, isEqual, naturalValueAccessor } from 'fieldtree';
import { formPlugin, listPlugin } from 'fieldtree/plugins';
import { expect, test, vi } from 'vitest';
import { isCollected } from '../../testing/gc.ts';
import { watch } from '../../testing/watch.ts';

const account = () => ({ name: 'Ada', address: { city: 'London', zip: 'N1' }, tags: ['maths'] });

test('a root field starts with its initial value and no relatives', () => {
  const form = createField(account());

  expect(form.value).toBe(form.initialValue);
  expect([form.key, form.parentField, form.children, form.path, form.isTransient]).toEqual([
    null,
    null,
    null,
    [],
    false,
  ]);
  expect(form.rootField).toBe(form);
  expect(form.valueAccessor).toBe(naturalValueAccessor);
  expect(createField().value).toBeUndefined();
});

test('a child is made on first use and is the same object after', () => {
  const form = createField(account());
  const city = form.at('address').at('city');

  expect(form.at('address').at('city')).toBe(city);
  expect([city.value, city.initialValue, city.key, city.path]).toEqual([
    'London',
    'London',
    'city',
    ['address', 'city'],
  ]);
  expect(city.parentField).toBe(form.at('address'));
  expect(form.children.map(child => child.key)).toEqual(['address']);
});

test('a write copies its ancestors and keeps the identity of all else', () => {
  const initial = account();
  const form = createField(initial);

  form.at('address').at('city').setValue('Paris');

  expect(form.value).toEqual({ ...initial, address: { city: 'Paris', zip: 'N1' } });
  expect(form.value).toBe(form.value);
  expect(form.value.tags).toBe(initial.tags);
  expect(initial).toEqual(account());
});

test('a read inside a batch sees the write before it', () => {
  const form = createField(account());

  batch(() => {
    form.at('name').setValue(name => name + ' Lovelace');
    expect(form.value.name).toBe('Ada Lovelace');
    expect(form.signal('value').value.name).toBe('Ada Lovelace');
  });
});

test('a write copies no ancestor until one is read, and then once', () => {
  const readTitle = vi.fn(() => 'Countess');
  const form = createField(
    Object.defineProperty({ first: '', last: '' }, 'title', { get: readTitle, enumerable: true })
  );

  form.at('first').setValue('Ada');
  form.at('last').setValue('Lovelace');
  expect(readTitle).not.toHaveBeenCalled();

  expect(form.value).toEqual({ first: 'Ada', last: 'Lovelace', title: 'Countess' });
  expect(readTitle).toHaveBeenCalledOnce();
});

test.each([
  ['a key named __proto__', Object.prototype, '__proto__'],
  ['a symbol key', Object.prototype, Symbol('note')],
  ['no prototype', null, 'note'],
  ['a class', class Survey {}.prototype, 'note'],
])('the copy of a wide object with %s keeps its prototype, keys and their order', (_, prototype, key) => {
  const answers = Array.from({ length: 1000 }, (_, index) => [`question${index}`, 'no']);
  const survey = Object.setPrototypeOf(Object.fromEntries([...answers, [key, { by: 'Ada' }]]), prototype);
  const form = createField(survey);

  form.at('question7').setValue('yes');

  expect(Object.getPrototypeOf(form.value)).toBe(prototype);
  expect(Reflect.ownKeys(form.value)).toEqual(Reflect.ownKeys(survey));
  expect([form.value.question7, survey.question7, form.value[key]]).toEqual(['yes', 'no', { by: 'Ada' }]);
});

test('a run of writes to one field reaches its readers, and whoever starts to listen halfway', () => {
  const form = createField(account());
  const city = form.at('address').at('city');
  const cities = watch(() => city.value);
  const previous = [];

  ['P', 'Pa', 'Pa', 'Par'].forEach(city.setValue);
  const stop = form.on('change:value', event => event.targetField === city && previous.push(event.data));
  city.setValue('Pari');
  stop();
  city.setValue('Paris');
  city.setTransientValue('Paris, Texas');
  city.setValue('Paris, France');

  expect(cities).toEqual(['London', 'P', 'Pa', 'Par', 'Pari', 'Paris', 'Paris, Texas', 'Paris, France']);
  expect(previous).toEqual(['Par']);
  expect([city.isTransient, form.value.address.city]).toEqual([false, 'Paris, France']);
});

test('an equal value wakes nobody, NaN included', () => {
  const form = createField({ price: NaN });
  const seen = watch(() => [form.value, form.at('price').value]);

  form.at('price').setValue(NaN);

  expect(seen).toHaveLength(1);
});

test('a property subscribes to that property of that field alone', () => {
  const form = createField(account());
  const names = watch(() => form.at('name').value);
  const flags = watch(() => form.at('name').isTransient);
  const cities = watch(() => form.value.address.city);

  form.at('address').at('city').setValue('Paris');
  form.at('name').setTransientValue('Grace');
  form.at('name').setTransientValue('Grace H');

  expect(names).toEqual(['Ada', 'Grace', 'Grace H']);
  expect(flags).toEqual([false, true]);
  expect(cities).toEqual(['London', 'Paris']);
});

test('a computed over an ancestor follows every write, watched or not', () => {
  const form = createField({ net: 1, tax: 1 });
  const total = computed(() => form.value.net + form.value.tax);

  expect(total.value).toBe(2);
  form.at('net').setValue(5);
  form.at('net').setValue(6);
  expect(total.value).toBe(7);
  form.at('tax').setValue(2);
  expect(total.value).toBe(8);
});

test('methods work detached, keep their identity and subscribe their caller to nothing', () => {
  const form = createField({ count: 0, other: 0 });
  const { setValue } = form.at('count');
  const runs = watch(() => setValue(count => count + form.at('other').value + 1));

  form.at('count').setValue(10);
  form.at('other').setValue(1);

  expect(runs).toHaveLength(1);
  expect(form.at('count').setValue).toBe(setValue);
});

test('a transient value is hidden from ancestors, ignores their writes, and is handed over by propagate', () => {
  const form = createField(account());
  const address = form.at('address');

  address.setTransientValue({ city: 'Oslo', zip: '0150' });
  expect([address.at('city').value, form.value.address.city]).toEqual(['Oslo', 'London']);

  form.setValue({ ...account(), address: { city: 'Rome', zip: '00100' } });
  expect([address.at('city').value, form.value.address.city]).toEqual(['Oslo', 'Rome']);

  address.propagate();
  expect([address.isTransient, form.value.address.city]).toEqual([false, 'Oslo']);
});

test('a parent keeps the last value that was written before its child went transient', () => {
  const form = createField(account());

  form.at('name').setValue('Grace');
  form.at('name').setTransientValue('Grace H');

  expect(form.value.name).toBe('Grace');
});

test('propagate stops at the next transient ancestor', () => {
  const form = createField(account());
  const address = form.at('address');

  address.setTransientValue(address.value);
  address.at('city').setTransientValue('Oslo');
  address.at('city').propagate();

  expect([address.value.city, form.value.address.city]).toEqual(['Oslo', 'London']);
});

test('0 and "0" are one field, except on Maps and with a custom accessor', () => {
  const list = createField(['a']);
  const record = createField({ 0: 'a' });
  const map = createField(new Map().set(0, 'number').set('0', 'text'));
  const custom = createField(['a'], { ...naturalValueAccessor });

  expect(list.at('0')).toBe(list.at(0));
  expect(list.at('0').key).toBe(0);
  expect(record.at('0')).toBe(record.at(0));
  expect(record.at(0).key).toBe('0');
  expect([map.at(0).value, map.at('0').value]).toEqual(['number', 'text']);
  expect(map.at(0).id).not.toBe(map.at('0').id);
  expect(custom.at(0)).not.toBe(custom.at('0'));
});

test('a key given as text becomes a number when an array arrives', () => {
  const list = createField();
  const first = list.at('0');

  list.setValue(['red']);

  expect([first.key, first.path, first.value]).toEqual([0, [0], 'red']);
});

test('fields for 0 and "0" of a Map stay in step when the value becomes an object', () => {
  const form = createField(new Map());
  const [byNumber, byText] = [form.at(0), form.at('0')];

  form.setValue({});
  byNumber.setValue('red');

  expect(byText.value).toBe('red');
});

test('ids are unique, and do not depend on the order in which fields were made', () => {
  const paths = [['a.b'], ['a', 'b'], ['a-b'], ['a_45_b'], ['a b'], [''], ['', ''], ['a', 0], ['a', 1]];
  const idsOf = order => {
    const form = createField({});
    return new Map(order.map(path => [path, path.reduce((field, key) => field.at(key), form).id]));
  };
  const ids = idsOf(paths);

  expect(new Set(ids.values()).size).toBe(paths.length);
  expect(idsOf(paths.toReversed())).toEqual(ids);
});

test('symbols and objects as keys get ids of their own', () => {
  const form = createField(new Map());

  expect(new Set([{}, {}, Symbol('a'), Symbol('a'), 0, true, 'true'].map(key => form.at(key).id)).size).toBe(7);
});

test('signal returns one cached signal for each property', () => {
  const form = createField('Ada', errorsPlugin());
  const isInvalid = form.signal('isInvalid');

  form.addError('Taken');

  expect(form.signal('isInvalid')).toBe(isInvalid);
  expect(isInvalid.value).toBe(true);
  expect(() => form.signal('valeu')).toThrow('signal() expects the name of a state property, but got "valeu"');
});

test('a write to one element of a Set shifts the others at once', () => {
  const tags = createField(new Set(['red', 'green', 'blue']));
  const [, second, third] = [tags.at(0), tags.at(1), tags.at(2)];

  tags.at(0).setValue('green');

  expect([second.value, third.value]).toEqual(['blue', undefined]);
});

test("a class's getter follows the key that it is computed from", () => {
  class Line {
    price = 2;
    get total() {
      return this.price * 10;
    }
  }
  const form = createField({ line: new Line() });
  const total = form.at('line').at('total');

  form.at('line').at('price').setValue(3);

  expect(total.value).toBe(30);
  expect(form.value.line).toBeInstanceOf(Line);
});

test('an accessor that throws leaves the form as it was', () => {
  const accessor = {
    get: naturalValueAccessor.get,
    set: () => {
      throw new Error('Frozen');
    },
  };
  const form = createField({ name: 'Ada' }, accessor);

  form.at('name').setTransientValue('Grace');
  expect(() => form.at('name').setValue('Alan')).toThrow('Frozen');
  expect([form.value.name, form.at('name').value, form.at('name').isTransient]).toEqual(['Ada', 'Grace', true]);
});

test('fields nest 256 deep, also in a cyclic value, and no deeper', () => {
  const loop = {};
  loop.next = loop;
  let field = createField(loop);

  for (let depth = 0; depth < 256; depth++) {
    field = field.at('next');
  }
  field.setValue('end');

  expect(field.path).toHaveLength(256);
  expect(field.initialValue).toBe(loop);
  expect(field.rootField.value).not.toBe(loop);
  expect(() => field.at('next')).toThrow(new RangeError('at(): fields nest at most 256 deep'));
});

test('mistakes get an error that names the call and the cause', () => {
  const form = createField(account());

  expect(() => (form.value = account())).toThrow(/field.value is read-only.*setValue/);
  expect(() => form.at(undefined)).toThrow('at() expects a key, but got undefined');
  expect(() => form.on('*')).toThrow('on() expects a function, but got undefined');
  expect(() => createField({}, [errorsPlugin(), null])).toThrow(
    'createField() expects a plugin, such as zodPlugin(schema), but got null'
  );
  expect(() => createField({}, [formPlugin])).toThrow('pass formPlugin(), not formPlugin');
  expect(() => createField({}, composePlugins(errorsPlugin(), listPlugin))).toThrow('A plugin must be called');
  expect(() => createField({}, [], {})).toThrow('createField() expects an accessor');
  expect(form.children).toBeNull();
});

test('a runaway cycle of effects leaves parent and child in agreement', () => {
  const form = createField({ count: 0 });
  const count = form.at('count');
  const stop = effect(() => void (count.value > 0 && count.setValue(count.value + 1)));

  expect(() => count.setValue(1)).toThrow('Cycle detected');
  stop();

  expect(form.value.count).toBe(count.value);

  const seen = watch(() => count.value);
  count.setValue(seen[0] - 1);
  expect(seen).toHaveLength(2);
});

test('an unreferenced form is collected', async () => {
  const ref = await (async () => {
    const form = createField(account(), formPlugin());

    form.on('*', () => {});
    watch(() => form.at('name').value);
    form.at('name').setValue('Grace');
    await form.submit(() => {});
    return new WeakRef(form);
  })();

  expect(await isCollected(ref)).toBe(true);
});

test('isEqual is SameValueZero, and callOrGet calls only functions', () => {
  expect([isEqual(NaN, NaN), isEqual(0, -0), isEqual({}, {})]).toEqual([true, true, false]);
  expect([callOrGet(1), callOrGet(() => 2), callOrGet(n => n + 1, 2)]).toEqual([1, 2, 3]);
});
