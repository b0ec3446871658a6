import * as d from 'doubter';
import { createField } from 'fieldtree';
import { doubterPlugin } from 'fieldtree/doubter';
import { formPlugin } from 'fieldtree/plugins';
import { expect, test, vi } from 'vitest';

const city = d.string().min(2);
const shape = d.object({ email: d.string().min(1), address: d.object({ city }) });
const empty = { email: '', address: { city: 'O' } };

test("errors are doubter's own issues, with paths from the root", () => {
  const form = createField(empty, doubterPlugin(shape));

  expect(form.at('address').at('city').validate()).toBe(false);
  expect(form.getErrors()).toEqual([(shape.try(empty) as d.Err).issues[1]]);
});

test('an issue with no path belongs to the root, and gets an empty path', () => {
  const form = createField('O', doubterPlugin(city));

  form.validate();

  expect(form.errors).toMatchObject([{ code: 'string.min', path: [] }]);
});

test('text becomes an issue with the input', () => {
  const field = createField(empty, doubterPlugin(shape)).at('address').at('city');

  field.addError('Unknown city');

  expect(field.errors).toEqual([{ code: 'custom', message: 'Unknown city', path: ['address', 'city'], input: 'O' }]);
});

test('a password that fails two patterns has two errors', () => {
  const password = createField(
    'fjord',
    doubterPlugin(d.string().regex(/\d/, 'Add a digit').regex(/[A-Z]/, 'Add a capital'))
  );

  password.validate();

  expect(password.errors.map(issue => issue.message)).toEqual(['Add a digit', 'Add a capital']);
});

test("the options of validate go to doubter's parser", () => {
  const check = vi.fn(() => null);
  const name = createField('Ada', doubterPlugin(d.string().check(check).min(5)));

  name.validate({ context: 'guest', messages: { 'string.min': 'For kort' } });

  expect(check).toHaveBeenCalledWith('Ada', undefined, expect.objectContaining({ context: 'guest' }));
  expect(name.error?.message).toBe('For kort');
});

test('with isEarlyReturn a field has only what the whole parse finds before it stops', () => {
  const form = createField(empty, doubterPlugin(shape));

  expect(form.at('address').validate({ isEarlyReturn: true })).toBe(true);
  expect(form.at('email').validate({ isEarlyReturn: true })).toBe(false);
});

test('fields hold the string that the shape turns into an object, and the handler gets the object', async () => {
  const link = d.object({ url: d.string().convert(text => ({ host: new URL(text).host })) });
  const form = createField({ url: 'https://example.com/' }, [doubterPlugin(link), formPlugin()]);
  const save = vi.fn();

  await form.submit(save);

  expect(save.mock.calls[0]![0]).toEqual({ url: { host: 'example.com' } });
  expect(form.at('url').value).toBe('https://example.com/');
});

test('an issue in a Map or a Set is on the field of its entry', () => {
  const places = d.object({ offices: d.map(d.string(), city), visited: d.set(city) });
  const form = createField(
    { offices: new Map([['north', '']]), visited: new Set(['Oslo', '']) },
    doubterPlugin(places)
  );

  form.validate();

  expect(form.getInvalidFields().map(field => field.path)).toEqual([
    ['offices', 'north'],
    ['visited', 1],
  ]);
});

test("valueShape is the field's shape, or null", () => {
  const form = createField(empty, doubterPlugin(shape));

  expect(form.valueShape).toBe(shape);
  expect(form.at('address').at('city').valueShape).toBe(city);
  expect(form.at('phone' as never).valueShape).toBeNull();
});

test('valueShape sees through shapes that wrap an object', () => {
  const address = d.object({ city });
  const wrapped = [
    address.nullish(),
    address.catch(),
    address.readonly(),
    address.convert(String),
    d.lazy(() => address),
  ];

  for (const wrapper of wrapped) {
    const form: any = createField({ city: 'Oslo' }, doubterPlugin(wrapper as d.AnyShape));
    expect(form.at('city').valueShape).toBe(city);
  }
});

test('doubterPlugin rejects what is no shape', () => {
  expect(() => doubterPlugin({ city } as never)).toThrow('doubterPlugin() expects a doubter shape');
});

test('valueShape is found while a plugin hides path', () => {
  const age = d.number();
  const form = createField({ age: 36 }, [doubterPlugin(d.object({ age })), field => (field.path = '/')]);

  expect(form.at('age').valueShape).toBe(age);
});
