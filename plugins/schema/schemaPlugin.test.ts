import { type } from 'arktype';
import { createField } from 'fieldtree';
import { formPlugin, schemaPlugin } from 'fieldtree/plugins';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { flush, unhandledRejectionsOf } from '../../testing/deferred.ts';

const pathsOf = (form: any): unknown[] => form.getErrors().map((issue: any) => issue.path);

describe.each([
  {
    name: 'Valibot',
    order: v.object({
      note: v.pipe(v.string(), v.nonEmpty()),
      lines: v.array(v.object({ count: v.pipe(v.number(), v.minValue(1)) })),
    }),
    payment: v.variant('type', [
      v.object({ type: v.literal('card'), number: v.pipe(v.string(), v.length(16)) }),
      v.object({ type: v.literal('invoice') }),
    ]),
    login: v.pipe(
      v.object({ password: v.string(), repeat: v.string() }),
      v.forward(
        v.check(({ password, repeat }) => password === repeat, 'No match'),
        ['repeat']
      )
    ),
    link: v.object({
      url: v.pipe(
        v.string(),
        v.transform(text => new URL(text))
      ),
    }),
  },
  {
    name: 'ArkType',
    order: type({ note: 'string > 0', lines: type({ count: 'number >= 1' }).array() }),
    payment: type({ type: "'card'", number: 'string == 16' }).or({ type: "'invoice'" }),
    login: type({ password: 'string', repeat: 'string' }).narrow(
      ({ password, repeat }, context) =>
        password === repeat || context.reject({ message: 'No match', path: ['repeat'] })
    ),
    link: type({ url: 'string.url.parse' }),
  },
] as Record<string, any>[])('$name', ({ order, payment, login, link }) => {
  const create = (value: unknown, schema: any): any => createField(value, [schemaPlugin(schema), formPlugin()]);

  test('an issue three levels down is on that field, and no stray field is made', () => {
    const form = create({ note: 'Ring twice', lines: [{ count: 1 }, { count: 0 }] }, order);
    const keysUnder = (field: any): unknown[] =>
      field.children?.flatMap((child: any) => [child.key, ...keysUnder(child)]) ?? [];

    expect(form.validate()).toBe(false);
    expect(keysUnder(form)).toEqual(['lines', 1, 'count']);
    expect(form.at('lines').at(1).at('count').errors).toMatchObject([
      { path: ['lines', 1, 'count'], message: expect.stringContaining('1') },
    ]);
  });

  test('validating a field leaves the others alone', async () => {
    const form = create({ note: '', lines: [{ count: 0 }] }, order);

    expect(await form.at('note').validateAsync()).toBe(false);
    expect(pathsOf(form)).toEqual([['note']]);
  });

  test('an issue with no path belongs to the root', () => {
    const form = create(null, login);
    form.validate();

    expect(form.errors).toMatchObject([{ path: [] }]);
  });

  test('a transient field is checked with its transient value', () => {
    const form = create({ password: 'fjord', repeat: 'fjord' }, login);

    form.at('repeat').setTransientValue('fjor');

    expect([form.validate(), form.at('repeat').validate()]).toEqual([true, false]);
  });

  test('an edit refreshes the errors of a partner', () => {
    const form = create({ password: 'fjord', repeat: 'fjor' }, login);

    form.at('repeat').touch();
    expect(form.at('repeat').error.message).toBe('No match');

    form.at('password').setValue('fjor');
    expect(form.errorCount).toBe(0);
  });

  test('an issue in a union reaches its field, and an unknown discriminator is on that key', () => {
    const form = create({ type: 'card', number: '42' }, payment);

    form.validate();
    expect(pathsOf(form)).toEqual([['number']]);

    form.at('type').setValue('barter');
    expect(pathsOf(form)).toEqual([['type']]);
  });

  test('fields hold the input, and the handler gets the output', async () => {
    const form = create({ url: 'https://example.com/' }, link);
    const save = vi.fn();

    await form.submit(save);

    expect(save.mock.calls[0]![0].url).toBeInstanceOf(URL);
    expect(form.value).toEqual({ url: 'https://example.com/' });
  });
});

test('an issue keeps the members that its library gave it', () => {
  const valibot = createField(0, schemaPlugin(v.pipe(v.number(), v.minValue(1))));
  const ark = createField(0, schemaPlugin(type('number >= 1')));

  valibot.validate();
  ark.validate();

  expect(valibot.error).toMatchObject({ type: 'min_value', requirement: 1 });
  expect(ark.error).toMatchObject({ code: 'min', rule: 1 });
});

test('an issue in a Map is on the entry, and one in a Set on the Set', () => {
  const name = v.pipe(v.string(), v.nonEmpty());
  const schema = v.object({ seats: v.map(v.number(), name), tags: v.set(name) });
  const form = createField({ seats: new Map([[12, '']]), tags: new Set(['']) }, schemaPlugin(schema));

  form.validate();

  expect(pathsOf(form)).toEqual([['seats', 12], ['tags']]);
});

test('the options of validate are the library options of Standard Schema', () => {
  const validate = vi.fn((value: unknown, _options?: unknown) => ({ value }));
  const name = createField('Ada', schemaPlugin({ '~standard': { validate } }));

  name.validate({ lang: 'nb' });

  expect(validate).toHaveBeenCalledWith('Ada', { libraryOptions: { lang: 'nb' } });
});

function createSignUp(isFree: (name: string) => Promise<boolean>) {
  const schema = v.objectAsync({ username: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken')) });
  return createField({ username: 'ada' }, [schemaPlugin(schema), formPlugin()]);
}

test('an async Valibot schema is called once in a run', async () => {
  const isFree = vi.fn(async () => false);
  const form = createSignUp(isFree);

  expect(await form.validateAsync()).toBe(false);
  expect([form.at('username').error?.message, isFree.mock.calls.length]).toEqual(['Taken', 1]);
});

test('an async Valibot schema works under the triggers', async () => {
  const username = createSignUp(async name => name !== 'ada').at('username');

  username.touch();
  await flush();
  expect(username.error?.message).toBe('Taken');

  username.setValue('grace');
  await flush();
  expect([username.errors, username.isValidating]).toEqual([[], false]);
});

test('validate() on an async schema names validateAsync, and leaks no rejection', async () => {
  const form = createSignUp(() => Promise.reject(new Error('Offline')));

  expect(await unhandledRejectionsOf(() => expect(() => form.validate()).toThrow('validateAsync'))).toEqual([]);
});

test('an issue of a parse that began before rows moved lands on the right row', async () => {
  const schema = v.arrayAsync(
    v.pipeAsync(
      v.string(),
      v.checkAsync(async name => name !== 'ada', 'Taken')
    )
  );
  const names = createField(['ada', 'grace'], [schemaPlugin(schema), formPlugin()]);

  names.at(0).touch();
  names.swap(0, 1);
  await flush();

  expect([names.at(1).error?.message, pathsOf(names)]).toEqual(['Taken', [[1]]]);
});

test('schemaPlugin rejects what is no Standard Schema', () => {
  expect(() => schemaPlugin(undefined as never)).toThrow('schemaPlugin() expects a Standard Schema, but got undefined');
  expect(() => schemaPlugin({ email: v.string() } as never)).toThrow('schemaPlugin() expects a Standard Schema');
});
