import { computed, type MaybeRefOrGetter, onScopeDispose, reactive, toValue, watch } from 'vue';
import { nodeOf } from '../../core/tree/index.js';
import { checkOptions, Control, isSameState } from '../control/Control.js';
import type { ControlOptions, SharedControlProps } from '../control/types.js';
import { type MessageProps, messageProps } from '../input/fieldProps.js';
import type { InputField } from '../input/types.js';
import { type FieldSource, useComputed, useCurrentField } from './observer.js';
import { useFieldSelector } from './useFieldSelector.js';
import { useInputId } from './useInputId.js';
import { useModelValue } from './useModelValue.js';

/** What `useControl` returns. It is reactive as an object, so use `toRefs` to destructure it. */
export interface UseControlResult<Shown = unknown, Error = unknown> {
  /** The props of the component, for `v-bind`. */
  readonly control: SharedControlProps & {
    readonly modelValue: Shown;
    /** Like that of `v-model` it takes any value, since kits declare that they emit all that they could be given. */
    readonly 'onUpdate:modelValue': (reported: unknown) => void;
    readonly onFocusout: SharedControlProps['onBlur'];
    readonly readonly?: true;
  };

  /** The props of its `<label>`. */
  readonly label: { readonly for: string };

  /** The props of the element that holds the error's text. Render it also while it is empty. */
  readonly message: MessageProps;

  /** The field's first error, or `null`. */
  readonly error: Error | null;
}

/** Binds a field to a component that takes `v-model`, such as one of a UI kit. */
export function useControl<Value, Error = never, Shown = Value>(
  field: FieldSource<InputField<Value, Error>>,
  options?: MaybeRefOrGetter<ControlOptions<NoInfer<Value>, Shown>>
): UseControlResult<NoInfer<Shown>, Error> {
  const current = useCurrentField(field, 'useControl');
  const settings = useComputed(() => checkOptions(toValue(options)));
  const node = () => nodeOf(current(), 'useControl');
  const control = new Control(useInputId(), node(), settings.value);
  const state = useFieldSelector(current, () => control.read(node(), settings.value), isSameState);
  const model = useModelValue(() => state.value.value, control.onChange);

  watch([node, settings], () => control.update(node(), settings.value), { flush: 'sync' });
  onScopeDispose(() => control.release(), true);

  return reactive({
    control: computed(() => {
      const { readOnly, ...props } = state.value.props;

      return {
        ...props,
        ...(readOnly && { readonly: readOnly }),
        modelValue: model.read(),
        'onUpdate:modelValue': model.update,
        onBlur: control.onBlur,
        // A group emits no blur, and a native one does not bubble up to it.
        onFocusout: control.onBlur,
        ref: control.ref,
      };
    }),
    label: { for: control.id },
    message: messageProps(control.id),
    error: computed(() => state.value.error),
  });
}
