import { computed, type MaybeRefOrGetter, queuePostFlushCb, reactive, toValue } from 'vue';
import { nodeOf } from '../../core/tree/index.js';
import { elementOf, type RefTarget } from '../../plugins/elements/elements.js';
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
import { type FieldSource, isServerRender, useComputed, useCurrentField } from './observer.js';
import { useFieldSelector } from './useFieldSelector.js';
import { useInputId } from './useInputId.js';

/** What `useInput` returns. It is reactive as an object, so use `toRefs` to destructure it. */
export interface UseInputResult<Error = unknown> {
  /** The props of the `<input>`, `<select>` or `<textarea>`, for `v-bind`. */
  readonly input: ControlProps & {
    readonly ref: (target: RefTarget) => void;
    readonly readonly?: true;
    readonly onCompositionstart: InputHandler;
    readonly onCompositionend: InputHandler;
  };

  /** The props of its `<label>`. */
  readonly label: { readonly for: string };

  /** The props of the element that holds the error's text. Render it also while it is empty. */
  readonly message: MessageProps;

  /** The field's first error, or `null`. */
  readonly error: Error | null;

  /** The props of the `<option>` that stands for a value. They select it in the HTML that a server renders. */
  option(value: unknown): OptionProps;
}

/** Binds a field to a native input, select or textarea, and ties it to its label and its error text. */
export function useInput<Value, Error = never, Multiple extends boolean = boolean>(
  field: FieldSource<InputField<Value, Error>>,
  options?: MaybeRefOrGetter<InputOptions<NoInfer<Value>, Multiple>>
): UseInputResult<Error> {
  const current = useCurrentField(field, 'useInput');
  const settings = useComputed(() => readOptions(toValue(options)));
  const node = () => nodeOf(current(), 'useInput');
  const id = useInputId();
  const isServer = isServerRender();
  const input = new Input(id, node(), settings.value);
  const state = useFieldSelector(current, () => readState(input, node(), settings.value), isSameState);

  const early = saveEarlyInput(id);

  if (early) {
    // Vue would take the text that was typed into a textarea for a fault of the server's.
    early.setAttribute('data-allow-mismatch', 'attribute');

    // Without this mark Vue assigns even an equal value, which wipes half a number or date for good.
    Object.assign(early, { _value: early.value });
  }

  let element: Element | null = null;

  const update = (): void => input.update(node(), settings.value, element);

  // Vue calls a ref after each patch of its element, the first time before that has its place in the form.
  function ref(target: RefTarget): void {
    element = elementOf(target);

    if (element) {
      queuePostFlushCb(update);
    } else {
      input.release();
    }
  }

  return reactive({
    input: computed(() => {
      const { readOnly, ...shared } = state.value.props;
      const props = {
        ...shared,
        ...(readOnly && { readonly: readOnly }),
        ...(isServer && 'value' in shared && { value: serverValue(shared) }),
        ref,
        onCompositionstart: input.handle,
        onCompositionend: input.handle,
      };

      // Another field or option needs a patch, even if it looks the same.
      void [current(), settings.value];

      // Vue would assign the array as text.
      if (Array.isArray(props.value)) {
        delete props.value;
      }
      return props;
    }),
    label: { for: id },
    message: messageProps(id),
    error: computed(() => state.value.error),
    option: (value: unknown) => optionProps(node(), settings.value, value),
  });
}
