import { createField, naturalValueAccessor } from 'fieldtree';
import { expect, test } from 'vitest';

const { get, set } = naturalValueAccessor;

test('a missing container becomes an array for an index given as a number, else an object', () => {
  expect(set(undefined, 0, 'a')).toEqual(['a']);
  expect(set(null, '0', 'a')).toEqual({ 0: 'a' });
  expect(set('text', -1, 'a')).toEqual({ '-1': 'a' });
});

test.each([new Date(), /a/, new File([], 'a.png'), Object('abc'), Object(1n)])('%s is a leaf', leaf => {
  expect(['length', 'name', 'source', 0].map(key => get(leaf, key))).toEqual(new Array(4).fill(undefined));
  expect(set(leaf, 'city', 'Oslo')).toStrictEqual({ city: 'Oslo' });
});

test('an array has only indexes', () => {
  const list = ['a'];

  expect([get(list, '0'), get(list, 'length')]).toEqual(['a', undefined]);
  expect(set(list, '1', 'b')).toEqual(['a', 'b']);
  expect(set(list, 'length', 0)).toBe(list);
});

test('a copy keeps its prototype, or its lack of one', () => {
  class Point {
    x = 1;
  }
  expect(set(new Point(), 'x', 2)).toBeInstanceOf(Point);
  expect(Object.getPrototypeOf(set(Object.create(null), 'x', 2))).toBeNull();
});

test('Map-likes go by key and are copied', () => {
  const map = new Map([['a', 1]]);
  const query = new URLSearchParams('page=1');

  expect(set(map, 'b', 2)).toEqual(new Map(Object.entries({ a: 1, b: 2 })));
  expect(get(set(query, 'page', '2'), 'page')).toBe('2');
  expect([map.size, query.get('page')]).toEqual([1, '1']);
});

test('Set-likes go by index, and a write past the end appends', () => {
  expect(get(new Set(['a', 'b']), 1)).toBe('b');
  expect([...set(new Set(['a', 'b']), 0, 'c')]).toEqual(['c', 'b']);
  expect([...set(new Set(['a']), 9, 'b')]).toEqual(['a', 'b']);
});

test.each(['__proto__', 'constructor', 'toString'])('%s is an ordinary data key', key => {
  class Account {}

  for (const initial of [{}, new Account(), undefined]) {
    const form = createField(initial);
    expect(form.at(key).value).toBeUndefined();

    form.at(key).at('isAdmin').setValue(true);
    form.at('name').setValue('Ada');

    expect(Object.getOwnPropertyDescriptor(form.value, key).value).toEqual({ isAdmin: true });
    expect(Object.getPrototypeOf(form.value)).toBe(Object.getPrototypeOf(initial ?? {}));
    expect([{}.isAdmin, Object.isAdmin, Account.isAdmin, {}.toString.isAdmin]).toEqual(new Array(4).fill(undefined));
  }
});
