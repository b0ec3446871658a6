import { batch, createField, defineState, errorsPlugin, type Field, type PluginInjector } from 'fieldtree';
import { formPlugin, listPlugin, resetPlugin } from 'fieldtree/plugins';
import { expect, test, vi } from 'vitest';
import type { Kit } from './kit.ts';

export function testFieldState({ mount, act, rendersPerUpdate }: Kit): void {
  function show<F extends Field>(field: F, read: (view: F) => unknown) {
    const onRender = vi.fn();
    const mounted = mount('State', { field, read, onRender });

    onRender.mockClear();
    return { ...mounted, countUpdates: () => onRender.mock.calls.length / rendersPerUpdate };
  }

  test('a component renders once to mount, and once for each change of what it read', async () => {
    const email = createField('');
    const onRender = vi.fn();
    const { element } = mount('State', { field: email, read: view => view.value, onRender });
    expect(onRender).toHaveBeenCalledTimes(rendersPerUpdate);

    await act(() => email.setValue('ada@'));
    await act(() => email.setValue('ada@example.com'));

    expect(element.textContent).toBe('ada@example.com');
    expect(onRender).toHaveBeenCalledTimes(3 * rendersPerUpdate);
  });

  test('a sibling field, a property that was not read and an equal value update nothing', async () => {
    const form = createField({ name: 'Ada', age: NaN }, errorsPlugin());
    const { countUpdates } = show(form.at('age'), view => view.value);

    await act(() => form.at('name').setValue('Grace'));
    await act(() => form.at('age').addError('Required'));
    await act(() => form.setValue({ name: 'Joan', age: NaN }));

    expect(countUpdates()).toBe(0);
  });

  test("a reader of the root's isDirty updates on the first keystroke alone", async () => {
    const form = createField({ name: '' }, formPlugin());
    const { element, countUpdates } = show(form, view => view.isDirty);

    for (const text of ['A', 'Ad', 'Ada']) {
      await act(() => form.at('name').setValue(text));
    }
    expect([element.textContent, countUpdates()]).toEqual(['true', 1]);
  });

  test('a property that is read only under a condition counts only while it is read', async () => {
    const name = createField('Ada', errorsPlugin<string>());
    const { element, countUpdates } = show(name, view => view.error ?? view.value);

    await act(() => name.addError('Taken'));
    await act(() => name.setValue('Grace'));
    expect([element.textContent, countUpdates()]).toEqual(['Taken', 1]);

    await act(() => name.clearErrors());
    await act(() => name.setValue('Joan'));
    expect([element.textContent, countUpdates()]).toEqual(['Joan', 3]);
  });

  test('a batch that changes several properties is one update', async () => {
    const name = createField('Ada', errorsPlugin<string>());
    const { element, countUpdates } = show(name, view => `${view.value}: ${view.error}`);

    await act(() => batch(() => (name.setValue('Grace'), name.addError('Taken'))));

    expect([element.textContent, countUpdates()]).toEqual(['Grace: Taken', 1]);
  });

  test('a get… method subscribes to its result', async () => {
    const form = createField({ name: '', city: '' }, resetPlugin());
    const { element, countUpdates } = show(form, view => view.getDirtyFields().map(field => field.key ?? 'form'));

    await act(() => form.at('city').setValue('O'));
    await act(() => form.at('city').setValue('Oslo'));

    expect(element.textContent).toBe('form,city');
    expect(countUpdates()).toBe(1);
  });

  test('at on a list subscribes to the order of rows, and not to their values', async () => {
    const guests = createField(['Ada', 'Grace'], listPlugin());
    const { element, countUpdates } = show(guests, view => view.at(0).id);
    const grace = guests.at(1);

    await act(() => guests.at(0).setValue('Joan'));
    expect(countUpdates()).toBe(0);

    await act(() => guests.swap(0, 1));
    expect([element.textContent, countUpdates()]).toEqual([grace.id, 1]);
  });

  test("a third-party plugin's state, methods and getters with arguments work through a view", async () => {
    interface LabelPlugin {
      readonly labels: Record<string, string>;
      getLabel(locale: string): string | undefined;
      translate(locale: string, label: string): void;
    }
    const labelPlugin: PluginInjector<LabelPlugin> = field => {
      const setLabels = defineState(field, 'labels', { en: 'Town' });

      field.getLabel = locale => field.labels[locale];
      field.translate = (locale, label) => setLabels({ ...field.labels, [locale]: label });
    };
    const city = createField('', labelPlugin);
    const locales = show(city, view => Object.keys(view.labels));
    const label = show(city, view => view.getLabel('en'));

    await act(() => city.translate('nb', 'By'));
    expect([locales.element.textContent, label.countUpdates()]).toEqual(['en,nb', 0]);

    await act(() => city.translate('en', 'City'));
    expect([label.element.textContent, label.countUpdates()]).toEqual(['City', 1]);
  });

  test('a value that is a function is state, and no method', async () => {
    const greeting = createField<() => string>(() => 'Hello');
    const { element } = show(greeting, view => view.value());

    await act(() => greeting.setValue(() => () => 'Hei'));

    expect(element.textContent).toBe('Hei');
  });

  test('a view has the members of its field, reads current state, and is accepted as a field', async () => {
    const form = createField({ name: 'Ada' }, formPlugin());
    let view!: typeof form;
    show(form, given => (view = given).id);

    expect(view.at('name')).toBe(form.at('name'));
    expect(view.signal('isDirty')).toBe(form.signal('isDirty'));
    expect(['isDirty' in view, 'canUndo' in view]).toEqual([true, false]);
    expect(() => Object.assign(view, { value: {} })).toThrow('field.value is read-only');

    const { element } = show(view, inner => inner.value.name);
    const { setValue } = view;
    await act(() => {
      setValue({ name: 'Grace' });
      expect(view.value).toBe(form.value);
    });
    expect(element.textContent).toBe('Grace');
  });

  test('a view follows a changing field argument, and leaves the old field', async () => {
    const form = createField({ home: 'Oslo', work: 'Bergen' });
    let view!: Field<string>;
    const { element, update, countUpdates } = show(form.at('home'), given => (view = given).value);

    await update({ field: form.at('work') });
    await act(() => form.at('home').setValue('Tromsø'));
    expect([element.textContent, countUpdates()]).toEqual(['Bergen', 1]);

    await act(() => view.setValue('Bodø'));
    expect([element.textContent, form.value]).toEqual(['Bodø', { home: 'Tromsø', work: 'Bodø' }]);
  });
}
