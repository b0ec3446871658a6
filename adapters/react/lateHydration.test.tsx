import { computed } from '@preact/signals-core';
import { createField } from 'fieldtree';
import {
  conditionsPlugin,
  type DraftStorage,
  type FormField,
  formPlugin,
  historyPlugin,
  persistDraft,
  rulesPlugin,
} from 'fieldtree/plugins';
import {
  FieldRenderer,
  useControl,
  useField,
  useFieldSelector,
  useFieldState,
  useInput,
  useRule,
} from 'fieldtree/react';
import { zodPlugin } from 'fieldtree/zod';
import { type ComponentType, type ReactNode, Suspense, useEffect, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createContainer, failOnWarnings } from '../testing/support.ts';
import { createKit } from './testing/kit.ts';
import { useEarlyEffect } from './useEarlyEffect.ts';

const INITIAL = { name: 'Ada', guests: ['Joan', 'Edith'] };

const plugins = [formPlugin(), historyPlugin(), conditionsPlugin()] as const;

const createBooking = () => createField(INITIAL, plugins);

type Booking = ReturnType<typeof createBooking>;

type Reader = ComponentType<{ form: Booking }>;

function Page({ Reader, onMount }: { Reader: Reader; onMount: (form: Booking) => void }) {
  const form = useField(INITIAL, plugins);

  useEffect(() => onMount(form), [form, onMount]);
  return (
    <Suspense>
      <Reader form={form} />
    </Suspense>
  );
}

const READERS: Record<string, Reader> = {
  useFieldState: function State({ form }) {
    return <p>{useFieldState(form.at('name')).value}</p>;
  },
  useFieldSelector: function Selection({ form }) {
    return <p>{useFieldSelector(form, () => form.value).name}</p>;
  },
  FieldRenderer: function Rendered({ form }) {
    return <FieldRenderer field={form}>{() => <p>{form.at('name').value}</p>}</FieldRenderer>;
  },
  useControl: function Control({ form }) {
    return <p>{useControl(form.at('name')).control.value}</p>;
  },
};

function Name({ form }: { form: Booking }) {
  const { input, error } = useInput(form.at('name'));

  return (
    <p>
      <input {...input} />
      {error?.message}
    </p>
  );
}

function storageWithDraft(): DraftStorage {
  const items = new Map<string, string>();
  const storage: DraftStorage = {
    getItem: key => items.get(key),
    setItem: (key, text) => items.set(key, text),
    removeItem: key => items.delete(key),
  };
  const form = createBooking();
  const draft = persistDraft(form, { key: 'booking', storage });

  form.at('name').setValue('Grace');
  draft.stop();
  return storage;
}

failOnWarnings();

describe.each([false, true])('under Suspense, with StrictMode %s', isStrict => {
  const { render, act } = createKit(isStrict);

  /** Hydrates the server's HTML, and checks that React has kept it. */
  async function hydrate(page: ReactNode): Promise<HTMLElement> {
    const element = createContainer();

    // React 18 warns of layout effects if it finds a document.
    vi.stubGlobal('document', undefined);
    element.innerHTML = renderToString(page);
    vi.unstubAllGlobals();

    const served = element.querySelector('p');

    await act(() => render(page, element));
    expect(element.querySelector('p')).toBe(served);
    return element;
  }

  test.each(Object.keys(READERS))('%s hydrates, and then shows a draft that a mount effect opened', async name => {
    const storage = storageWithDraft();
    const open = (form: Booking) => persistDraft(form, { key: 'booking', storage }).stop;
    const element = await hydrate(<Page Reader={READERS[name]!} onMount={open} />);

    expect(element.textContent).toBe('Grace');
  });

  test('an input hydrates, and then shows its new value, error and state', async () => {
    function change(form: Booking): void {
      form.at('name').setValue('Grace');
      form.at('name').addError('In use');
      form.disableWhen(() => true);
    }
    const element = await hydrate(<Page Reader={Name} onMount={change} />);
    const input = element.querySelector('input')!;

    expect([input.value, input.disabled, input.getAttribute('aria-invalid')]).toEqual(['Grace', true, 'true']);
    expect(element.textContent).toBe('In use');
  });

  test.each([[[]], [['Mary']], [['Mary', 'Joan', 'Edith']]])('rows and flags hydrate, and become %j', async guests => {
    function Summary({ form }: { form: Booking }) {
      const { isDirty, canUndo, isTouched, items } = useFieldState(form.at('guests'));
      const names = useFieldSelector(form, () => items.map(row => row.value).join());

      return <p>{`${names} ${isDirty} ${canUndo} ${isTouched}`}</p>;
    }
    function change(form: Booking): void {
      form.at('guests').setValue(guests);
      form.at('guests').touch();
    }
    const element = await hydrate(<Page Reader={Summary} onMount={change} />);

    expect(element.textContent).toBe(`${guests.join()} true true true`);
  });

  test("what the first render wrote is the server's, and what a child's layout effect wrote is not", async () => {
    function Rename({ form }: { form: Booking }) {
      useEarlyEffect(() => form.at('name').setError(null), [form]);
      return null;
    }
    function Owner() {
      const [form] = useState(() => {
        const form = createBooking();

        form.at('name').addError('In use');
        return form;
      });
      return (
        <div>
          <Rename form={form} />
          <Name form={form} />
          <Suspense>
            <Name form={form} />
          </Suspense>
        </div>
      );
    }
    expect((await hydrate(<Owner />)).textContent).toBe('');
  });

  describe('a button that isValid disables', () => {
    const schema = z.object({ name: z.string().min(1) });

    function Save({ form }: { form: FormField }) {
      return (
        <p>
          <button disabled={!useFieldState(form).isValid} />
        </p>
      );
    }
    function Profile({ first, next, taken }: { first: string; next: string; taken?: string }) {
      const form = useField({ name: first }, [zodPlugin(schema), formPlugin(), rulesPlugin()]);

      useRule(form.at('name'), name => name === taken && 'Taken');
      useEffect(() => form.at('name').setValue(next), [form, next]);
      return (
        <Suspense>
          <Save form={form} />
        </Suspense>
      );
    }

    test.each([
      [{ first: '', next: 'Ada' }, false],
      [{ first: 'Ada', next: '' }, true],
      [{ first: '', next: '' }, true],
      [{ first: 'Ada', next: 'Grace' }, false],
      [{ first: 'Ada', next: 'Ada', taken: 'Ada' }, true],
    ])('hydrates with %j, and is then disabled: %s', async (props, isDisabled) => {
      expect((await hydrate(<Profile {...props} />)).querySelector('button')!.disabled).toBe(isDisabled);
    });

    test('hydrates with a rule that was added as the form was made', async () => {
      function Owner() {
        const [form] = useState(() => {
          const form = createField('', [formPlugin(), rulesPlugin()]);

          form.addRule(name => !name && 'Required');
          return form;
        });
        return (
          <div>
            {useFieldState(form).value}
            <Suspense>
              <Save form={form} />
            </Suspense>
          </div>
        );
      }
      expect((await hydrate(<Owner />)).querySelector('button')!.disabled).toBe(true);
    });
  });

  test('effects, computeds and a later renderToString all get current state', async () => {
    const seen = new Set<string>();
    let booking!: Booking;
    const greeting = computed(() => `Hello, ${booking.at('name').value}`);

    function Greeting({ form }: { form: Booking }) {
      const name = useFieldState(form.at('name'));

      useEarlyEffect(() => void seen.add(name.value), [name]);
      return <p>{useFieldSelector(form, () => (booking ? greeting.value : 'Hello, Ada'))}</p>;
    }
    function change(form: Booking): void {
      booking = form;
      form.at('name').setValue('Grace');
    }
    const element = await hydrate(<Page Reader={Greeting} onMount={change} />);
    const Reader = READERS.useFieldSelector!;

    expect([element.textContent, ...seen]).toEqual(['Hello, Grace', 'Grace']);
    expect(renderToString(<Reader form={booking} />)).toBe('<p>Grace</p>');
  });
});
