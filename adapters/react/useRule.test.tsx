import { createField, type Field } from 'fieldtree';
import { formPlugin, type RulesPlugin, rulesPlugin } from 'fieldtree/plugins';
import { useFieldState, useRule } from 'fieldtree/react';
import { describe, expect, test, vi } from 'vitest';
import { failOnWarnings } from '../testing/support.ts';
import { createKit } from './testing/kit.ts';

interface Props {
  field: Field<number, RulesPlugin>;
  limit: number;
  noun?: string;
  onCheck?: () => void;
}

function Seats({ field, limit, noun = 'seats', onCheck }: Props) {
  function rule(count: number) {
    onCheck?.();
    return count > limit && `At most ${limit} ${noun}`;
  }
  useRule(field, rule, { deps: [limit] });

  return useFieldState(field).error?.message ?? 'Fine';
}

failOnWarnings();

describe.each([false, true])('in StrictMode: %s', isStrict => {
  const { act, render } = createKit(isStrict);

  test('a rule runs again when its deps change, and goes with its component', async () => {
    const seats = createField(4, [formPlugin(), rulesPlugin()]);
    const { element, rerender, unmount } = render(<Seats field={seats} limit={5} />);

    await act(seats.touch);
    rerender(<Seats field={seats} limit={3} />);
    expect([element.textContent, seats.errors.length]).toEqual(['At most 3 seats', 1]);

    unmount();
    expect([seats.errors, seats.validate()]).toEqual([[], true]);
  });

  test('a render alone runs no rule, and the next run is of the latest one', async () => {
    const seats = createField(4, [formPlugin(), rulesPlugin()]);
    const onCheck = vi.fn();
    const { element, rerender } = render(<Seats field={seats} limit={3} />);

    await act(seats.touch);
    rerender(<Seats field={seats} limit={3} noun="beds" onCheck={onCheck} />);
    expect(onCheck).not.toHaveBeenCalled();

    await act(() => seats.setValue(5));
    expect(element.textContent).toBe('At most 3 beds');
  });

  test('a rule moves to the field of the latest render', async () => {
    const form = createField({ out: 4, back: 4 }, [formPlugin(), rulesPlugin()]);
    const { rerender } = render(<Seats field={form.at('out')} limit={3} />);

    rerender(<Seats field={form.at('back')} limit={3} />);
    await act(() => form.validate());

    expect(form.getInvalidFields()).toEqual([form.at('back')]);
  });
});
