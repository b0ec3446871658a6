import fc from 'fast-check';
import { createField } from 'fieldtree';
import { deleteKey, formPlugin, historyPlugin } from 'fieldtree/plugins';
import { expect, test } from 'vitest';

const ORDER = { email: 'Ada@example.com', lines: ['Tea', 'Jam', 'Oil'].map(product => ({ product, quantity: 1 })) };

const errorsOf = form => form.getErrors().map(error => `${error.path.join('.')}: ${error.message}`);
const soldOut = (index: unknown) => ({ path: ['lines', index, 'quantity'], message: 'Sold out' });

/** Submits, lets the form change while the request is on its way, and has the server answer with these errors. */
async function refuse(form: any, meanwhile: () => unknown, errors: unknown[], field = form): Promise<string[]> {
  const isSaved = await form.submit(async () => {
    await meanwhile();
    field.setServerErrors(errors);
  });

  expect(isSaved).toBe(false);
  return errorsOf(form);
}

test.each<[string, (lines: any) => unknown, number?]>([
  ['swapped', lines => lines.swap(0, 1), 1],
  ['sorted', lines => lines.setValue(lines.value.toReversed()), 2],
  ['copied in another order', lines => lines.setValue(structuredClone(lines.value).reverse()), 2],
  ['moved and changed', lines => [lines.move(0, 2), lines.at(2).at('quantity').setValue(5)], 2],
  ['removed and brought back', lines => [lines.remove(0), lines.undo()], 0],
  ['removed', lines => lines.remove(0)],
  ['filtered out', lines => lines.setValue(lines.value.slice(1))],
])('an error is about the row that was sent, which is then %s', async (_, change, index) => {
  const form = createField(ORDER, [formPlugin(), historyPlugin()]);

  const errors = await refuse(form, () => change(form.at('lines')), [soldOut('0')]);

  expect(errors).toEqual(index === undefined ? [] : [`lines.${index}.quantity: Sold out`]);
});

test('an error about a key that has been deleted since is dropped, and one about a key that was never sent stays', async () => {
  const form = createField({ prices: { tea: 1, jam: 2 } }, formPlugin());
  const errors = ['tea', 'oil'].map(key => ({ path: ['prices', key], message: 'Refused' }));

  expect(await refuse(form, () => deleteKey(form.at('prices'), 'tea'), errors)).toEqual(['prices.oil: Refused']);
});

test('rows that look alike are told apart by their fields', async () => {
  const tags = createField(['', '', ''], formPlugin());

  expect(await refuse(tags, () => tags.remove(0), [{ path: [2], message: 'Empty' }])).toEqual(['1: Empty']);
});

test('paths from a row that has moved lead through what that row held', async () => {
  const teams = createField([{ members: ['Ann', 'Bob'] }, { members: ['Cy'] }], formPlugin());
  const first = teams.at(0);
  const change = () => [teams.swap(0, 1), first.at('members').setValue(['Bob', 'Ann'])];

  const errors = await refuse(teams, change, [{ path: ['members', 0], message: 'Busy' }], first);

  expect(errors).toEqual(['1.members.1: Busy']);
});

test('an error stays on a value that the program has rewritten', async () => {
  const form = createField(ORDER, formPlugin());
  const tidy = () => form.at('email').setValue('ada@example.com');

  expect(await refuse(form, tidy, [{ path: ['email'], message: 'In use' }])).toEqual(['email: In use']);
});

test('once the handler has ended, paths lead through the current value', async () => {
  const form = createField(ORDER, formPlugin());
  await form.submit(() => form.at('lines').swap(0, 1));

  form.setServerErrors([soldOut(0)]);

  expect(errorsOf(form)).toEqual(['lines.0.quantity: Sold out']);
});

test('whatever happens to the rows, each that is left shows its own error', async () => {
  const changes: ((rows: any, a: number, b: number, mark: string) => unknown)[] = [
    (rows, a, b) => rows.swap(a, b),
    (rows, a, b) => rows.move(a, b),
    (rows, a) => rows.remove(a),
    (rows, a, _, mark) => rows.insert(a, { id: mark, pay: 1 }),
    (rows, a, b) => rows.at(a).at('pay').setValue(b),
    rows => rows.setValue(structuredClone(rows.value).reverse()),
    (rows, a) => rows.setValue(rows.value.toSpliced(a, 1)),
    rows => rows.undo(),
  ];
  const names = ['Ann', 'Bob', 'Cy', 'Di'];
  const step = fc.tuple(fc.constantFrom(...changes), fc.nat(), fc.nat());

  const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), async steps => {
    const staff = names.map(id => ({ id, pay: 1 }));
    const rows = createField(staff, [formPlugin(), historyPlugin({ mergeWithin: 0 })]);
    const meanwhile = () =>
      steps.forEach(([change, a, b], index) => {
        const { length } = rows.value;
        return length && change(rows, a % length, b % length, `New ${index}`);
      });
    const answer = names.map((message, index) => ({ path: [index, 'pay'], message }));

    expect(await refuse(rows, meanwhile, answer)).toEqual(
      rows.value.flatMap(({ id }, index) => (names.includes(id) ? `${index}.pay: ${id}` : []))
    );
  });
  await fc.assert(property, { seed: 20272, numRuns: 300 });
});

test('a rebase while the handler runs reaches a row that has no field yet', async () => {
  const [tea, jam, oil] = ORDER.lines;
  const form = createField(ORDER, formPlugin({ rowKey: line => line.product }));
  const lines = [{ ...tea, quantity: 2 }, oil, jam];

  await form.submit(() => form.rebase({ ...ORDER, lines }));

  expect(form.at('lines').items.map(line => line.value)).toEqual(lines);
});

test('an error goes to the list while two handlers run that were sent different rows at its index', async () => {
  const form = createField(ORDER, formPlugin());

  form.at('lines').swap(0, 1);

  // The second submit stands for one that the person starts while the first request is on its way.
  const errors = await refuse(
    form,
    () => new Promise(resolve => [form.reset(), form.submit(() => new Promise(resolve))]),
    [soldOut(0), soldOut(2), { path: ['email'], message: 'Taken' }]
  );

  expect(errors).toEqual(['email: Taken', 'lines: Sold out', 'lines.2.quantity: Sold out']);
});
