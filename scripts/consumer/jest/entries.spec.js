// Runs with no configuration, in node and in jsdom.

const { createField } = require('fieldtree');
const { inspect } = require('fieldtree/devtools');
const { exports: subpaths } = require('fieldtree/package.json');
const { formPlugin, historyPlugin, persistDraft, toFormData } = require('fieldtree/plugins');
const { readForm } = require('fieldtree/server');
const { zodPlugin } = require('fieldtree/zod');
const { z } = require('zod');

const schema = z.object({ email: z.email('Not an email'), guests: z.array(z.object({ age: z.number() })) });

const createBooking = () =>
  createField({ email: '', guests: [{ age: 36 }] }, [zodPlugin(schema), formPlugin(), historyPlugin()]);

test.each(Object.keys(subpaths))('%s can be required', subpath => {
  expect(Object.keys(require('fieldtree' + subpath.slice(1)))).not.toEqual([]);
});

test('a form validates, submits and undoes', async () => {
  const form = createBooking();
  const save = jest.fn();

  expect(await form.submit(save)).toBe(false);
  expect(form.at('email').error.message).toBe('Not an email');

  form.at('email').setValue('ada@example.com');
  form.at('guests').push({ age: 7 });
  form.undo();

  expect(await form.submit(save)).toBe(true);
  expect(save.mock.lastCall[0]).toEqual({ email: 'ada@example.com', guests: [{ age: 36 }] });
});

test('a draft is stored and opened', () => {
  const items = new Map();
  const storage = {
    getItem: key => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: key => items.delete(key),
  };
  const edited = { day: new Date(0), rooms: new Set([4]), guests: [{ name: 'Ada' }] };
  const [first, second] = [1, 2].map(() => createField({ day: null, rooms: new Set(), guests: [] }, formPlugin()));
  const draft = persistDraft(first, { key: 'booking', storage });

  first.setValue(edited);
  draft.stop();
  persistDraft(second, { key: 'booking', storage }).stop();

  expect(second.value).toEqual(edited);
});

test('the server reads what a form posts', async () => {
  const form = createBooking();
  form.at('email').setValue('ada@example.com');

  expect((await readForm(toFormData(form), schema)).output).toEqual(form.value);
});

test('a form can be inspected', () => {
  const form = createBooking();
  form.validate();

  expect(JSON.stringify(inspect(form))).toContain('Not an email');
});
