import { useContext, useState } from 'react';
import { NODE } from '../../core/tree/index.js';
import { createForm, type UseField, type UseFieldArguments } from '../shared/useField.js';
import type { Observer } from './observer.js';
import { useStore } from './useStore.js';
import { ValueAccessorContext } from './valueAccessor.js';

const NOTHING: Observer<null> = { subscribe: () => () => {}, getSnapshot: () => null };

/** Makes a form once for the component, and ignores the arguments of later renders. Subscribes to nothing. */
export const useField: UseField = (...args: UseFieldArguments) => {
  const accessor = useContext(ValueAccessorContext);
  const [field] = useState(() => createForm(args, accessor));

  // Keeps the state in which the form was hydrated, even if all its readers come later.
  useStore(field[NODE].form, NOTHING, NOTHING.getSnapshot);
  return field;
};
