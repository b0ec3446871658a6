import { naturalValueAccessor, type ValueAccessor } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { expect, test, vi } from 'vitest';
import type { Kit } from './kit.ts';

export function testUseField({ mount, act, rendersPerUpdate }: Kit): void {
  test('useField subscribes its component to nothing', async () => {
    const [onForm, onRender] = [vi.fn(), vi.fn()];
    const { element } = mount('Owner', { initialValue: { name: '' }, onForm, onRender });

    await act(() => onForm.mock.lastCall![0].at('name').setValue('Ada'));

    expect(element.textContent).toBe('{"name":"Ada"}');
    expect(onRender).toHaveBeenCalledTimes(rendersPerUpdate);
  });

  test('useField calls a function for the initial value only as the component mounts', async () => {
    const load = vi.fn(() => ({ name: 'Ada' }));
    const { element, update } = mount('Owner', { initialValue: load });

    await update({ onRender: () => {} });

    expect(element.textContent).toBe('{"name":"Ada"}');
    expect(load).toHaveBeenCalledTimes(rendersPerUpdate);
  });

  test('saved values stay after a reset when the component renders again with its old defaults', async () => {
    const onForm = vi.fn();
    const { element, update } = mount('Owner', { initialValue: { name: '' }, plugins: [formPlugin()], onForm });
    const form = onForm.mock.lastCall![0];

    await act(() => (form.setInitialValue({ name: 'Ada' }), form.reset()));
    await update({ initialValue: { name: '' }, plugins: [formPlugin()] });

    expect(element.textContent).toBe('{"name":"Ada"}');
    expect(onForm.mock.lastCall![0]).toBe(form);
    expect(form.isDirty).toBe(false);
  });

  test('useField takes the accessor that is provided above it, and else the natural one', async () => {
    const accessor: ValueAccessor = {
      get: naturalValueAccessor.get,
      set: (obj, key, value) => naturalValueAccessor.set(obj, key, value.trim()),
    };
    const [onProvided, onPlain] = [vi.fn(), vi.fn()];
    const { element } = mount('Provided', { accessor, initialValue: { name: '' }, onForm: onProvided });
    mount('Owner', { initialValue: {}, onForm: onPlain });

    await act(() => onProvided.mock.lastCall![0].at('name').setValue(' Ada '));

    expect(element.textContent).toBe('{"name":"Ada"}');
    expect(onPlain.mock.lastCall![0].valueAccessor).toBe(naturalValueAccessor);
  });
}
