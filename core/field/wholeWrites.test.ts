import { createField, validationPlugin } from 'fieldtree';
import * as plugins from 'fieldtree/plugins';
import { expect, test, vi } from 'vitest';

const { formPlugin, historyPlugin, listPlugin, rulesPlugin } = plugins;

test.each(['setValue', 'setTransientValue', 'rebase', 'setInitialValue'] as const)(
  '%s with an object whose getter throws changes nothing',
  method => {
    const initial = { address: { street: 'High St', city: 'London' } };
    const form = createField(initial, [formPlugin(), historyPlugin()]);
    const address = form.at('address');
    const [street, city] = [address.at('street'), address.at('city')];
    const subscriber = vi.fn();

    const broken = {
      street: 'Mill Lane',
      get city(): string {
        throw new Error('Revoked');
      },
    };
    form.on('*', subscriber);

    expect(() => address[method](broken)).toThrow('Revoked');
    expect([form.value === initial, form.initialValue === initial, address.value === initial.address]).toEqual([
      true,
      true,
      true,
    ]);
    expect([street.value, city.value, address.isTransient, form.canUndo]).toEqual(['High St', 'London', false, false]);
    expect(subscriber).not.toHaveBeenCalled();
  }
);

test('a rebase of a transient field reaches the value that its parent has for it', () => {
  const form = createField({ address: { street: 'High St', city: 'London' } }, formPlugin());
  const address = form.at('address');
  const moved = { street: 'High St', city: 'York' };

  address.setTransientValue({ street: 'Mill Lane', city: 'London' });

  expect(address.rebase(moved)).toHaveLength(0);
  expect([form.value, form.isDirty]).toEqual([{ address: moved }, false]);
  expect(address.value).toEqual({ street: 'Mill Lane', city: 'York' });
});

test.each([[['Tea']], [undefined]])('a row far past the end of %j is refused at once', lines => {
  const form = createField({ lines }, formPlugin()) as any;
  const far = form.at('lines').at(123456789);

  expect(() => far.setValue('Jam')).toThrow(RangeError);
  expect(() => far.at('name').setValue('Jam')).toThrow('more than 100000 rows past the end');
  expect(() => far.setInitialValue('Jam')).toThrow(RangeError);
  expect([form.value, form.initialValue, far.value]).toEqual([{ lines }, { lines }, undefined]);

  form.at('lines').at(100_000).setValue('Jam');
  expect(form.value.lines).toHaveLength(100_001);
});

test('values that are 5,000 deep are compared', () => {
  const chain = (last: string) => Array.from({ length: 5000 }).reduce<any>(next => ({ next }), { last });
  const form = createField(chain('Ada'), [formPlugin({ rowKey: row => row.id }), historyPlugin()]);

  form.setValue(chain('Ada'));
  expect(form.isDirty).toBe(false);

  form.setValue(chain('Grace'));
  expect(form.isDirty).toBe(true);
});

test('null counts as no options', async () => {
  const none = null as never;
  const form = createField({ name: '' }, [
    validationPlugin({ validate() {} }),
    formPlugin(none),
    listPlugin(none),
    historyPlugin(none),
    rulesPlugin(),
    plugins.scrollToErrorPlugin(),
  ]) as any;

  form.at('name').addRule((name: string) => !name && 'Required', none);
  form.touch(none);
  form.clearErrors(none);
  form.validate(none);
  await form.validateAsync(none);

  expect(form.getErrors(none)).toHaveLength(1);
  expect(form.scrollToError(0, none)).toBe(null);
  expect([await form.submit(() => {}, none), await form.handleSubmit(() => {}, none)()]).toEqual([false, false]);
});
