import { signal } from '@preact/signals-core';
import { batch, createField, defineState, errorsPlugin, type PluginInjector } from 'fieldtree';
import { formPlugin, historyPlugin, listPlugin, renameKey, resetPlugin } from 'fieldtree/plugins';
import { expect, test } from 'vitest';
import { type NativeKit, record } from './nativeKit.ts';

/** A form that counts who watches its `isDirty`. */
export function createCountedForm(plugin: PluginInjector) {
  let watchers = 0;

  const probe = signal(true, { watched: () => watchers++, unwatched: () => watchers-- });
  const form = createField('Ada', [plugin, resetPlugin((a, b) => probe.value && a === b)]);

  form.setValue('Grace');
  return { form, countWatchers: () => watchers };
}

export function testNativeReads(kit: NativeKit): void {
  const { act, mount, plugin } = kit;

  test('a read of a nested field is followed, and wakes for nothing else', async () => {
    const form = createField({ name: 'Ada', city: 'London' }, [plugin(), formPlugin()]);
    const names = record(kit, () => form.at('name').value);
    const dirty = record(kit, () => form.isDirty);

    await act(() => form.at('city').setValue('Paris'));
    await act(() => form.at('name').setValue('Grace'));
    await act(() => form.at('name').setValue('Joan'));

    expect(names).toEqual(['Ada', 'Grace', 'Joan']);
    expect(dirty).toEqual([false, true]);
  });

  test.each(['first', 'last'])('the state of every plugin is followed, with this one %s', async place => {
    const notesPlugin: PluginInjector<{ readonly note: string; setNote(note: string): void }> = field => {
      field.setNote = defineState(field, 'note', 'None');
    };
    const others = [errorsPlugin<string>(), historyPlugin(), notesPlugin] as const;
    const form = place === 'first' ? createField('', [plugin(), ...others]) : createField('', [...others, plugin()]);
    const seen = record(kit, () => [form.note, form.getErrors().join(), form.canUndo].join());

    await act(() => form.setNote('Call back'));
    await act(() => form.addError('Required'));
    await act(() => form.setValue('Ada'));

    expect(seen).toEqual(['None,,false', 'Call back,,false', 'Call back,Required,false', 'Call back,Required,true']);
  });

  test('a batch reaches an effect as one change', async () => {
    const trip = createField({ from: 'Oslo', to: 'Rome' }, plugin());
    const seen = record(kit, () => `${trip.at('from').value} to ${trip.at('to').value}`);

    await act(() =>
      batch(() => {
        trip.at('from').setValue('Rome');
        trip.at('to').setValue('Oslo');
      })
    );
    expect(seen).toEqual(['Oslo to Rome', 'Rome to Oslo']);
  });

  test('at and items follow the order of rows, and items ignores what is typed', async () => {
    const guests = createField(['Ada', 'Grace'], [plugin(), listPlugin()]);
    const first = record(kit, () => guests.at(0).value);
    const counts = record(kit, () => guests.items.length);

    await act(() => guests.at(1).setValue('Joan'));
    expect(counts).toEqual([2]);

    await act(() => guests.swap(0, 1));
    await act(() => guests.remove(0));

    expect(first).toEqual(['Ada', 'Joan', 'Ada']);
    expect(counts).toEqual([2, 2, 1]);
  });

  test('at follows a key that is renamed', async () => {
    const prices = createField<Record<string, number>>({ tea: 2 }, plugin());
    const seen = record(kit, () => prices.at('tea').value);

    await act(() => renameKey(prices, 'tea', 'coffee'));

    expect(seen).toEqual([2, undefined]);
  });

  test('an effect that writes does not follow what subscribers and plugins read', async () => {
    const form = createField({ city: '' }, [plugin(), field => void field.value]);
    const [city, setCity] = kit.state('Oslo');

    form.on('change:value', () => form.at('city').value);
    mount(() => kit.effect(() => form.at('city').setValue(city())));

    await act(() => form.at('city').setValue('Typed'));
    expect(form.value.city).toBe('Typed');

    await act(() => setCity('Rome'));
    expect(form.value.city).toBe('Rome');
  });

  test('an effect that corrects the field it reads hears its next change', async () => {
    const code = createField('no', plugin());
    mount(() => kit.effect(() => code.setValue(code.value.toUpperCase())));

    for (const text of ['se', 'dk', 'fi']) {
      await act(() => code.setValue(text));
      expect(code.value).toBe(text.toUpperCase());
    }
  });

  test('a method keeps its identity, and can be wrapped', () => {
    const name = createField('', plugin());
    const { setValue } = name;

    expect(name.setValue).toBe(setValue);

    name.setValue = value => setValue(String(value).trim());
    name.setValue(' Ada ');
    expect(name.value).toBe('Ada');
  });

  test('a read outside an effect subscribes to nothing', () => {
    const { form, countWatchers } = createCountedForm(plugin());

    expect([form.isDirty, countWatchers()]).toEqual([true, 0]);
  });

  test('nothing is subscribed once the last reader has unmounted, and the others notice nothing', async () => {
    const { form, countWatchers } = createCountedForm(plugin());
    const seen: boolean[] = [];
    const [, unmountFirst] = mount(() => kit.effect(() => void form.isDirty));
    const [, unmountSecond] = mount(() => kit.effect(() => void seen.push(form.isDirty)));

    await act(unmountFirst);
    expect([seen, countWatchers()]).toEqual([[true], 1]);

    await act(() => form.setValue('Ada'));
    await act(() => form.setValue('Joan'));
    await act(unmountSecond);
    expect([seen, countWatchers()]).toEqual([[true, false, true], 0]);
  });

  test('a memo goes on following after the component that first read it has gone', async () => {
    const name = createField('Ada', plugin());
    const [upperCase] = mount(() => kit.memo(() => name.value.toUpperCase()));
    const [, unmount] = mount(() => kit.effect(() => void upperCase()));
    const seen = record(kit, upperCase);

    await act(unmount);
    await act(() => name.setValue('Grace'));

    expect(seen).toEqual(['ADA', 'GRACE']);
  });
}
