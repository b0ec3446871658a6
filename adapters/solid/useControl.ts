import { type Accessor, createMemo, createUniqueId, onCleanup, untrack } from 'solid-js';
import { callOrGet } from '../../core/calls/index.js';
import { nodeOf } from '../../core/tree/index.js';
import { controlTraits } from '../../plugins/elements/traits.js';
import { checkOptions, Control, isSameState } from '../control/Control.js';
import type { ChangeHandler, ControlOptions, SharedControlProps } from '../control/types.js';
import { type MessageProps, messageProps } from '../input/fieldProps.js';
import type { InputField } from '../input/types.js';
import { type Attributes, toAttribute, useEffect } from './compat.js';
import { type FieldSource, useComputed, useCurrentField } from './observer.js';

/** What `useControl` returns. It can be destructured. */
export interface UseControlResult<Shown = unknown, Error = unknown> {
  /** The props of the component. Like props, it is reactive where it is read. */
  readonly control: Attributes<SharedControlProps> & {
    readonly value: Shown;
    readonly onChange: ChangeHandler<Shown>;
    readonly onFocusOut: SharedControlProps['onBlur'];
    readonly readOnly?: true;
  };

  /** The props of its `<label>`. */
  readonly label: { readonly for: string };

  /** The props of the element that holds the error's text. Render it also while it is empty. */
  readonly message: MessageProps;

  /** The field's first error, or `null`. */
  readonly error: Accessor<Error | null>;
}

const STATE_PROPS = ['name', 'aria-invalid', 'aria-describedby'] as const;

const TRAIT_PROPS = ['aria-required', 'disabled', 'readOnly'] as const;

/** Binds a field to a component that takes and reports plain values, such as one of a UI kit. */
export function useControl<Value, Error = never, Shown = Value>(
  field: FieldSource<InputField<Value, Error>>,
  options?: ControlOptions<NoInfer<Value>, Shown> | Accessor<ControlOptions<NoInfer<Value>, Shown>>
): UseControlResult<NoInfer<Shown>, Error> {
  const current = useCurrentField(field, 'useControl');
  const node = () => nodeOf(current(), 'useControl');
  const settings = useComputed(() => checkOptions(callOrGet(options)));
  const control = new Control(createUniqueId(), untrack(node), untrack(settings));
  const state = useComputed(() => control.read(node(), settings()), isSameState);
  const { id, onChange, onBlur, ref } = control;

  useEffect(
    () => [node(), settings()] as const,
    args => control.update(...args)
  );
  onCleanup(() => control.release());

  // A native blur does not bubble up to a component's root.
  const props = { id, onChange, onBlur, onFocusOut: onBlur, ref };
  const define = (name: string, get: () => unknown): unknown =>
    Object.defineProperty(props, name, { get, enumerable: true, configurable: true });

  // A prop that is always there would override the user's own, so traits come only with a plugin that sets them.
  for (const name of [...STATE_PROPS, ...(controlTraits.find(control.node.form) ? TRAIT_PROPS : [])]) {
    define(name, () => toAttribute(name, state().props[name]));
  }
  define('value', () => state().value);

  return {
    control: props as UseControlResult<Shown>['control'],
    label: { for: id },
    message: messageProps(id),
    error: createMemo(() => state().error),
  };
}
