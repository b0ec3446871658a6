import { createField, naturalValueAccessor, type ValueAccessor } from 'fieldtree';
import { persistDraft, refPlugin } from 'fieldtree/plugins';
import { afterEach, expect, test, vi } from 'vitest';
import { loadPage } from './testing/page.js';
import { memoryStorage } from './testing/storage.js';

afterEach(() => {
  vi.restoreAllMocks();
  localStorage.clear();
});

const LOGIN = { user: '', password: '' };

const input = (type: string) => Object.assign(document.createElement('input'), { type });

function watched(field: { ref(element: Element | null): void }, type: string): HTMLInputElement {
  const element = input(type);

  field.ref(element);
  return element;
}

test.each<[string, (field: any) => unknown]>([
  ['is bound', field => watched(field, 'password')],
  ['shows its text', field => (watched(field, 'password').type = 'text')],
  ['was unmounted', field => (watched(field, 'password'), field.ref(null))],
  ['began as text', field => (watched(field, 'text').type = 'password')],
  ['hid its text for a while', field => (Object.assign(watched(field, 'text'), { type: 'password' }).type = 'text')],
  ['is marked by autocomplete', field => watched(field, 'text').setAttribute('autocomplete', 'new-password')],
])('a password is not stored when its input %s', async (_, bind) => {
  const storage = memoryStorage();
  const { form, draft } = loadPage(storage, LOGIN);

  await bind(form.at('password'));
  form.setValue({ user: 'ada', password: 'hunter2' });
  draft.stop();

  expect(loadPage(storage, LOGIN).form.value).toEqual({ user: 'ada', password: '' });
});

test.each<[string, (wrapper: Element, bind: () => void) => unknown]>([
  ['is there', (wrapper, bind) => (wrapper.append(input('password')), bind())],
  [
    'shows its text',
    (wrapper, bind) => (wrapper.append(input('password')), bind(), (wrapper.querySelector('input')!.type = 'text')),
  ],
  [
    'came later and is gone again',
    async (wrapper, bind) => {
      bind();
      await Promise.resolve(wrapper.append(input('password')));
      wrapper.replaceChildren();
    },
  ],
])('a password is not stored when the input in its wrapper %s', async (_, fill) => {
  const storage = memoryStorage();
  const { form, draft } = loadPage(storage, LOGIN);
  const wrapper = document.createElement('div');

  await fill(wrapper, () => form.at('password').ref(wrapper));
  form.setValue({ user: 'ada', password: 'hunter2' });
  draft.stop();

  expect(loadPage(storage, LOGIN).form.value).toEqual({ user: 'ada', password: '' });
});

test.each([LOGIN, undefined])('a group that starts as %j is stored though its element holds a password', login => {
  const storage = memoryStorage();
  const { form, draft } = loadPage(storage, { login });
  const fieldset = document.createElement('fieldset');

  fieldset.append(watched(form.at('login').at('password'), 'password'));
  form.at('login').ref(fieldset);
  form.at('login').setValue({ user: 'ada', password: 'hunter2' });
  draft.stop();

  expect(storage.dump()).not.toContain('hunter2');
  expect(loadPage(storage, { login }).form.value.login.user).toBe('ada');
});

test('an input that was bound before the call stays excluded after a restart', () => {
  const storage = memoryStorage();
  const form = createField(LOGIN, refPlugin());
  const element = watched(form.at('password'), 'password');
  persistDraft(form, { key: 'order', storage }).stop();
  element.type = 'text';

  const draft = persistDraft(form, { key: 'order', storage });
  form.setValue({ user: 'ada', password: 'hunter2' });
  draft.stop();

  expect(loadPage(storage, LOGIN).form.value).toEqual({ user: 'ada', password: '' });
});

test('a value that was stored before its password input came is taken out again', () => {
  const storage = memoryStorage();
  const { form, draft } = loadPage(storage, LOGIN);
  form.at('password').setValue('hunter2');
  draft.flush();

  watched(form.at('password'), 'password');
  draft.stop();

  expect(storage.items.size).toBe(0);
});

test('a password in a row is not stored after the row is moved, removed and restored', () => {
  const storage = memoryStorage();
  const { form, draft } = loadPage(storage, []);
  form.push({ user: 'ada', password: '' }, { user: 'bo', password: '' });
  watched(form.at(0).at('password'), 'password');
  form.at(0).at('password').setValue('hunter2');

  form.swap(0, 1);
  form.remove(1);
  form.undo();
  draft.stop();

  expect(form.value[1].password).toBe('hunter2');
  expect(loadPage(storage, []).form.value).toEqual([
    { user: 'bo', password: '' },
    { user: 'ada', password: '' },
  ]);
});

test('a password behind a custom accessor is not stored', () => {
  const prefixed: ValueAccessor = {
    get: (obj, key) => naturalValueAccessor.get(obj, `$${key}`),
    set: (obj, key, value) => naturalValueAccessor.set(obj, `$${key}`, value),
  };
  const storage = memoryStorage();
  const { form, draft } = loadPage(storage, {}, {}, prefixed);
  watched(form.at('password'), 'password');

  form.at('user').setValue('ada');
  form.at('password').setValue('hunter2');
  draft.stop();

  expect(storage.dump()).not.toContain('hunter2');
  expect(loadPage(storage, {}, {}, prefixed).form.at('user').value).toBe('ada');
});

test('a pending save goes to localStorage when the page is hidden or left', () => {
  const form = createField(LOGIN);
  const draft = persistDraft(form, { key: 'login', debounce: 60_000 });
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');

  form.at('user').setValue('ada');
  document.dispatchEvent(new Event('visibilitychange'));
  expect(localStorage.getItem('login')).toContain('ada');

  form.at('user').setValue('grace');
  window.dispatchEvent(new Event('pagehide'));
  expect(localStorage.getItem('login')).toContain('grace');
  draft.stop();
});

test('a blocked localStorage is reported', () => {
  const denied = new DOMException('Access is denied', 'SecurityError');
  const onError = vi.fn();
  vi.spyOn(globalThis, 'localStorage', 'get').mockImplementation(() => {
    throw denied;
  });

  persistDraft(createField(LOGIN), { key: 'login', onError }).stop();

  expect(onError.mock.calls.map(([error]) => error.cause)).toEqual([denied]);
});
