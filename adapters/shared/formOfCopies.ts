import { callOrGet } from '../../core/calls/index.js';
import { baselineCopier, NODE } from '../../core/tree/index.js';
import type { ValueAccessor } from '../../core/types/index.js';
import { copyProxies } from './copyProxies.js';
import { createForm, type UseFieldArguments } from './useField.js';

/** Makes a form whose baselines hold no reactive proxy, since that would change behind the form's back. */
export function createFormOfCopies(
  [initialValue, plugins, accessor]: UseFieldArguments,
  inherited: ValueAccessor | undefined,
  isProxy: (value: object) => boolean
): any {
  const copy = (value: unknown): unknown => copyProxies(value, isProxy);
  const field = createForm([() => copy(callOrGet(initialValue)), plugins, accessor], inherited);

  baselineCopier(field[NODE].form).copy = copy;
  return field;
}
