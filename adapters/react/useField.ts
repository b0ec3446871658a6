import { useContext, useState } from 'react';
import { createForm, type UseField, type UseFieldArguments } from '../shared/useField.js';
import { ValueAccessorContext } from './valueAccessor.js';

/** Makes a form once for the component, and ignores the arguments of later renders. Subscribes to nothing. */
export const useField: UseField = (...args: UseFieldArguments) => {
  const accessor = useContext(ValueAccessorContext);

  return useState(() => createForm(args, accessor))[0];
};
