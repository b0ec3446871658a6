import { untrack, useContext } from 'solid-js';
import { createForm, type UseField, type UseFieldArguments } from '../shared/useField.js';
import { ValueAccessorContext } from './valueAccessor.js';

/** Makes a form for the component. Subscribes to nothing. */
export const useField: UseField = (...args: UseFieldArguments) =>
  untrack(() => createForm(args, useContext(ValueAccessorContext)));
