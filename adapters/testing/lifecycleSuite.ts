import { readFileSync } from 'node:fs';
import { createField } from 'fieldtree';
import { expect, test, vi } from 'vitest';
import { isCollected } from '../../testing/gc.ts';
import type { Kit } from './kit.ts';
import { createContainer, createWatchedForm, readPresence } from './support.ts';

/** @param serverHtml The file that holds the framework's own server rendering of `Page`, as the server suite checks. */
export function testLifecycle({ mount, act }: Kit, serverHtml: string): void {
  test('unmounting leaves nothing subscribed', async () => {
    const { form, countWatchers } = createWatchedForm('Grace');
    const onChange = vi.fn();
    const { unmount } = mount('Page', { visitor: 'Ada', shared: form, read: readPresence, onChange });
    await act(() => form.setValue('Joan'));
    expect(countWatchers()).toBe(1);

    unmount();
    await act(() => form.setValue('Mary'));

    expect(countWatchers()).toBe(0);
    expect(onChange.mock.calls).toEqual([['Joan']]);
  });

  test('a field that is no longer shown is no longer subscribed', async () => {
    const { form, countWatchers } = createWatchedForm('Grace');
    const { element, update } = mount('Page', { visitor: 'Ada', shared: form, read: readPresence });

    await update({ shared: createWatchedForm('Joan').form });

    expect(element.textContent).toBe('Hello, Ada' + 'Joan is online'.repeat(3));
    expect(countWatchers()).toBe(0);
  });

  test('a view that is read after unmounting is current, and subscribes to nothing', async () => {
    const { form, countWatchers } = createWatchedForm('Grace');
    let view!: typeof form;
    mount('State', { field: form, read: given => (view = given).value }).unmount();

    form.setValue('Joan');

    expect(readPresence(view)).toBe('Joan is online');
    expect(countWatchers()).toBe(0);
  });

  test('a form that lives on does not hold the components that showed it', async () => {
    const form = createField('Grace');

    function showAndUnmount(): WeakRef<object> {
      const read = (field: typeof form): string => field.value;

      mount('Page', { visitor: 'Ada', shared: form, read, onChange: () => read(form) }).unmount();
      return new WeakRef(read);
    }
    const ref = showAndUnmount();
    // Frameworks remember the last thing that they rendered.
    mount('Page', { visitor: 'Ada', shared: form, read: field => field.id });

    expect(await isCollected(ref)).toBe(true);
  });

  test('a write between the first render and the end of mounting is shown', async () => {
    const name = createField('Ada');
    const { element } = mount('Page', {
      visitor: 'Joan',
      shared: name,
      read: field => field.value,
      onMounting: () => name.setValue('Grace'),
    });
    await act(() => {});

    expect(element.textContent).toBe('Hello, Joan' + 'Grace'.repeat(3));
  });

  test("hydration keeps the server's elements, and they follow the form", async () => {
    const { form } = createWatchedForm('Grace');
    const element = createContainer();
    element.innerHTML = readFileSync(serverHtml, 'utf8');
    const served = [...element.querySelectorAll('output')];

    mount('Page', { visitor: 'Ada', shared: form, read: readPresence }, element);
    await act(() => form.setValue('Joan'));

    expect(served.map(output => output.textContent)).toEqual(['Hello, Ada', ...Array(3).fill('Joan is online')]);
    expect([...element.querySelectorAll('output')].map(output => served.indexOf(output))).toEqual([0, 1, 2, 3]);
  });
}
