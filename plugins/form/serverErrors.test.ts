import { createField } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { expect, test } from 'vitest';

const makeAccount = () => createField({ email: 'ada@example.com', user: 'ada', tags: ['a'] }, formPlugin());
const pathsOf = form => form.getErrors().map(error => error.path.join('.'));

test('a server error survives a blur, goes when its field changes, and does not block a retry', async () => {
  const form = makeAccount();
  const refuse = () =>
    form.setServerErrors([
      { path: ['email'], message: 'In use' },
      { path: ['user'], message: 'Taken', code: 'conflict' },
      { message: 'Try again' },
    ]);

  expect(await form.submit(refuse)).toBe(false);
  form.touch({ recursive: true });
  expect([form.errorCount, form.isSubmitted]).toEqual([3, false]);

  form.at('email').setValue('ada@example.org');
  expect(form.getErrors()).toEqual([{ code: 'conflict', message: 'Taken', path: ['user'] }]);
  expect(await form.submit(() => {})).toBe(true);
});

test('server paths start at the field, and the error follows its row', () => {
  const form = makeAccount();

  form.at('tags').setServerErrors([{ path: ['0'], message: 'Banned' }]);
  form.at('tags').insert(0, 'b');

  expect(form.getErrors()).toEqual([{ code: 'custom', message: 'Banned', path: ['tags', 1] }]);
});

test('odd server paths are ordinary data', () => {
  const form = makeAccount();
  const paths = [['__proto__', 'isAdmin'], ['constructor'], ['toString'], ['tags', 1e9], new Array(999).fill('deep')];

  form.setServerErrors(paths.map(path => ({ path, message: 'Wrong' })));

  expect([form.errorCount, {}.isAdmin, form.at('tags').items.length]).toEqual([5, undefined, 1]);
  expect(form.value).toBe(form.initialValue);
});

test('malformed server errors are refused whole', () => {
  const form = makeAccount();

  expect(() => form.setServerErrors([{ message: 'Fine' }, { path: 'a.b', message: 'Wrong' }])).toThrow(
    'each path an array of keys'
  );
  expect(form.errorCount).toBe(0);
});

test('an error that is given twice shows once', () => {
  const form = makeAccount();

  form.setServerErrors(['In use', 'Banned', 'In use'].map(message => ({ path: ['email'], message })));

  expect(form.at('email').errors.map(error => error.message)).toEqual(['In use', 'Banned']);
});

test.each<[string, object[], (lines: any[]) => unknown]>([
  ['is filtered out', [{}, {}], lines => lines.slice(1)],
  ['is sorted away', [{}, {}], lines => lines.toReversed()],
  ['is missing from a copy', [{ product: 'Tea' }, { product: 'Jam' }], lines => structuredClone(lines.slice(1))],
  ['gives way to another id', [{ id: 1 }], () => [{ id: 2, quantity: 1 }]],
])('an error goes when its row %s, though the next row has the same value', (_, lines, change) => {
  const form = createField<any>({ lines: lines.map(line => ({ ...line, quantity: 1 })) }, formPlugin());
  form.setServerErrors([{ path: ['lines', 0, 'quantity'], message: 'Sold out' }]);

  form.setValue({ lines: change(form.value.lines) });

  expect(pathsOf(form)).toEqual([]);
});

test('an error stays when a new array changes something else in its row, or another row', () => {
  const lines = createField([{ note: '', quantity: 1 }], formPlugin());
  lines.setServerErrors([{ path: [0, 'quantity'], message: 'Sold out' }]);

  lines.setValue([{ note: 'Gift', quantity: 1 }]);
  lines.setValue([...lines.value, { note: '', quantity: 1 }]);
  lines.setValue(lines.value.slice(0, 1));

  expect(pathsOf(lines)).toEqual(['0.quantity']);
});
