import { createField, errorsPlugin } from 'fieldtree';
import { expect, test, vi } from 'vitest';
import type { Kit } from './kit.ts';

export function testFieldRenderer({ mount, act, rendersPerUpdate }: Kit): void {
  test('FieldRenderer updates once for each change of what its child read', async () => {
    const form = createField({ name: 'Ada', city: 'Oslo' });
    const onRender = vi.fn();
    const { element } = mount('Rendered', { field: form.at('name'), read: field => field.value, onRender });

    await act(() => form.at('name').setValue('Grace'));
    await act(() => form.at('city').setValue('Bergen'));
    await act(() => form.setValue({ name: 'Joan', city: 'Bergen' }));

    expect(element.textContent).toBe('Joan');
    expect(onRender).toHaveBeenCalledTimes(3 * rendersPerUpdate);
  });

  test('FieldRenderer updates for an event under its field only while it is eagerlyUpdated', async () => {
    const form = createField({ name: '' }, errorsPlugin());
    const onRender = vi.fn();
    const { update } = mount('Rendered', { field: form, read: field => field.id, onRender });

    async function countUpdates(change: () => void): Promise<number> {
      onRender.mockClear();
      await act(change);
      return onRender.mock.calls.length / rendersPerUpdate;
    }
    expect(await countUpdates(() => form.at('name').setValue('A'))).toBe(0);

    await update({ eagerlyUpdated: true });
    expect(await countUpdates(() => form.at('name').setValue('Ad'))).toBe(1);
    expect(await countUpdates(() => form.at('name').addError('Too short'))).toBe(1);

    await update({ eagerlyUpdated: false });
    expect(await countUpdates(() => form.at('name').setValue('Ada'))).toBe(0);
  });

  test("a FieldRenderer on the root does not make a keystroke assemble the root's value", async () => {
    const readNotes = vi.fn(() => 'None');
    const form = createField(Object.defineProperty({ name: '' }, 'notes', { get: readNotes, enumerable: true }));
    mount('Rendered', { field: form, read: field => field.id });

    await act(() => form.at('name').setValue('A'));
    await act(() => form.at('name').setValue('Ad'));
    expect(readNotes).not.toHaveBeenCalled();

    expect(form.value.name).toBe('Ad');
    expect(readNotes).toHaveBeenCalled();
  });

  test('onChange gets each value of the field that is not transient', async () => {
    const form = createField({ name: '' }, errorsPlugin());
    const onChange = vi.fn();
    mount('Rendered', { field: form, read: field => field.id, onChange });

    await act(() => form.at('name').setValue('Ada'));
    await act(() => form.addError('Incomplete'));
    await act(() => form.setTransientValue({ name: 'Grace' }));
    expect(onChange.mock.calls).toEqual([[{ name: 'Ada' }]]);

    await act(() => form.propagate());
    expect(onChange.mock.calls).toEqual([[{ name: 'Ada' }], [{ name: 'Grace' }]]);
  });

  test('FieldRenderer follows a changing field and a changing onChange', async () => {
    const form = createField({ home: 'Oslo', work: 'Bergen' });
    const [first, second] = [vi.fn(), vi.fn()];
    const props = { field: form.at('home'), read: (field: any) => field.value, onChange: first };
    const { element, update } = mount('Rendered', props);

    await update({ field: form.at('work') });
    await act(() => form.setValue({ home: 'Tromsø', work: 'Bodø' }));
    await update({ onChange: second });
    await act(() => form.at('work').setValue('Alta'));

    expect(element.textContent).toBe('Alta');
    expect([first.mock.calls, second.mock.calls]).toEqual([[['Bodø']], [['Alta']]]);
  });
}
