import { useCallback, useId, useState } from 'react';
import { nodeOf } from '../../core/tree/index.js';
import { saveEarlyInput } from '../input/hydration.js';
import { Input } from '../input/Input.js';
import { renderName } from '../input/names.js';
import { readOptions } from '../input/options.js';
import { isSameState, messageProps, readState } from '../input/props.js';
import type { ControlProps, InputField, InputHandler, InputOptions, MessageProps } from '../input/types.js';
import { useEarlyEffect } from './useEarlyEffect.js';
import { useFieldSelector } from './useFieldSelector.js';

/** What `useInput` returns. */
export interface UseInputResult<Error = unknown> {
  /** The props of the `<input>`, `<select>` or `<textarea>`. */
  readonly input: ControlProps & {
    readonly ref: (element: Element | null) => void;
    readonly onCompositionStart: InputHandler;
    readonly onCompositionEnd: InputHandler;
  };

  /** The props of its `<label>`. */
  readonly label: { readonly htmlFor: string };

  /** The props of the element that holds the error's text. Render it also while it is empty. */
  readonly message: MessageProps;

  /** The field's first error, or `null`. */
  readonly error: Error | null;
}

/** Binds a field to a native input, select or textarea, and ties it to its label and its error text. */
export function useInput<Value, Error = never>(
  field: InputField<Value, Error>,
  options?: InputOptions<NoInfer<Value>>
): UseInputResult<Error> {
  const node = nodeOf(field, 'useInput');
  const settings = readOptions(options);
  const id = useId();

  const [{ input, ref }] = useState(() => {
    const input = new Input(id, node, settings);

    saveEarlyInput(id);
    return { input, ref: (element: Element | null) => input.update(input.node, input.options, element) };
  });

  // Plain text stays as React renders it. Any other control is read and put right at each render: React picks the
  // first option of a select whose value matches none, for one.
  const dependencies = [node, settings, input.control?.type === 'text' || {}];
  const select = useCallback(() => readState(input, node, settings), dependencies);
  const { props, error } = useFieldSelector(node.field, select, isSameState);

  useEarlyEffect(() => input.update(node, settings), dependencies);

  // The row may have moved since `props` were read, and React sets the name again whenever it renders an input.
  const name = renderName(input, node);

  return {
    input: { ...props, name, ref, onCompositionStart: input.handle, onCompositionEnd: input.handle },
    label: { htmlFor: id },
    message: messageProps(input),
    error,
  };
}
