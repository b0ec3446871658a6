// React calls `onInput` and `onChange` for one keystroke, and puts the old text back unless it renders at once.

import { createField } from 'fieldtree';
import { useFieldState, useInput } from 'fieldtree/react';
import { startTransition, Suspense, useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failOnWarnings } from '../testing/support.ts';
import { createKit } from './testing/kit.ts';

// React hides this setter behind its own, and sends no `onChange` for a value that came through that one.
const setText = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!;

function Name({ field, options, onChange }: any) {
  const { input } = useInput(field, options);

  return (
    <>
      <input {...input} {...(onChange && { onChange: event => onChange(event, input.onChange) })} />
      {input.value}
    </>
  );
}

function Echo({ field }: any) {
  return `|${useFieldState(field).value}`;
}

failOnWarnings();

describe.each([false, true])('with StrictMode %s', isStrict => {
  const { render, act } = createKit(isStrict);

  function type(element: HTMLElement, text: string) {
    const control = element.querySelector('input')!;

    return act(() => {
      setText.call(control, text);
      control.dispatchEvent(new InputEvent('input', { bubbles: true }));
    });
  }

  test('unreadable text is parsed once for each keystroke', async () => {
    const parse = vi.fn(() => NaN);
    const { element } = render(<Name field={createField(1)} options={{ parse }} />);

    await type(element, 'one');

    expect(parse).toHaveBeenCalledTimes(1);
  });

  test("the text that a user's own onChange puts into the control reaches the field", async () => {
    const code = createField('');
    const shout = (event: any, onChange: any) => {
      event.target.value = event.target.value.toUpperCase();
      onChange(event);
    };
    const { element } = render(<Name field={code} onChange={shout} />);

    await type(element, 'ab');

    expect([code.value, element.querySelector('input')!.value, element.textContent]).toEqual(['AB', 'AB', 'AB']);
  });

  test('a handler that is called inside a transition loses no character', async () => {
    const name = createField('');
    const texts: string[] = [];

    function Deferred() {
      const { input } = useInput(name);

      return <input {...input} onInput={event => startTransition(() => input.onInput(event))} />;
    }
    const control = render(<Deferred />).element.querySelector('input')!;

    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });
    onTestFinished(() => void Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true }));

    for (const key of 'Ada') {
      setText.call(control, control.value + key);
      control.dispatchEvent(new InputEvent('input', { bubbles: true }));
      texts.push(control.value);
    }
    expect([texts, name.value]).toEqual([['A', 'Ad', 'Ada'], 'Ada']);
  });

  test('typing and writes take turns, and all readers agree after each', async () => {
    const name = createField('Ada');
    const { element } = render(
      <>
        <Name field={name} />
        <Echo field={name} />
      </>
    );

    await type(element, 'Grace');
    expect(element.textContent).toBe('Grace|Grace');

    await act(() => name.setValue('Ada'));
    expect(element.textContent).toBe('Ada|Ada');

    await type(element, 'Grace');
    expect(element.textContent).toBe('Grace|Grace');
  });

  test('a keystroke renders while a transition is suspended, and so does a write inside that transition', async () => {
    const name = createField('Ada');
    let leave!: () => void;

    function Page() {
      const [isLeaving, setLeaving] = useState(false);

      leave = () => setLeaving(true);

      if (isLeaving) {
        throw new Promise(() => {});
      }
      return <Name field={name} />;
    }
    const { element } = render(
      <Suspense>
        <Page />
      </Suspense>
    );

    await type(element, 'Joan');
    await act(() => startTransition(() => (leave(), name.setValue('Mary'))));
    expect(element.textContent).toBe('Mary');

    await type(element, 'Grace');
    expect(element.textContent).toBe('Grace');
  });
});
