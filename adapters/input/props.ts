// What a framework renders for an input. It needs no element, so it is the same on the server.

import { type FieldNode, trackValue } from '../../core/tree/index.js';
import { deepEqual, isEqual, isSameList } from '../../core/values/index.js';
import { textFor } from '../../plugins/controls/content.js';
import { shownFor } from '../../plugins/controls/edits.js';
import { isChecked } from './checkboxes.js';
import { optionText, optionTexts, typeOf } from './control.js';
import { firstError, stateProps } from './fieldProps.js';
import { redrawn } from './group.js';
import { renderName } from './names.js';
import type { AnyOptions, BoundInput, ControlProps } from './types.js';

/** The props, with `readOnly` as React spells it. */
export type Props = { -readonly [Name in keyof ControlProps]: ControlProps[Name] } & { readOnly?: true };

export interface InputState {
  props: Props;
  error: any;
}

/** Subscribes to the field's value, errors and traits, and not to its path. Props that do not apply are left out. */
export function readState(input: BoundInput, node: FieldNode, options: AnyOptions): InputState {
  const state = readStateWithoutContent(input, node, options);

  redrawn.track(node);
  Object.assign(state.props, contentProps(input, node, options, trackValue(node)));
  return state;
}

/** All that stays as it is while the person types, unless the error changes. */
export function readStateWithoutContent(input: BoundInput, node: FieldNode, options: AnyOptions): InputState {
  const { type } = options;
  const props: Props = {
    id: input.id,
    name: renderName(input, node),
    onInput: input.handle,
    onChange: input.handle,
    ...stateProps(node, input.id),
  };

  if (type && type !== 'select' && type !== 'textarea') {
    props.type = type;
  }
  if (options.multiple) {
    props.multiple = true;
  }
  if (isCheckable(type)) {
    props.value = 'value' in options ? optionText(options, options.value) : 'on';
  }
  // The roles of these have no such state.
  if (props.readOnly && !/^(radio|file|color)$/.test(type!)) {
    props['aria-readonly'] = true;
  }
  return { props, error: firstError(node) };
}

/** The prop that shows a value. A file input has none. */
export function contentProps(
  input: BoundInput,
  node: FieldNode,
  options: AnyOptions,
  value: unknown
): Pick<Props, 'value' | 'checked'> {
  const { type } = options;

  if (isCheckable(type)) {
    return { checked: type === 'radio' ? deepEqual(value, options.value) : isChecked(input, options, value) };
  }
  if (type === 'file') {
    return {};
  }
  if (options.multiple && type !== 'email') {
    return { value: optionTexts(options, value) };
  }
  // The control has yet to be given a new type.
  const control = type === input.options.type ? input.control : undefined;
  const shown = shownFor(input, node, options, value);

  return { value: textFor(control, shown === value ? typeOf(control, options) : '', shown, options) };
}

export function isCheckable(type: string | undefined): boolean {
  return type === 'radio' || type === 'checkbox';
}

export function isSameState(a: InputState, b: InputState): boolean {
  return isEqual(a.error, b.error) && haveSameEntries(a.props, b.props);
}

/** Compares two sets of props or of options. An array is compared by its items. */
export function haveSameEntries<T extends object>(a: T, b: T): boolean {
  const keys = Object.keys(a) as (keyof T)[];

  return keys.length === Object.keys(b).length && keys.every(key => key in b && isSameEntry(a[key], b[key]));
}

function isSameEntry(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) ? isSameList(a, b) : Object.is(a, b);
}
