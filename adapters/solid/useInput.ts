import { type Accessor, createMemo, createUniqueId, untrack } from 'solid-js';
import { callOrGet } from '../../core/calls/index.js';
import { nodeOf } from '../../core/tree/index.js';
import { controlTraits } from '../../plugins/elements/traits.js';
import { messageProps } from '../input/fieldProps.js';
import { saveEarlyInput } from '../input/hydration.js';
import { Input } from '../input/Input.js';
import { optionProps } from '../input/optionProps.js';
import { readOptions } from '../input/options.js';
import { isSameState, readState } from '../input/props.js';
import { serverValue } from '../input/serverValue.js';
import type {
  ControlProps,
  InputField,
  InputHandler,
  InputOptions,
  MessageProps,
  OptionProps,
} from '../input/types.js';
import { type Attributes, isServer, toAttribute, useEffect, useRef, VALUE_PROP } from './compat.js';
import { type FieldSource, useComputed, useCurrentField } from './observer.js';

/** What `useInput` returns. It can be destructured. */
export interface UseInputResult<Error = unknown> {
  /** The props of the `<input>`, `<select>` or `<textarea>`. */
  readonly input: Attributes<ControlProps> & {
    readonly ref: (element: Element) => void;
    readonly readonly?: true;
    readonly onCompositionStart: InputHandler;
    readonly onCompositionEnd: InputHandler;
  };

  /** The props of its `<label>`. */
  readonly label: { readonly for: string };

  /** The props of the element that holds the error's text. Render it also while it is empty. */
  readonly message: MessageProps;

  /** The field's first error, or `null`. */
  readonly error: Accessor<Error | null>;

  /** The props of the `<option>` that stands for a value. They select it in the HTML that a server renders. */
  option(value: unknown): OptionProps;
}

const REACTIVE_PROPS = ['type', 'multiple', 'name', 'checked', 'aria-invalid', 'aria-describedby'] as const;

const TRAIT_PROPS = ['disabled', 'aria-readonly', 'aria-required'] as const;

/** Binds a field to a native input, select or textarea, and ties it to its label and its error text. */
export function useInput<Value, Error = never, Multiple extends boolean = boolean>(
  field: FieldSource<InputField<Value, Error>>,
  options?: InputOptions<NoInfer<Value>, Multiple> | Accessor<InputOptions<NoInfer<Value>, Multiple>>
): UseInputResult<Error> {
  const current = useCurrentField(field, 'useInput');
  const node = () => nodeOf(current(), 'useInput');
  const settings = useComputed(() => readOptions(callOrGet(options)));
  const input = new Input(createUniqueId(), untrack(node), untrack(settings));
  const state = useComputed(() => readState(input, node(), settings()), isSameState);
  const { id, handle } = input;
  const early = saveEarlyInput(id);

  useEffect(
    () => [node(), settings()] as const,
    args => input.update(...args)
  );

  const getRef = useRef((element: Element) => {
    input.update(node(), settings(), element);
    return () => void (input.element === element && input.release());
  });

  let rendered: ControlProps['value'];

  // Solid assigns a value without comparing, which would wipe half-typed text. So once bound or typed in, it sees no change.
  function value(): ControlProps['value'] {
    const { value, checked } = state().props;

    if (!(input.control || early?.isConnected) || checked !== undefined) {
      rendered = Array.isArray(value) ? undefined : value;
    }
    return rendered;
  }

  const props = { id, onInput: handle, onChange: handle, onCompositionStart: handle, onCompositionEnd: handle };
  const define = (name: string, get: () => unknown): unknown =>
    Object.defineProperty(props, name, { get, enumerable: true, configurable: true });
  const defineAttribute = (name: keyof ControlProps): unknown =>
    define(name, () => toAttribute(name, state().props[name]));

  REACTIVE_PROPS.forEach(defineAttribute);
  define(VALUE_PROP, value);
  define('ref', getRef);

  // A prop that is always there would override the user's own, so these come only with a plugin that sets them.
  if (controlTraits.find(input.node.form)) {
    TRAIT_PROPS.forEach(defineAttribute);
    define('readonly', () => state().props.readOnly);
  }

  // This is what a server puts into a textarea. Inputs have no content, and a select has its options.
  if (isServer) {
    define('textContent', () => serverValue({ ...state().props, value: value() }));
  }
  return {
    input: props as UseInputResult['input'],
    label: { for: id },
    message: messageProps(id),
    error: createMemo(() => state().error),
    option: value => optionProps(node(), settings(), value),
  };
}
