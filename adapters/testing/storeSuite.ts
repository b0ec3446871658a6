import { createField, type PluginInjector } from 'fieldtree';
import { formPlugin, historyPlugin } from 'fieldtree/plugins';
import { describe, expect, test } from 'vitest';
import type { NativeKit } from './nativeKit.ts';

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

  test('the copy is no edit, and reaches the fields that earlier plugins have made', async () => {
    const [user, change] = createUser();
    const eagerPlugin: PluginInjector = field => void (field.parentField ?? field.at('address').value);
    const form = createField(user, [historyPlugin(), formPlugin(), eagerPlugin, plugin()]);

    await act(() => change(draft => void (draft.address.city = 'Paris')));

    expect([form.canUndo, form.isDirty, form.at('address').value.city]).toEqual([false, false, 'London']);
    expect(form.at('address').value).toBe(form.value.address);
  });
}
