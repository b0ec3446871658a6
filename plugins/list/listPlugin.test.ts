import { batch, createField, errorsPlugin } from 'fieldtree';
import { formPlugin, listPlugin, resetPlugin, rulesPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { flush, remote } from '../../testing/deferred.ts';
import { isCollected } from '../../testing/gc.ts';
import { watch } from '../../testing/watch.ts';

const guestsSchema = z.array(z.object({ surname: z.string().min(1, 'Required') }));
const makeGuests = (...surnames) =>
  createField(
    surnames.map(surname => ({ surname })),
    [zodPlugin(guestsSchema), formPlugin()]
  );
const makeLetters = () => createField(['a', 'b', 'c'], [listPlugin(), resetPlugin()]);
const idsOf = list => list.items.map(row => row.id);

test.each([
  ['push', ['d', 'e'], 'abcde'],
  ['insert', [1, 'x', 'y'], 'axybc'],
  ['insert', [3, 'x'], 'abcx'],
  ['remove', [1], 'ac'],
  ['move', [0, 2], 'bca'],
  ['move', [2, 0], 'cab'],
  ['swap', [0, 2], 'cba'],
])('%s(%j) gives %s, and each row keeps its field', (method, args, expected) => {
  const list = makeLetters();
  const byLetter = new Map(list.items.map(row => [row.value, row]));

  list[method](...args);

  expect(list.value.join('')).toBe(expected);
  list.items.forEach((row, index) => {
    expect(row).toBe(byLetter.get(row.value) ?? list.at(index));
    expect([row.key, row.path, row.isDirty]).toEqual([index, [index], false]);
  });
  expect(new Set(idsOf(list)).size).toBe(expected.length);
  expect(list.isDirty).toBe(true);
});

test.each([
  ['remove', [3]],
  ['remove', [-1]],
  ['insert', [4, 'x']],
  ['move', [0, 3]],
  ['swap', [0.5, 1]],
  ['swap', [0]],
])('%s(%j) throws a RangeError and changes nothing', (method, args) => {
  const list = makeLetters();

  expect(() => list[method](...args)).toThrow(RangeError);
  expect(list.value).toBe(list.initialValue);
});

test('a list method on something else says so, and a missing list counts as empty', () => {
  const form = createField({ name: 'Ada' }, listPlugin());

  expect(() => form.at('name').push('x')).toThrow('push() expects a field that holds an array, but got "Ada"');
  expect(form.at('tags').items).toEqual([]);

  form.at('tags').push('red');
  expect(form.value).toEqual({ name: 'Ada', tags: ['red'] });
});

test('an error and the touched state follow their row, and so does the path of the issue', () => {
  const guests = makeGuests('', '');

  guests.at(0).at('surname').touch();
  guests.swap(0, 1);

  expect(guests.items.map(row => [row.isTouched, row.errorCount])).toEqual([
    [false, 0],
    [true, 1],
  ]);
  expect(guests.getErrors()).toMatchObject([{ message: 'Required', path: [1, 'surname'] }]);
  expect(guests.initialValue).toEqual([{ surname: '' }, { surname: '' }]);
});

test('removing the last row leaves the errors of the list and its rows, and the next row starts clean', async () => {
  const list = createField(['a', 'b', '', 'd'], [formPlugin(), rulesPlugin()]);

  list.addRule(rows => rows.length < 9 && 'Too few');
  list.eachItem(row => row.addRule(value => !value && 'Required'));
  await list.submit(() => {});
  list.remove(3);
  list.push('');

  expect(list.getErrors().map(({ path, message }) => [path, message])).toEqual([
    [[], 'Too few'],
    [[2], 'Required'],
  ]);
  expect(list.at(3).isTouched).toBe(false);
});

test('a row inserted after a submit starts unvalidated, also in fields made later', async () => {
  const guests = makeGuests('Lovelace', 'Hopper');

  await guests.submit(() => {});
  guests.insert(0, { surname: 'T' });
  guests.at(0).at('surname').setValue('');

  expect([guests.errorCount, guests.at(0).isTouched, guests.at(0).initialValue]).toEqual([0, false, { surname: 'T' }]);
});

test('the last write of a removed row does not reach the form', async () => {
  const guests = makeGuests('A', 'B', 'C');
  const departing = guests.at(1).at('surname');
  const handler = vi.fn();

  guests.remove(1);
  expect(departing.value).toBe('B');
  departing.setValue('');
  departing.touch();
  await guests.submit(handler);

  expect(handler.mock.lastCall[0]).toEqual([{ surname: 'A' }, { surname: 'C' }]);
  expect(departing.parentField.parentField).toBeNull();
});

test('equal strings are separate rows', () => {
  const tags = createField(['red', '', 'red'], listPlugin());
  const ids = idsOf(tags);

  tags.swap(0, 2);

  expect(new Set(ids).size).toBe(3);
  expect(idsOf(tags)).toEqual(ids.toReversed());
  expect(tags.value).toStrictEqual(['red', '', 'red']);
});

test('a plain write keeps fields at their indexes, and leaves no error for rows that are gone', async () => {
  const guests = makeGuests('A', 'B', '');
  const first = guests.at(0);

  await guests.submit(() => {});
  guests.at(1).addError('Not invited');
  guests.setValue([{ surname: 'Z' }]);
  expect([guests.errorCount, guests.items.length, guests.at(0) === first]).toEqual([0, 1, true]);

  guests.setValue(['Z', '', '', ''].map(surname => ({ surname })));
  expect(guests.errorCount).toBe(0);
});

test('items and at change only when rows are added, removed or moved', () => {
  const list = makeLetters();
  const items = watch(() => list.items.length);
  const firsts = watch(() => list.at(0).initialValue);

  list.at(0).setValue('x');
  list.setValue(['p', 'q', 'r']);
  list.move(1, 1);
  expect(items).toEqual([3]);

  list.move(0, 1);
  list.setValue(['p']);
  expect(items).toEqual([3, 3, 1]);
  expect(firsts).toEqual(['a', 'b']);
});

test('moving is no edit of the row', () => {
  const list = makeLetters();
  const subscriber = vi.fn();
  const row = list.at(0);
  const [values, keys] = [watch(() => row.value), watch(() => row.key)];

  row.on('*', subscriber);
  list.move(0, 2);

  expect([values, keys]).toEqual([['a'], [0, 2]]);
  expect(subscriber).not.toHaveBeenCalled();
});

test('transient values and nested lists travel with their row', () => {
  const teams = createField([{ members: ['Ada', 'Alan'] }, { members: [] }], listPlugin());
  const ada = teams.at(0).at('members').at(0);

  ada.setTransientValue('Ada L');
  teams.at(0).at('members').swap(0, 1);
  teams.swap(0, 1);
  expect([ada.path, teams.value[1].members]).toEqual([
    [1, 'members', 1],
    ['Alan', 'Ada'],
  ]);

  ada.propagate();
  expect(teams.value).toEqual([{ members: [] }, { members: ['Alan', 'Ada L'] }]);
});

test('a pending validation lands on its row wherever that has gone', async () => {
  const isFree = remote();
  const list = createField(['ada', 'alan'], [zodPlugin(z.array(z.string().refine(isFree, 'Taken'))), formPlugin()]);

  list.at(0).touch();
  list.swap(0, 1);
  expect(list.items.map(row => row.isValidating)).toEqual([false, true]);

  isFree.calls[0].resolve(false);
  await flush();
  expect(list.getErrors()).toMatchObject([{ message: 'Taken', path: [1] }]);
  expect(isFree).toHaveBeenCalledOnce();
});

test('setInitialValue on a moved row writes to its slot, and on an inserted row to that row alone', () => {
  const list = makeLetters();

  list.swap(0, 2);
  list.push('d');
  list.at(0).setInitialValue('C');
  list.at(3).setInitialValue('D');

  expect(list.initialValue).toEqual(['a', 'b', 'C']);
  expect(list.items.map(row => row.initialValue)).toEqual(['C', 'b', 'a', 'D']);

  list.setInitialValue(['w', 'x', 'y', 'z']);
  expect(list.items.map(row => row.initialValue)).toEqual(['w', 'x', 'y', 'z']);
});

test('reset puts the surviving rows back in their slots', () => {
  const list = makeLetters();
  const [a, b, c] = list.items;

  list.remove(1);
  list.swap(0, 1);
  list.insert(0, 'x');
  list.reset();

  expect(list.value).toBe(list.initialValue);
  expect([list.at(0) === a, list.at(1) === b, list.at(2) === c]).toEqual([true, false, true]);
  expect(list.items.map(row => row.value)).toEqual(['a', 'b', 'c']);
  expect(new Set([...idsOf(list), b.id]).size).toBe(4);
});

test('a field that was asked for before its row came is that row, with the id that it would have had', () => {
  const [early, late] = [makeLetters(), makeLetters()];
  const waiting = early.at(3);

  [early, late].forEach(list => (list.push('d'), list.remove(0), list.setValue(rows => [...rows, 'e'])));

  expect(early.at(2)).toBe(waiting);
  expect(idsOf(early)).toEqual(idsOf(late));
  expect(new Set(idsOf(late)).size).toBe(4);
});

test('events of a row still bubble if the row is removed in the same batch', () => {
  const list = createField(['a'], [listPlugin(), errorsPlugin()]);
  const subscriber = vi.fn();

  list.on('change:errors', subscriber);
  batch(() => {
    list.at(0).addError('Wrong');
    list.remove(0);
  });

  expect(subscriber).toHaveBeenCalledTimes(2);
  expect(list.errorCount).toBe(0);
});

test('an injector that throws for a new row leaves the list as it was', () => {
  const refuse = field => {
    if (field.value === 'x') {
      throw new Error('Refused');
    }
  };
  const list = createField(['a'], [listPlugin(), refuse]);

  expect(() => list.insert(0, 'x')).toThrow('Refused');
  expect(list.items.map(row => [row.key, row.value])).toEqual([[0, 'a']]);
});

test('a removed row is collected', async () => {
  const form = createField({ limit: 3, tags: ['a', 'b'] }, [formPlugin(), rulesPlugin()]);
  const tags = form.at('tags');

  tags.eachItem(row => row.addRule(tag => tag.length > form.at('limit').value && 'Too long'));
  watch(() => [form.isDirty, tags.items.length]);
  await form.submit(() => {});

  // In a function of its own, since a suspended test holds on to its temporaries.
  const ref = (() => {
    tags.at(0).setValue('abcd');
    return new WeakRef(tags.at(0));
  })();
  tags.remove(0);

  expect(await isCollected(ref)).toBe(true);
  expect(form.errorCount).toBe(0);
});

test('a row that a reset drops keeps its own list as it was', () => {
  const teams = createField([], [listPlugin(), resetPlugin()]);

  teams.push(['Ada', 'Alan']);
  const team = teams.at(0);
  team.swap(0, 1);
  teams.reset();

  expect(team.items.map(member => member.value)).toEqual(['Alan', 'Ada']);
});
