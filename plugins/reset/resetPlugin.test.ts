import { runInNewContext } from 'node:vm';
import { createField, errorsPlugin } from 'fieldtree';
import { formPlugin, listPlugin, resetPlugin } from 'fieldtree/plugins';
import { expect, test, vi } from 'vitest';
import { watch } from '../../testing/watch.ts';

const profile = () => ({ name: 'Ada', address: { city: 'London', zip: 'N1' }, tags: ['maths', 'music'] });
const paths = fields => fields.map(field => field.path.join('.'));

test('a field is dirty while it differs deeply from its baseline, and so are its ancestors', () => {
  const form = createField(profile(), resetPlugin());
  const seen = watch(() => form.isDirty);

  form.at('address').at('city').setValue('Paris');
  form.at('address').at('city').setValue('Rome');
  expect([form.at('address').isDirty, form.at('name').isDirty]).toEqual([true, false]);

  form.at('address').setValue({ city: 'London', zip: 'N1' });
  expect(seen).toEqual([false, true, false]);
});

test("the root's isDirty follows keystrokes without copying or scanning the value", () => {
  const ownKeys = vi.fn(Reflect.ownKeys);
  const form = createField(new Proxy(profile(), { ownKeys }), resetPlugin());

  form.at('name');
  const seen = watch(() => form.isDirty);
  ownKeys.mockClear();

  ['Ad', 'A', 'Ad', 'Ada'].forEach(form.at('name').setValue);

  expect(seen).toEqual([false, true, false]);
  expect(ownKeys).not.toHaveBeenCalled();
});

class Money {
  constructor(public cents: number) {}
}
const cycle = name => {
  const node = { name, self: null };
  return (node.self = node);
};
const bare = entries => Object.assign(Object.create(null), entries);
const photo = new File(['a'], 'a.png');

test.each([
  ['Files', () => photo, new File(['a'], 'a.png')],
  ['Dates', () => new Date(0), new Date(1)],
  ['invalid Dates', () => new Date(NaN), new Date(0)],
  ['Maps', () => new Map([['a', { n: 1 }]]), new Map([['a', { n: 2 }]])],
  ['Sets', () => new Set([1, { n: 1 }]), new Set([1, { n: 2 }])],
  ['NaN', () => NaN, 0],
  ['null-prototype objects', () => bare({ n: 1 }), bare({ n: 2 })],
  ['a key named valueOf', () => ({ valueOf: 1 }), { valueOf: 2 }],
  ['class instances', () => new Money(1), { cents: 1 }],
  ['URLs', () => new URL('https://example.com/a'), new URL('https://example.com/b')],
  ['RegExps', () => /a/, /a/i],
  ['cycles', () => cycle('a'), cycle('b')],
])('isDirty is right for %s', (_, make, other) => {
  const form = createField({ item: make() }, resetPlugin());

  form.at('item').setValue(other);
  expect([form.isDirty, form.at('item').isDirty]).toEqual([true, true]);

  form.at('item').setValue(make());
  expect([form.isDirty, form.at('item').isDirty]).toEqual([false, false]);
});

test('an optional key that was filled in and emptied again is clean', () => {
  const form = createField({}, resetPlugin());

  form.at('nickname').setValue('Ada');
  form.at('nickname').reset();

  expect(form.isDirty).toBe(false);
});

test('a custom comparison decides, and gets the baseline first', () => {
  const isEqual = vi.fn((a, b) => a.toLowerCase() === b.toLowerCase());
  const field = createField('ada', resetPlugin(isEqual));

  field.setValue('ADA');

  expect(field.isDirty).toBe(false);
  expect(isEqual).toHaveBeenLastCalledWith('ada', 'ADA');
});

test('reset restores the baseline, drops transient values under it and ignores an event', () => {
  const form = createField(profile(), [resetPlugin(), errorsPlugin()]);
  const city = form.at('address').at('city');

  city.setTransientValue('Paris');
  city.addError('Unknown');
  form.reset({ type: 'click' });

  expect([city.value, city.isTransient, city.errors]).toEqual(['London', false, ['Unknown']]);
  expect(form.value).toBe(form.initialValue);
});

test('resetting a clean field makes no event and no container', () => {
  const form = createField({}, resetPlugin());
  const subscriber = vi.fn();

  form.on('*', subscriber);
  form.at('address').at('city').reset();

  expect(form.value).toStrictEqual({});
  expect(subscriber).not.toHaveBeenCalled();
});

test("moving one field's baseline leaves its siblings' baselines and all values alone", () => {
  const form = createField({ a: 1, b: 1 }, resetPlugin());
  const events = [];

  form.at('a').setValue(2);
  form.on('change:initialValue', ({ targetField, originField, data }) =>
    events.push([targetField.key, originField.key, data])
  );
  form.at('b').setInitialValue(5);

  expect([form.initialValue, form.value, form.at('a').isDirty]).toEqual([{ a: 1, b: 5 }, { a: 2, b: 1 }, true]);
  expect(events).toEqual([
    [null, 'b', { a: 1, b: 1 }],
    ['b', 'b', 1],
  ]);
});

test('text typed during a save stays dirty, and row ids survive the new baseline', () => {
  const form = createField({ title: '', tags: [] }, formPlugin());

  form.at('title').setValue('v1');
  form.at('tags').push('red', 'green');
  const [saved, rows] = [form.value, form.at('tags').items];
  form.at('title').setValue('v12');
  form.setInitialValue(saved);

  expect([form.at('title').value, form.at('title').isDirty, form.at('tags').isDirty]).toEqual(['v12', true, false]);
  expect(form.at('tags').items).toBe(rows);
});

test('picking another file after a save makes the field dirty', () => {
  const field = createField(null, resetPlugin());
  const [a, b] = [new File([], 'a.png'), new File([], 'b.png')];

  field.setValue(a);
  field.setInitialValue(a);
  field.setValue(b);

  expect(field.value).toBe(b);
  expect(field.isDirty).toBe(true);
});

test('getDirtyFields finds fields that were never made, in the order of the data, and subscribes', () => {
  const form = createField(profile(), resetPlugin());
  const seen = watch(() => paths(form.getDirtyFields()));

  form.at('address').setValue({ city: 'Paris', zip: 'N1' });
  form.at('name').setTransientValue('Grace');

  expect(seen).toEqual([[], ['', 'address', 'address.city'], ['', 'name', 'address', 'address.city']]);
});

test('getDirtyValue is a deep partial with arrays whole', () => {
  const form = createField(profile(), resetPlugin());
  const seen = watch(form.getDirtyValue);

  form.at('address').at('zip').setValue('N2');
  form.at('tags').at(0).setValue('logic');

  expect(seen).toStrictEqual([
    undefined,
    { address: { zip: 'N2' } },
    { address: { zip: 'N2' }, tags: ['logic', 'music'] },
  ]);
});

test('late defaults fill clean fields, keep edits and return the conflicts', () => {
  const form = createField({ name: '', city: '', zip: '', note: '' }, resetPlugin());

  form.setValue({ name: 'Ada', city: '', zip: 'N1', note: 'Hi' });
  const conflicts = form.rebase({ name: 'Grace', city: 'London', zip: 'N1', note: '' });

  expect(form.value).toEqual({ name: 'Ada', city: 'London', zip: 'N1', note: 'Hi' });
  expect(paths(conflicts)).toEqual(['name']);
  expect(form.getDirtyValue()).toEqual({ name: 'Ada', note: 'Hi' });
});

test('late defaults merge into a form that started with nothing', () => {
  const form = createField(null, resetPlugin());

  form.at('name').setValue('Ada');

  expect(form.rebase({ city: 'London' })).toEqual([]);
  expect(form.value).toEqual({ name: 'Ada', city: 'London' });
});

test('a transient edit survives a rebase, and can be a conflict', () => {
  const form = createField({ name: '' }, resetPlugin());

  form.at('name').setTransientValue('Ada');

  expect(paths(form.rebase({ name: 'Grace' }))).toEqual(['name']);
  expect([form.value.name, form.at('name').value]).toEqual(['Grace', 'Ada']);
});

test.each([
  ['pushed onto', list => list.push('d'), ['a', 'b', 'c', 'd']],
  ['reordered', list => list.swap(0, 1), ['b', 'a', 'c']],
  ['edited in a row that the new baseline lacks', list => list.at(2).setValue('z'), ['a', 'b', 'z']],
])('a list that was %s is kept whole by a rebase', (_, edit, expected) => {
  const list = createField(['a', 'b', 'c'], [resetPlugin(), listPlugin()]);

  edit(list);

  expect(paths(list.rebase(['x']))).toEqual(['']);
  expect(list.value).toStrictEqual(expected);
});

test('a list whose rows stayed in place is rebased row by row', () => {
  const list = createField(['a', 'b'], resetPlugin());

  list.at(0).setValue('edited');

  expect(list.rebase(['a', 'B', 'C'])).toEqual([]);
  expect(list.value).toEqual(['edited', 'B', 'C']);
});

test('cyclic values can be listed, diffed and rebased', () => {
  const form = createField(cycle('a'), resetPlugin());

  form.setValue(cycle('b'));

  expect(paths(form.getDirtyFields())).toEqual(['', 'name', 'self']);
  expect(form.getDirtyValue().name).toBe('b');
  expect(paths(form.rebase(cycle('c')))).toEqual(['name', 'self']);
});

test('Dates and opaque objects from another realm are told apart', () => {
  const [early, late, one, another] = runInNewContext(
    '[new Date(1), new Date(2), Promise.resolve(), Promise.resolve()]'
  );
  const form = createField([early, one], resetPlugin());

  form.setValue([late, another]);

  expect([form.at(0).isDirty, form.at(1).isDirty]).toEqual([true, true]);
});
