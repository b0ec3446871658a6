import { createField, naturalValueAccessor, validationPlugin } from 'fieldtree';
import { formPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { describe, expect, test, vi } from 'vitest';
import { z as z4 } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { flush } from '../../testing/deferred.ts';

// These tests use only what both versions spell alike.
describe.each([
  { name: 'zod 4', z: z4 },
  { name: 'zod 3', z: z3 as unknown as typeof z4 },
])('$name', ({ z }) => {
  const schema = z.object({ email: z.string().min(1), address: z.object({ city: z.string().min(2) }) });
  const empty = { email: '', address: { city: '' } };

  test("errors are zod's own issues, with paths from the root", () => {
    const form = createField(empty, zodPlugin(schema));

    expect(form.at('address').at('city').validate()).toBe(false);
    expect(form.getErrors()).toEqual([schema.safeParse(empty).error!.issues[1]]);
  });

  test('an issue with no path belongs to the root', () => {
    const form = createField(empty, zodPlugin(schema.refine(() => false, 'Closed for today')));

    form.validate();

    expect(form.errors).toMatchObject([{ message: 'Closed for today', path: [] }]);
  });

  test('text becomes an issue, and only an equal code and message make a duplicate', () => {
    const city = createField(empty, zodPlugin(schema)).at('address').at('city');

    city.addError('Unknown city');
    city.addError({ code: 'custom', message: 'Unknown city' });
    expect(city.errors).toEqual([{ code: 'custom', message: 'Unknown city', path: ['address', 'city'] }]);

    city.addError('Too far');
    city.addError({ code: 'server', message: 'Too far' });
    expect(city.errors).toHaveLength(3);
  });

  test('a password that fails two patterns has two errors', () => {
    const password = createField(
      'fjord',
      zodPlugin(z.string().regex(/\d/, 'Add a digit').regex(/[A-Z]/, 'Add a capital'))
    );

    password.validate();

    expect(password.errors.map(issue => issue.message)).toEqual(['Add a digit', 'Add a capital']);
  });

  test('fields hold the string that the schema turns into an object, and the handler gets the object', async () => {
    const link = z.object({ url: z.string().transform(text => ({ host: new URL(text).host })) });
    const form = createField({ url: 'https://example.com/' }, [zodPlugin(link), formPlugin()]);
    const save = vi.fn();

    await form.submit(save);

    expect(save.mock.calls[0]![0]).toEqual({ url: { host: 'example.com' } });
    expect(form.at('url').value).toBe('https://example.com/');
  });

  test('a transient field is checked with its transient value, and left out of the run of its parent', () => {
    const form = createField({ email: '', address: { city: 'Oslo' } }, zodPlugin(schema));

    form.at('email').setTransientValue('ada@example.com');
    form.at('address').at('city').setTransientValue('O');

    expect(form.validate()).toBe(true);
    expect([form.at('email').validate(), form.at('address').at('city').validate()]).toEqual([true, false]);
  });

  test('an issue in a Map is on the field of its key', () => {
    const seats = z.object({ seats: z.map(z.string(), z.object({ name: z.string().min(1) })) });
    const form = createField({ seats: new Map([['12A', { name: '' }]]) }, zodPlugin(seats));
    const name = form.at('seats').at('12A').at('name');

    expect(name.validate()).toBe(false);
    expect(name.error?.path).toEqual(['seats', '12A', 'name']);
  });

  test('a key that was given as a number has the path that the whole parse gives', () => {
    const notes = createField({ 12: '' } as Record<string, string>, zodPlugin(z.record(z.string(), z.string().min(1))));

    notes.at(12 as never).validate();

    expect(notes.getErrors()).toMatchObject([{ path: ['12'] }]);
  });

  test('keys that every object inherits are ordinary keys', () => {
    const odd = z.object({ toString: z.string().min(1), name: z.string() });
    const form: any = createField({ toString: '', name: 'Ada' }, zodPlugin(odd));

    expect([form.at('toString').validate(), form.at('constructor').validate()]).toEqual([false, true]);
  });

  test('a form with a custom accessor is validated', () => {
    const form = createField(empty, zodPlugin(schema), { ...naturalValueAccessor });

    form.at('address').at('city').validate();

    expect(form.getErrors()).toMatchObject([{ path: ['address', 'city'] }]);
  });

  test('a refinement that throws reaches the caller', () => {
    const name = createField('Ada', zodPlugin(z.string().refine(text => JSON.parse(text))));

    expect(() => name.validate()).toThrow(SyntaxError);
    expect(name.isValidating).toBe(false);
  });

  test('a schema and a validator both run, and the plugin can be applied twice', () => {
    const remote = validationPlugin({ validate: (field, _, { report }) => report(field, 'Taken') });
    const email = createField('', [remote, zodPlugin(schema.shape.email), zodPlugin(schema.shape.email)]);

    email.validate();

    expect(email.errors.map(issue => issue.code)).toEqual(['too_small', 'custom']);
  });

  test('an issue below the deepest field that can exist is on that field', () => {
    const folder: z4.ZodType<any, any> = z.lazy(() => z.object({ child: folder }));
    const form = createField(
      Array.from({ length: 300 }).reduce(child => ({ child }), null),
      zodPlugin(folder)
    );

    expect(form.validate()).toBe(false);
    expect(form.getInvalidFields().map(field => field.path.length)).toEqual([256]);
  });

  test('an issue under a list, at a key that is no index, shows when an edit causes it', async () => {
    const unique = z.array(z.string()).refine(tags => new Set(tags).size === tags.length, { path: ['root'] });
    const tags = createField(['red', 'blue'], [zodPlugin(unique), formPlugin()]);

    await tags.submit(() => {});
    tags.at(1).setValue('red');

    expect(tags.getErrors()).toMatchObject([{ path: ['root'] }]);
  });

  test('a validated row has its error once the list is no longer too long', () => {
    const tags = createField(['', 'red', 'blue'], [zodPlugin(z.array(z.string().min(1)).max(2)), formPlugin()]);

    tags.at(0).touch();
    tags.remove(2);

    expect(tags.getErrors()).toMatchObject([{ code: 'too_small', path: [0] }]);
  });

  test('valueType is the root schema on every field', () => {
    expect(createField(empty, zodPlugin(schema)).at('address').valueType).toBe(schema);
  });
});

test("the options of validate go to zod's parser", () => {
  const four = createField({ email: '' }, zodPlugin(z4.object({ email: z4.email() }))).at('email');
  const three = createField({ email: '' }, zodPlugin(z3.object({ email: z3.string().email() }))).at('email');

  four.validate({ error: issue => `Check ${issue.path?.join()}`, reportInput: true });
  three.validate({ errorMap: issue => ({ message: `Check ${issue.path.join()}` }) });

  expect(four.error).toMatchObject({ message: 'Check email', input: '' });
  expect(three.error).toMatchObject({ message: 'Check email' });
});

test('an async zod 3 schema without the option says what it needs, and works with validateAsync', async () => {
  const username = createField('ada', zodPlugin(z3.string().refine(async () => false, 'Taken')));

  expect(() => username.validate()).toThrow(/validateAsync.*async: true/);
  expect([await username.validateAsync(), username.error?.message]).toEqual([false, 'Taken']);
});

test('a sync transform of zod/mini keeps the schema sync', () => {
  const schema = mini.pipe(mini.pipe(mini.string(), mini.transform(Number)), mini.number().check(mini.gte(18)));
  const age = createField('17', [zodPlugin(schema), formPlugin()]);

  expect(age.validate()).toBe(false);

  age.setValue('18');
  expect(age.errors).toEqual([]);
});

function createLookUp(find: (zip: string) => Promise<string>) {
  const city = mini.pipe(mini.pipe(mini.string(), mini.transform(find)), mini.string().check(mini.minLength(1)));
  return createField('9999', [zodPlugin(city), formPlugin()]);
}

test('an async transform of zod/mini is called once by validateAsync, and refused by validate', async () => {
  const find = vi.fn(async () => '');
  const zip = createLookUp(find);

  expect([await zip.validateAsync(), find.mock.calls.length]).toEqual([false, 1]);
  expect(() => zip.validate()).toThrow('validateAsync');
});

test('an async transform of zod/mini works under the triggers, and is repeated only the first time', async () => {
  const find = vi.fn(async (zip: string) => (zip === '0150' ? 'Oslo' : ''));
  const zip = createLookUp(find);

  zip.touch();
  await flush();
  expect(zip.isInvalid).toBe(true);

  zip.setValue('0150');
  await flush();
  expect([zip.isInvalid, find.mock.calls.map(([value]) => value)]).toEqual([false, ['9999', '9999', '0150']]);
});

test('zodPlugin rejects what is no zod schema', () => {
  expect(() => zodPlugin(undefined as never)).toThrow('zodPlugin() expects a zod schema, but got undefined');
  expect(() => zodPlugin({ email: z4.string() } as never)).toThrow('zodPlugin() expects a zod schema');
});
