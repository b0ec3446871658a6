import { createField } from 'fieldtree';
import { conditionsPlugin, formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { type NativeKit, record } from './nativeKit.ts';

export function testNativeRules(kit: NativeKit): void {
  const { act, mount, plugin, state, useRule } = kit;

  test("a rule follows the framework's state, until it is removed", async () => {
    const seats = createField(4, [plugin(), formPlugin(), rulesPlugin()]);
    const [limit, setLimit] = state(5);
    const rule = vi.fn((count: number) => count > limit() && `At most ${limit()}`);
    const remove = seats.addRule(rule);
    const errors = record(kit, () => seats.error?.message);

    await act(seats.touch);
    await act(() => setLimit(3));
    await act(() => setLimit(2));
    await act(remove);
    rule.mockClear();
    await act(() => setLimit(1));

    expect(errors).toEqual([undefined, 'At most 3', 'At most 2', undefined]);
    expect(rule).not.toHaveBeenCalled();
  });

  test("an effect keeps the schema in step with the framework's state", async () => {
    const [limit, setLimit] = state(5);
    const schemaFor = (max: number) => z.number().max(max, `At most ${max}`);
    const seats = createField(4, [plugin(), zodPlugin(schemaFor(5)), formPlugin()]);
    const replace = vi.fn(() => seats.setSchema(schemaFor(limit())));

    mount(() => kit.effect(replace));
    const validity = record(kit, () => seats.isValid);

    await act(seats.touch);
    await act(() => setLimit(3));
    expect(seats.error?.message).toBe('At most 3');
    await act(() => seats.setValue(2));

    expect(validity).toEqual([true, false, true]);
    expect(replace).toHaveBeenCalledTimes(2);
  });

  test("conditions follow the framework's state", async () => {
    const form = createField({ company: '' }, [plugin(), conditionsPlugin()]);
    const company = form.at('company');
    const [role, setRole] = state('guest');

    company.hideWhen(() => role() === 'guest');
    company.readonlyWhen(() => role() === 'member');
    form.disableWhen(() => role() === 'banned');
    const seen = record(kit, () => [company.isHidden, company.isReadonly, company.isDisabled].indexOf(true));

    for (const next of ['member', 'banned', 'admin', 'guest']) {
      await act(() => setRole(next));
      expect(seen.at(-1)).toBe(['guest', 'member', 'banned'].indexOf(next));
    }
  });

  test('a rule runs once for a change of a field that it reads, also when an effect makes the change', async () => {
    const form = createField({ password: 'a', repeated: 'a' }, [plugin(), formPlugin(), rulesPlugin()]);
    const [password, setPassword] = state('a');
    const rule = vi.fn((text: string) => text !== form.at('password').value && 'They differ');

    form.at('repeated').addRule(rule);
    mount(() => kit.effect(() => form.at('password').setValue(password())));
    await act(form.at('repeated').touch);

    for (const change of [() => form.at('password').setValue('b'), () => setPassword('c')]) {
      rule.mockClear();
      await act(change);
      expect([rule.mock.calls.length, form.at('repeated').error?.message]).toEqual([1, 'They differ']);
    }
  });

  test('a rule follows a memo of fields', async () => {
    const form = createField({ adults: 2, children: 1 }, [plugin(), formPlugin(), rulesPlugin()]);

    mount(() => {
      const limit = kit.memo(() => form.at('adults').value * 2);
      form.at('children').addRule(count => count > limit() && 'Too many');
    });
    await act(form.at('children').touch);
    await act(() => form.at('adults').setValue(0));
    expect(form.at('children').error?.message).toBe('Too many');

    await act(() => form.at('adults').setValue(1));
    expect(form.at('children').error).toBe(null);
  });

  test("a form's rules let go of a store when its component ends", async () => {
    const [limit, setLimit] = state(5);
    const rule = vi.fn((count: number) => count > limit() && 'Too many');
    const [seats, unmount] = mount(() => createField(4, [plugin(), formPlugin(), rulesPlugin()]));

    seats.addRule(rule);
    await act(seats.touch);
    await act(unmount);
    await act(() => setLimit(3));

    expect(rule).toHaveBeenCalledTimes(1);
  });

  test.each(['with', 'without'])('useRule follows state and ends with its component, %s the plugin', async kind => {
    const seats = createField(
      4,
      kind === 'with' ? [formPlugin(), rulesPlugin(), plugin()] : [formPlugin(), rulesPlugin()]
    );
    const [limit, setLimit] = state(5);
    const [, unmount] = mount(() => useRule(seats, count => count > limit() && `At most ${limit()}`));

    await act(seats.touch);
    await act(() => setLimit(3));
    expect(seats.error?.message).toBe('At most 3');

    await act(unmount);
    expect([seats.errors, seats.validate()]).toEqual([[], true]);
  });

  test('useRule moves with its field, and takes the options of a rule', async () => {
    const form = createField({ home: '', work: '' }, [formPlugin(), rulesPlugin()]);
    const [place, setPlace] = state<'home' | 'work'>('home');
    const countWarnings = () => [form.at('home').warnings.length, form.at('work').warnings.length];

    mount(() =>
      useRule(
        () => form.at(place()),
        text => !text && 'Better filled in',
        { severity: 'warning' }
      )
    );
    form.validate();
    expect(countWarnings()).toEqual([1, 0]);

    await act(() => setPlace('work'));
    form.validate();
    expect(countWarnings()).toEqual([0, 1]);
  });

  test('an async rule blocks a submit', async () => {
    const name = createField('ada', [formPlugin(), rulesPlugin(), plugin()]);

    mount(() => useRule(name, async text => text === 'ada' && 'Taken'));

    expect(await name.submit(() => {})).toBe(false);
    expect(name.error?.message).toBe('Taken');
  });

  test('a wrong argument is named in the error', () => {
    const name = createField('', [formPlugin(), rulesPlugin(), plugin()]);

    expect(() => name.addRule('required' as never)).toThrow('addRule() expects a function, but got "required"');

    mount(() => {
      expect(() => useRule(createField(''), () => false)).toThrow('useRule() expects a field with rulesPlugin()');
      expect(() => useRule(name, null as never)).toThrow('useRule() expects a function, but got null');
    });
  });
}
