import { untrack, useContext } from 'solid-js';
import { createFormOfCopies } from '../shared/formOfCopies.js';
import type { UseField, UseFieldArguments } from '../shared/useField.js';
import { isProxy } from './tracking.js';
import { ValueAccessorContext } from './valueAccessor.js';

/** Makes a form for the component. The stores in its baseline are copied. */
export const useField: UseField = (...args: UseFieldArguments) =>
  untrack(() => createFormOfCopies(args, useContext(ValueAccessorContext), isProxy));
