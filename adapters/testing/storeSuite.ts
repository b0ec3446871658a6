import { createField, type PluginInjector } from 'fieldtree';
import { formPlugin, historyPlugin, persistDraft, rulesPlugin } from 'fieldtree/plugins';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { type NativeKit, record } from './nativeKit.ts';

export function testStores(kit: NativeKit): void {
  const { act, mount, plugin, store } = kit;

  const makers = {
    useField: <T>(value: T) => mount(() => kit.useField(() => value, formPlugin()))[0],
    'the plugin': <T>(value: T) => createField(value, [formPlugin(), plugin()]),
  };
  const createUser = () => store({ name: 'Ada', address: { city: 'London' }, tags: ['maths'] });

  describe.each(Object.entries(makers))('a form from %s', (_, make) => {
    test('does not change with the store that it started from', async () => {
      const [user, change] = createUser();
      const form = make(user);

      await act(() =>
        change(draft => {
          draft.name = 'Grace';
          draft.address.city = 'New York';
          draft.tags.push('navy');
        })
      );
      expect(form.value).toEqual({ name: 'Ada', address: { city: 'London' }, tags: ['maths'] });
      expect(form.initialValue).toBe(form.value);
      expect(structuredClone(form.value)).toEqual(form.value);
    });

    test('copies a store inside a plain value, and leaves the rest as it is', async () => {
      const [user, change] = createUser();
      const plain = { rooms: [1] };
      const form = make({ guests: [{ user }], byRole: new Map([['host', user]]), plain });

      await act(() => change(draft => void (draft.name = 'Grace')));

      expect(form.value.guests[0]!.user.name).toBe('Ada');
      expect(form.value.byRole.get('host')).toBe(form.value.guests[0]!.user);
      expect(form.value.plain).toBe(plain);
      expect(make(plain).value).toBe(plain);
    });

    test('takes each change of the store through rebase in an effect, and keeps its edits', async () => {
      const [user, change] = createUser();
      const form = make(user);

      mount(() => kit.effect(() => void form.rebase(user)));
      form.at('name').setValue('Ada L.');

      for (const city of ['Paris', 'Rome']) {
        await act(() => change(draft => void (draft.address.city = city)));
        expect(form.value).toMatchObject({ name: 'Ada L.', address: { city } });
      }
      expect(form.getDirtyValue()).toEqual({ name: 'Ada L.' });
    });

    test('copies what setInitialValue is given, but not what setValue is', async () => {
      const [user, change] = createUser();
      const form = make<{ user: typeof user | null }>({ user: null });

      form.at('user').setValue(user);
      form.at('user').setInitialValue(user);
      await act(() => change(draft => void (draft.name = 'Grace')));

      expect(form.value.user).toBe(user);
      expect(form.initialValue.user?.name).toBe('Ada');
    });

    test('takes a value that is cyclic, or very deep', () => {
      const [user] = createUser();
      const team: Record<string, unknown> = { user };
      let deep: object = { user };

      team.self = team;

      for (let depth = 0; depth < 20_000; depth++) {
        deep = { deep };
      }
      const { value } = make(team);

      expect([value === team, value.self === value, make(deep).value === deep]).toEqual([false, true, false]);
    });
  });

  test('a page follows a list through late defaults, a draft and undo', async () => {
    const onError = vi.fn();

    function open() {
      const [party, change] = store({ guests: [] as { id: number; name: string }[] });
      const [{ form, draft }, unmount] = mount(() => {
        const form = kit.useField(party, [plugin(), formPlugin(), historyPlugin(), rulesPlugin()]);

        kit.useRule(form.at('guests'), guests => guests.length < 2 && 'Invite two');
        kit.effect(() => void form.rebase(party));
        return { form, draft: persistDraft(form, { key: 'party', onError }) };
      });
      const guests = form.at('guests');
      const seen = record(kit, () => [guests.items.map(row => row.at('name').value), form.isValid, form.canUndo]);

      return {
        guests,
        shown: () => seen.at(-1),
        load: () => act(() => change(loaded => void loaded.guests.push({ id: 1, name: 'Ada' }))),
        close: () => act(() => [draft.stop(), unmount()]),
      };
    }
    onTestFinished(() => localStorage.clear());

    const first = open();
    await first.load();
    expect(first.shown()).toEqual([['Ada'], false, false]);
    await act(() => first.guests.push({ id: 2, name: 'Grace' }));
    expect(first.shown()).toEqual([['Ada', 'Grace'], true, true]);
    await first.close();

    const second = open();
    await second.load();
    expect(onError).not.toHaveBeenCalled();
    expect(second.shown()).toEqual([['Ada', 'Grace'], true, false]);
    await act(() => second.guests.remove(0));
    expect(second.shown()).toEqual([['Grace'], false, true]);
    await act(second.guests.undo);
    expect(second.shown()).toEqual([['Ada', 'Grace'], true, false]);
    await second.close();
  });

  test('the copy is no edit, and reaches the fields that earlier plugins have made', async () => {
    const [user, change] = createUser();
    const eagerPlugin: PluginInjector = field => void (field.parentField ?? field.at('address').value);
    const form = createField(user, [historyPlugin(), formPlugin(), eagerPlugin, plugin()]);

    await act(() => change(draft => void (draft.address.city = 'Paris')));

    expect([form.canUndo, form.isDirty, form.at('address').value.city]).toEqual([false, false, 'London']);
    expect(form.at('address').value).toBe(form.value.address);
  });
}
