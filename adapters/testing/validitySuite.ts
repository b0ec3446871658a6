import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createField, type PluginInjector } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import type { Kit } from './kit.ts';
import { createContainer, type } from './support.ts';

/** A form whose name is free unless it is Ada, as a server would tell. */
export function createSignUp(plugin: PluginInjector = () => {}) {
  const lookUp = vi.fn(async (name: string) => name !== 'Ada');
  const schema = z.object({ name: z.string().refine(async name => lookUp(name), 'Taken') });

  return { lookUp, form: createField({ name: 'Grace' }, [plugin, zodPlugin(schema), formPlugin()]) };
}

/** The file beside that of `Page` which holds the server's HTML of a `Booking` with one seat left. */
export function bookingHtmlBeside(serverHtml: string): string {
  return join(dirname(serverHtml), `booking${process.env.REACT_MAJOR ?? process.env.SOLID_MAJOR ?? ''}.html.snap`);
}

const stateOf = (element: HTMLElement) => ({
  isDisabled: element.querySelector('button')!.disabled,
  error: element.querySelector('span')!.textContent,
});

const settle = () => new Promise(resolve => setTimeout(resolve));

export function testValidity({ mount, act }: Kit, serverHtml: string): void {
  test('a button follows isValid as the user types, and no error shows', async () => {
    const { element } = mount('Booking', { seatsLeft: 1, save: vi.fn() });
    const input = element.querySelector('input')!;

    expect(stateOf(element)).toEqual({ isDisabled: true, error: '' });
    await act(() => type(input, '1'));
    expect(stateOf(element)).toEqual({ isDisabled: false, error: '' });
    await act(() => type(input, '5'));
    expect(stateOf(element)).toEqual({ isDisabled: true, error: '' });
  });

  test('a limit follows its prop, in the button, the submit and the error', async () => {
    const save = vi.fn();
    const { element, update } = mount('Booking', { seatsLeft: 3, save });
    const submit = () => act(() => (element.querySelector('form')!.requestSubmit(), settle()));

    expect(stateOf(element)).toEqual({ isDisabled: false, error: '' });
    await update({ seatsLeft: 1 });
    expect(stateOf(element)).toEqual({ isDisabled: true, error: '' });

    await submit();
    expect([stateOf(element).error, save.mock.calls]).toEqual(['Only 1 left', []]);
    await update({ seatsLeft: 0 });
    expect(stateOf(element).error).toBe('Only 0 left');

    await update({ seatsLeft: 2 });
    expect(stateOf(element)).toEqual({ isDisabled: false, error: '' });
    await submit();
    expect(save.mock.calls.map(([booking]) => booking)).toEqual([{ seats: 2 }]);
  });

  test("the server's disabled button is kept, and follows the form", async () => {
    const element = createContainer();
    element.innerHTML = readFileSync(bookingHtmlBeside(serverHtml), 'utf8');
    const served = element.querySelector('button')!;
    const { update } = mount('Booking', { seatsLeft: 1, save: vi.fn() }, element);

    expect(served.disabled).toBe(true);
    await update({ seatsLeft: 2 });
    expect([served.isConnected, served.disabled]).toEqual([true, false]);
  });

  test.each(['State', 'Selection', 'Rendered'] as const)('in %s, isValid asks once for each value', async name => {
    const { form, lookUp } = createSignUp();
    const read = (field: typeof form) => field.isValid;
    const { element, unmount } = mount(name, { field: form, ...(name === 'Selection' ? { select: read } : { read }) });

    expect(element.textContent).toBe('false');
    await act(settle);
    expect(element.textContent).toBe('true');

    await act(() => form.at('name').setValue('Ada'));
    await act(settle);
    expect([element.textContent, form.errorCount]).toEqual(['false', 0]);

    unmount();
    await act(settle);
    await act(() => (form.at('name').setValue('Joan'), settle()));
    expect(lookUp.mock.calls).toEqual([['Grace'], ['Ada']]);
  });
}
