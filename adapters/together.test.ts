import { createField } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { expect, test } from 'vitest';
import { createKit } from './react/testing/kit.ts';
import { kit as solid } from './solid/testing/kit.ts';
import { failOnWarnings, type } from './testing/support.ts';
import { kit as vue } from './vue/testing/kit.ts';

const react = createKit(true);

failOnWarnings();

test('one form is shown and edited by all three frameworks at once', async () => {
  const guests = createField(['', '', ''], formPlugin());
  const lists = [react, solid, vue].map(kit => kit.mount('Guests', { field: guests }).element);
  const act = (change: () => void) => react.act(() => vue.act(change));

  for (const [index, name] of ['Ada', 'Grace', 'Joan'].entries()) {
    await act(() => type(lists[index]!.querySelectorAll('input')[index]!, name));
  }
  await act(() => (guests.at(0).addError('Not invited'), guests.move(0, 2)));

  for (const list of lists) {
    const rows = [...list.querySelectorAll('li')].map(row => [row.querySelector('input')!.value, row.textContent]);

    expect(rows).toEqual([
      ['Grace', ''],
      ['Joan', ''],
      ['Ada', 'Not invited'],
    ]);
  }
});
