import { createForm, type UseField, type UseFieldArguments } from '../shared/useField.js';
import { injectValueAccessor } from './valueAccessor.js';

/** Makes a form for the component. Subscribes to nothing. */
export const useField: UseField = (...args: UseFieldArguments) => createForm(args, injectValueAccessor());
