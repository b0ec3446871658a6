import { useCallback, useId, useState } from 'react';
import { nodeOf } from '../../core/tree/index.js';
import { discardEntry } from '../../plugins/controls/edits.js';
import { checkOptions, Control, isSameState } from '../control/Control.js';
import type { ChangeHandler, ControlOptions, SharedControlProps } from '../control/types.js';
import { type MessageProps, messageProps } from '../input/fieldProps.js';
import type { InputField } from '../input/types.js';
import { useEarlyEffect } from './useEarlyEffect.js';
import { useFieldSelector } from './useFieldSelector.js';

/** What `useControl` returns. */
export interface UseControlResult<Shown = unknown, Error = unknown> {
  /** The props of the component. */
  readonly control: SharedControlProps & {
    readonly value: Shown;
    readonly onChange: ChangeHandler<Shown>;
    readonly readOnly?: true;
  };

  /** The props of its `<label>`. */
  readonly label: { readonly htmlFor: string };

  /** The props of the element that holds the error's text. Render it also while it is empty. */
  readonly message: MessageProps;

  /** The field's first error, or `null`. */
  readonly error: Error | null;
}

/** Binds a field to a component that takes and reports plain values, such as one of a UI kit. */
export function useControl<Value, Error = never, Shown = Value>(
  field: InputField<Value, Error>,
  options?: ControlOptions<NoInfer<Value>, Shown>
): UseControlResult<NoInfer<Shown>, Error> {
  const node = nodeOf(field, 'useControl');
  const settings = checkOptions(options);
  const id = useId();
  const [control] = useState(() => new Control(id, node, settings));

  const select = useCallback(() => control.read(node, settings), [node, settings.format, !!options]);
  const { value, props, error } = useFieldSelector(node.field, select, isSameState);

  useEarlyEffect(() => control.update(node, settings));
  useEarlyEffect(() => () => discardEntry(control), []);

  return {
    control: { ...props, value, onChange: control.onChange, onBlur: control.onBlur, ref: control.ref },
    label: { htmlFor: id },
    message: messageProps(id),
    error,
  };
}
