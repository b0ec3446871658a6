// What a framework renders for an input. It needs no element, so it is the same on the server.

import isSameData from 'fast-deep-equal';
import { errors } from '../../core/errors/index.js';
import { type FieldNode, trackValue } from '../../core/tree/index.js';
import { deepEqual, isEqual } from '../../core/values/index.js';
import { textMeans, valueToText } from '../../plugins/controls/inputText.js';
import { isChecked } from './checkboxes.js';
import { redrawn } from './group.js';
import type { Input } from './Input.js';
import { renderName } from './names.js';
import type { ControlProps, InputOptions, MessageProps } from './types.js';

type Draft = { -readonly [Name in keyof ControlProps]: ControlProps[Name] };

export interface InputState {
  props: ControlProps;
  error: any;
}

/** Subscribes to the field's value and errors, and not to its path. Props that do not apply are left out. */
export function readState(input: Input, node: FieldNode, options: InputOptions): InputState {
  const { type, multiple } = options;
  const value = trackValue(node);
  const list = errors(node).value;

  const props: Draft = {
    id: input.id,
    name: renderName(input, node),
    'aria-invalid': list.length > 0,
    onInput: input.handle,
    onChange: input.handle,
  };
  redrawn.track(node);

  if (list.length) {
    props['aria-describedby'] = messageProps(input).id;
  }
  if (type && type !== 'select' && type !== 'textarea') {
    props.type = type;
  }
  if (multiple) {
    props.multiple = true;
  }
  if (type === 'radio' || type === 'checkbox') {
    props.value = 'value' in options ? valueToText('', options.value) : 'on';
    props.checked = type === 'radio' ? deepEqual(value, options.value) : isChecked(input, options, value);
  } else if (multiple && !props.type) {
    props.value = [value ?? []].flat().map(item => valueToText('', item));
  } else if (type !== 'file') {
    props.value = textOf(input, type, value);
  }
  return { props, error: list[0] ?? null };
}

export function isSameState(a: InputState, b: InputState): boolean {
  return isEqual(a.error, b.error) && isSameData(a.props, b.props);
}

export function messageProps({ id }: Input): MessageProps {
  return { id: id + '-message', 'aria-live': 'polite' };
}

/** Text that is being composed, or that means the value already, is rendered as it stands. */
function textOf({ control, isComposing }: Input, type: string | undefined, value: unknown): string {
  type ??= control?.type;

  return control && (isComposing || textMeans(type, control.value, value)) ? control.value : valueToText(type, value);
}
