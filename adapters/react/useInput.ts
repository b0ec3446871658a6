import { useCallback, useId, useState } from 'react';
import { type FieldNode, nodeOf, readValue } from '../../core/tree/index.js';
import { messageProps } from '../input/fieldProps.js';
import { redrawn } from '../input/group.js';
import { saveEarlyInput } from '../input/hydration.js';
import { Input } from '../input/Input.js';
import { renderName } from '../input/names.js';
import { readOptions } from '../input/options.js';
import {
  contentProps,
  haveSameEntries,
  type InputState,
  isCheckable,
  isSameState,
  readState,
  readStateWithoutContent,
} from '../input/props.js';
import type { AnyOptions, ControlProps, InputField, InputHandler, InputOptions, MessageProps } from '../input/types.js';
import { useEarlyEffect } from './useEarlyEffect.js';
import { useFieldSelector } from './useFieldSelector.js';

/** What `useInput` returns. */
export interface UseInputResult<Error = unknown> {
  /** The props of the `<input>`, `<select>` or `<textarea>`. */
  readonly input: ControlProps & {
    readonly ref: (element: Element | null) => void;
    readonly defaultValue?: string | string[];
    readonly defaultChecked?: boolean;
    readonly readOnly?: true;
    readonly onChangeCapture?: InputHandler;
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
export function useInput<Value, Error = never, Multiple extends boolean = boolean>(
  field: InputField<Value, Error>,
  options?: InputOptions<NoInfer<Value>, Multiple>
): UseInputResult<Error> {
  const node = nodeOf(field, 'useInput');
  const given = readOptions(options);
  const id = useId();
  const [{ input, fixedProps }] = useState(() => createInput(id, node, given));

  // Options that are written in place are a new object at each render.
  const settings = given === input.options || haveSameEntries(given, input.options) ? input.options : given;
  const read = settings.uncontrolled ? readUncontrolledState : readState;
  const select = useCallback(() => read(input, node, settings), [node, settings]);
  const { props, error } = useFieldSelector(node.field, select, isSameState);

  useEarlyEffect(() => {
    if (node !== input.node || settings !== input.options || !survivesRender(input)) {
      input.update(node, settings);
    }
  }, [node, settings, survivesRender(input) || {}]);

  // A spread that adds keys is several times slower.
  const all: Writable<UseInputResult['input']> = Object.assign({}, props, fixedProps);

  // The row may have moved since `props` were read, and React sets the name again whenever it renders an input.
  all.name = renderName(input, node);

  // React takes a click back before the `input` event, so an `onChange` of the user's own would lose it.
  if (isCheckable(settings.type)) {
    all.onChangeCapture = input.handle;
  }
  return { input: all, label: { htmlFor: id }, message: messageProps(id), error };
}

type Writable<T> = { -readonly [Name in keyof T]: T[Name] };

/** Any other control is put right after each render: React picks the first option of a select that matches none. */
function survivesRender({ control, options }: Input): boolean {
  return options.uncontrolled ? !isCheckable(options.type) : (control?.type ?? 'text') === 'text';
}

function createInput(id: string, node: FieldNode, options: AnyOptions) {
  const input = new Input(id, node, options);
  const { value, checked } = options.uncontrolled ? contentProps(input, node, options, readValue(node)) : NO_CONTENT;

  saveEarlyInput(id);
  return {
    input,
    fixedProps: {
      ref: (element: Element | null) => input.update(input.node, input.options, element),
      onCompositionStart: input.handle,
      onCompositionEnd: input.handle,
      ...(value !== undefined && { defaultValue: value }),
      ...(checked !== undefined && { defaultChecked: checked }),
    },
  };
}

const NO_CONTENT: ReturnType<typeof contentProps> = {};

function readUncontrolledState(input: Input, node: FieldNode, options: AnyOptions): InputState {
  // After a click React puts back the names that it last rendered. Stale ones would merge the groups of rows that moved.
  if (options.type === 'radio') {
    redrawn.track(node);
  }
  return readStateWithoutContent(input, node, options);
}
