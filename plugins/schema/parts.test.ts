// How much of a schema runs, and how async schemas behave, in the libraries whose schemas can be taken apart.

import { createField } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { describe, expect, test, vi } from 'vitest';
import { flush, unhandledRejectionsOf } from '../../testing/deferred.ts';
import { kits } from './testing/kits.js';

const messagesOf = (field: any): string[] => field.getErrors().map((issue: any) => issue.message);

describe.each(kits)('$name', ({ name, plugin, text, asyncText, object, list, record, wrap, refine }) => {
  const isFilled = () => vi.fn((value: string) => value !== '');

  test("a sibling's check does not run when nothing links the two", () => {
    const check = isFilled();
    const schema = object({ email: text(check), address: wrap(object({ city: text(check), zip: text(check) })) });
    const form: any = createField({ email: 'ada@', address: { city: 'Oslo', zip: '0150' } }, plugin(schema));

    form.at('address').at('city').validate();

    expect(check.mock.calls.map(([value]) => value)).toEqual(['Oslo']);
  });

  test('a field that the schema ignores runs no check', () => {
    const check = isFilled();
    const form: any = createField({ email: '', isExpanded: true }, plugin(object({ email: text(check) })));

    expect(form.at('isExpanded').validate()).toBe(true);
    expect(check).not.toHaveBeenCalled();
  });

  test('a refinement links the fields under it, and no others', () => {
    const check = isFilled();
    const login = object({ password: text(check), repeat: text(check) });
    const schema = object({
      email: text(check),
      login: refine(login, pair => pair.password === pair.repeat, 'repeat'),
    });
    const form: any = createField({ email: 'ada@', login: { password: 'fjord', repeat: 'fjor' } }, plugin(schema));

    form.at('login').at('repeat').validate();

    expect(check.mock.calls.map(([value]) => value)).toEqual(['fjord', 'fjor']);
    expect(form.at('login').at('repeat').error.message).toBe('No match');
  });

  test('a keystroke in a submitted form of 3,000 fields calls one check', async () => {
    const check = isFilled();
    const keys = Array.from({ length: 1000 }, (_, index) => `question${index}`);
    const fill = (value: unknown) => Object.fromEntries(keys.map(key => [key, value]));
    const schema = object({
      ...fill(text(check)),
      guests: list(object({ name: text(check) })),
      notes: record(text(check)),
    });
    const value = { ...fill('Yes'), guests: keys.map(() => ({ name: 'Ada' })), notes: { ...fill('None'), 12: 'None' } };
    const form: any = createField(value, [plugin(schema), formPlugin()]);

    expect(await form.submit(() => {})).toBe(true);

    for (const field of [form.at('question7'), form.at('guests').at(500).at('name'), form.at('notes').at(12)]) {
      check.mockClear();
      field.setValue('');

      expect([check.mock.calls.length, messagesOf(field)]).toEqual([1, ['Refused']]);
    }
    check.mockClear();
    form.at('guests').swap(0, 500);

    expect(check).not.toHaveBeenCalled();
    expect(form.at('guests').at(0).at('name').error.path).toEqual(['guests', 0, 'name']);
  });

  test('the length of a list is checked again as rows come and go', async () => {
    const form: any = createField(['red'], [plugin(list(text(isFilled()))), formPlugin()]);
    await form.submit(() => {});

    form.push(...Array(5000).fill('blue'));
    expect(form.errors).toHaveLength(1);

    form.remove(0);
    expect(form.errors).toHaveLength(0);
  });

  function createSignUp(check: (value: string) => Promise<boolean>, ...others: any[]): any {
    const schema = object({ username: asyncText(check), city: text(isFilled()) });
    return createField({ username: 'ada', city: '' }, [plugin(schema, { async: true }), ...others]);
  }

  test('an async refinement is called once in a run', async () => {
    const isFree = vi.fn(async () => false);
    const form = createSignUp(isFree);

    expect(await form.validateAsync()).toBe(false);
    expect([isFree.mock.calls.length, messagesOf(form)]).toEqual([1, ['Taken', 'Refused']]);
  });

  test('validate() on an async schema names validateAsync, and leaks no rejection', async () => {
    const form = createSignUp(() => Promise.reject(new Error('Offline')));

    expect(await unhandledRejectionsOf(() => expect(() => form.validate()).toThrow('validateAsync'))).toEqual([]);
    expect([form.isPending, form.errorCount]).toEqual([false, 0]);
  });

  test('the rejection of a refinement reaches the caller and nobody else', async () => {
    const form = createSignUp(() => Promise.reject(new Error('Offline')));

    expect(await unhandledRejectionsOf(() => expect(form.validateAsync()).rejects.toThrow('Offline'))).toEqual([]);
  });

  test('the rejection of a refinement is dropped once its run is aborted', async () => {
    const form = createSignUp(() => Promise.reject(new Error('Offline')));

    const unhandled = await unhandledRejectionsOf(() => {
      const result = form.validateAsync();
      form.abortValidation();
      return expect(result).rejects.toThrow('Validation aborted');
    });
    expect(unhandled).toEqual([]);
  });

  test('an async refinement works under the triggers, and only the last answer shows', async () => {
    const answers = new Map<string, (isFree: boolean) => void>();
    const isFree = vi.fn((value: string) => new Promise<boolean>(resolve => answers.set(value, resolve)));
    const username = createSignUp(isFree, formPlugin()).at('username');

    const unhandled = await unhandledRejectionsOf(async () => {
      username.touch();
      await flush();
      expect(username.isValidating).toBe(true);

      username.setValue('grace');
      await flush();
      answers.get('grace')!(false);
      await flush();
      answers.get('ada')!(true);
    });

    expect([messagesOf(username), username.isValidating, unhandled]).toEqual([['Taken'], false, []]);
    expect(isFree).toHaveBeenCalledTimes(2);
  });

  test('a refinement that rejects under a trigger is reported once', async () => {
    const offline = new Error('Offline');
    const username = createSignUp(() => Promise.reject(offline), formPlugin()).at('username');

    expect(await unhandledRejectionsOf(() => username.touch())).toEqual([offline]);
    expect(username.isValidating).toBe(false);
  });

  test('a sync field of an async schema calls no async refinement, and waits only in zod 3', async () => {
    const isFree = vi.fn(async () => true);
    const city = createSignUp(isFree, formPlugin()).at('city');

    city.touch();

    expect(messagesOf(city)).toEqual(name === 'zod 3' ? [] : ['Refused']);

    await flush();
    expect([messagesOf(city), isFree.mock.calls]).toEqual([['Refused'], []]);
  });

  test('the result of an async check follows a row that moved meanwhile', async () => {
    const schema = list(object({ username: asyncText(async value => value !== 'ada') }));
    const users: any = createField(
      [{ username: 'ada' }, { username: 'grace' }],
      [plugin(schema, { async: true }), formPlugin()]
    );

    users.at(0).at('username').touch();
    users.swap(0, 1);
    await flush();

    expect(users.getErrors().map((issue: any) => issue.path)).toEqual([[1, 'username']]);
    expect(users.at(1).at('username').isInvalid).toBe(true);
  });
});
