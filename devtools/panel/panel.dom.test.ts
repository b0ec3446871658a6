import { createField, type Field } from 'fieldtree';
import { inspect, mountDevtools } from 'fieldtree/devtools';
import { constraintValidationPlugin, formPlugin, rulesPlugin } from 'fieldtree/plugins';
import { zodPlugin } from 'fieldtree/zod';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';

beforeEach(() => void vi.useFakeTimers());

afterEach(() => {
  vi.useRealTimers();
  document.body.replaceChildren();
});

function mount(form: Field) {
  const remove = mountDevtools(form);
  const shadow = document.querySelector('[data-fieldtree-devtools]')!.shadowRoot!;

  onTestFinished(remove);

  /** The text of what the selector finds, once the panel has caught up. */
  async function texts(selector: string): Promise<string[]> {
    await vi.advanceTimersByTimeAsync(100);
    return [...shadow.querySelectorAll(selector)].map(found =>
      [...found.childNodes].map(child => child.textContent).join(' ')
    );
  }
  return { shadow, texts, remove };
}

function addInput(attributes: Partial<HTMLInputElement> = {}): HTMLInputElement {
  return document.body.appendChild(Object.assign(document.createElement('input'), attributes));
}

test('the panel says why the form does not submit, and follows it until it does', async () => {
  const schema = z.object({ name: z.string().min(1, 'Enter a name') });
  const form = createField({ name: '' }, [zodPlugin(schema), formPlugin()]);
  const { texts } = mount(form);

  expect(await texts('.verdict')).toEqual(['1 error blocks a submit']);
  expect(await texts('.reasons li')).toEqual(['name Enter a name schema not shown no element']);
  expect(form).toMatchObject({ errorCount: 0, isTouched: false });

  form.at('name').ref(addInput());
  expect(await texts('.reasons li')).toEqual(['name Enter a name schema not shown']);

  form.at('name').validate();
  expect(await texts('.reasons li')).toEqual(['name Enter a name schema']);

  form.at('name').setValue('Ada');
  expect(await texts('.verdict')).toEqual(['Nothing blocks a submit']);
  expect(await texts('[role=treeitem]')).toEqual(['(form) {1} dirty', 'name "Ada" dirty']);
  expect(await texts('.events li')).toContain('change:value name');

  await form.submit(() => {});
  expect(await texts('.verdict')).toEqual(['Submitted']);
});

test('it follows a rule that is added later, and what that rule reads', async () => {
  const limit = createField(1);
  const form = createField({ seats: 2 }, [formPlugin(), rulesPlugin()]);
  const { texts } = mount(form);

  form.at('seats').addRule(seats => seats > limit.value && 'Too many');
  expect(await texts('.verdict')).toEqual(['1 error blocks a submit']);

  limit.setValue(2);
  expect(await texts('.verdict')).toEqual(['Nothing blocks a submit']);
});

test('it starts no async check, and shows one that runs', async () => {
  const form = createField({ name: '' }, [formPlugin(), rulesPlugin()]);
  let callCount = 0;

  form.at('name').addRule(async () => {
    callCount++;
    await new Promise(resolve => setTimeout(resolve, 500));
  });
  const { texts } = mount(form);

  form.at('name').setValue('Ada');
  expect(await texts('.reasons li')).toEqual(['name The rule is async, and has not run yet']);
  expect(callCount).toBe(0);

  void form.validateAsync();
  expect(await texts('.reasons li')).toEqual(['name Waiting for the rule to answer']);

  await vi.advanceTimersByTimeAsync(500);
  expect(await texts('.reasons li')).toEqual([]);
  expect(callCount).toBe(1);
});

test("it tells of the browser's verdict", async () => {
  const form = createField({ name: '' }, constraintValidationPlugin());
  const input = addInput();

  input.setCustomValidity('Not today');
  form.at('name').ref(input);

  expect(await mount(form).texts('.reasons li')).toEqual(['name Not today browser not shown']);
});

test('keys, values and messages stay text', async () => {
  const markup = '<img src=x>';
  const form = createField({ [markup]: markup }, formPlugin());

  form.at(markup).addError(markup);

  const { shadow, texts } = mount(form);

  expect(await texts('[role=treeitem]')).toContain(`${markup} "${markup}" 1 error`);
  expect(shadow.querySelector('img')).toBe(null);
});

test('a password input is masked whatever its key, also once a button has turned it into text', async () => {
  const form = createField({ phrase: 'open sesame' }, formPlugin());
  const input = addInput({ type: 'password' });

  form.at('phrase').ref(input);
  expect(inspect(form).value).toEqual({ phrase: '••••••' });

  const { shadow, texts } = mount(form);

  input.type = 'text';
  form.at('phrase').setValue('close sesame');

  expect(await texts('[role=treeitem]')).toContain('phrase •••••• dirty');
  expect(shadow.textContent).not.toContain('sesame');
});

test('a password input inside a wrapper is masked', () => {
  const form = createField({ phrase: 'open sesame' }, formPlugin());
  const wrapper = document.createElement('div');

  wrapper.append(addInput({ type: 'password' }));
  form.at('phrase').ref(wrapper);

  expect(inspect(form).value).toEqual({ phrase: '••••••' });
});

test('a keystroke in a long list parses one row, and the panel draws one page', async () => {
  const check = vi.fn((text: string) => text !== '');
  const form = createField(Array<string>(5000).fill('text'), [
    zodPlugin(z.array(z.string().refine(check, 'Enter text'))),
    formPlugin(),
  ]);
  const { shadow, texts } = mount(form);

  check.mockClear();
  form.at(4000).setValue('');

  expect(await texts('[role=treeitem]')).toHaveLength(27);
  expect(check).toHaveBeenCalledTimes(1);

  shadow.querySelector<HTMLElement>('.reasons button')!.click();
  expect(await texts('[aria-selected=true]')).toEqual(['4000 "" dirty 1 error']);
});

test('the remover takes the panel away, and no check runs for it again', async () => {
  const rule = vi.fn();
  const form = createField('', [formPlugin(), rulesPlugin()]);

  form.addRule(rule);

  const { remove } = mount(form);

  form.ref(addInput());
  remove();
  form.setValue('Ada');
  form.ref(null);
  await vi.runAllTimersAsync();

  expect(document.querySelector('[data-fieldtree-devtools]')).toBe(null);
  expect(rule).toHaveBeenCalledTimes(1);
});

test('the target must be an element', () => {
  expect(() => mountDevtools(createField(''), { target: '#panel' as never })).toThrow(/an element as the target/);
});
