import { createField } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import type { Kit } from './kit.ts';
import { type } from './support.ts';

export function testLists({ mount, act, rendersPerUpdate }: Kit): void {
  function showGuests(names: string[]) {
    const guests = createField(names, [zodPlugin(z.array(z.string().min(1, 'Required'))), formPlugin()]);
    const onRowRender = vi.fn();
    const { element } = mount('Guests', { field: guests, onRowRender });

    onRowRender.mockClear();
    return { guests, element, onRowRender, getInputs: () => [...element.querySelectorAll('input')] };
  }

  test('typing in a row renders that row alone', async () => {
    const { guests, getInputs, onRowRender } = showGuests(['Ada', 'Grace', 'Joan']);

    await act(() => type(getInputs()[1]!, 'Grace H'));

    expect(guests.value).toEqual(['Ada', 'Grace H', 'Joan']);
    expect(onRowRender.mock.calls.map(([row]) => row.key)).toEqual(Array(rendersPerUpdate).fill(1));
  });

  test.each([0, 1, 2])('moved rows keep their elements, and row %i its focus, with no render', async focused => {
    const { guests, getInputs, onRowRender } = showGuests(['Ada', 'Grace', 'Joan']);
    const inputs = getInputs();
    inputs[focused]!.focus();

    await act(() => guests.move(0, 2));
    expect(getInputs().map(input => inputs.indexOf(input))).toEqual([1, 2, 0]);
    expect(document.activeElement).toBe(inputs[focused]);

    await act(() => guests.swap(0, 2));
    expect(getInputs().map(input => inputs.indexOf(input))).toEqual([0, 2, 1]);
    expect(document.activeElement).toBe(inputs[focused]);

    expect(getInputs().map(input => input.value)).toEqual(['Ada', 'Joan', 'Grace']);
    expect(onRowRender).not.toHaveBeenCalled();
  });

  test('focus that is put elsewhere after a move stays there', async () => {
    const { guests, getInputs } = showGuests(['Ada', 'Grace', 'Joan']);
    const [ada, grace] = getInputs();
    ada!.focus();

    await act(() => (guests.move(0, 2), grace!.focus()));

    expect(document.activeElement).toBe(grace);
  });

  test('removing a row renders no row, and inserting one renders only that', async () => {
    const { guests, getInputs, onRowRender } = showGuests(['Ada', 'Grace', 'Joan']);
    const inputs = getInputs();

    await act(() => guests.remove(0));
    await act(() => guests.insert(1, 'Mary'));

    expect(getInputs().map(input => inputs.indexOf(input))).toEqual([1, -1, 2]);
    expect(onRowRender.mock.calls.map(([row]) => row.value)).toEqual(Array(rendersPerUpdate).fill('Mary'));
  });

  test('validating 900 invalid fields renders each input once, and validating again renders none', async () => {
    const { guests, element, onRowRender } = showGuests(Array(900).fill(''));

    await act(() => guests.validate());
    await act(() => guests.validate());

    expect(element.textContent).toBe('Required'.repeat(900));
    expect(onRowRender).toHaveBeenCalledTimes(900 * rendersPerUpdate);
  });
}
