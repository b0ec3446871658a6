import { isProxy } from 'vue';
import { createFormOfCopies } from '../shared/formOfCopies.js';
import type { UseField, UseFieldArguments } from '../shared/useField.js';
import { injectValueAccessor } from './valueAccessor.js';

/** Makes a form for the component. The reactive objects in its baseline are copied. */
export const useField: UseField = (...args: UseFieldArguments) =>
  createFormOfCopies(args, injectValueAccessor(), isProxy);
