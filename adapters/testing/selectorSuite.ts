import { signal } from '@preact/signals-core';
import { batch, createField } from 'fieldtree';
import { expect, test, vi } from 'vitest';
import type { Kit } from './kit.ts';

export function testFieldSelector({ mount, act, rendersPerUpdate }: Kit): void {
  test('a selector follows other fields and signals, and updates only when its result changes', async () => {
    const order = createField({ price: 10, quantity: 2 });
    const shipping = signal(5);
    const onRender = vi.fn();
    const { element } = mount('Selection', {
      field: order.at('price'),
      select: price => price.value * order.at('quantity').value + shipping.value,
      onRender,
    });

    await act(() => order.at('quantity').setValue(3));
    await act(() => (shipping.value = 0));
    await act(() => order.setValue({ price: 15, quantity: 2 }));

    expect(element.textContent).toBe('30');
    expect(onRender).toHaveBeenCalledTimes(3 * rendersPerUpdate);
  });

  test('a selector may build a new object each time, and isEqual spares the updates', async () => {
    const tags = createField('red, green');
    const onRender = vi.fn();
    const { element } = mount('Selection', {
      field: tags,
      select: field => field.value.split(/, */),
      isEqual: (a, b) => a.join() === b.join(),
      onRender,
    });

    await act(() => tags.setValue('red,green'));
    await act(() => tags.setValue('red,blue'));

    expect(element.textContent).toBe('red,blue');
    expect(onRender).toHaveBeenCalledTimes(2 * rendersPerUpdate);
  });

  test('a selector follows a changing field argument and a changing function', async () => {
    const form = createField({ home: 'Oslo', work: 'Bergen' });
    const { element, update } = mount('Selection', { field: form.at('home'), select: field => field.value });

    await update({ field: form.at('work') });
    expect(element.textContent).toBe('Bergen');

    await update({ select: field => field.value.toUpperCase() });
    await act(() => form.at('work').setValue('Bodø'));
    expect(element.textContent).toBe('BODØ');
  });

  test('no component sees a batch half applied', async () => {
    const trip = createField({ from: 'Oslo', to: 'Bergen' });
    const texts = new Set<string>();
    mount('Trip', { field: trip, onText: text => texts.add(text) });

    await act(() => batch(() => (trip.at('from').setValue('Rome'), trip.at('to').setValue('Milan'))));
    await act(() => trip.setValue({ from: 'Lyon', to: 'Paris' }));

    expect([...texts]).toEqual(['Oslo to Bergen', 'Rome to Milan', 'Lyon to Paris']);
  });
}
