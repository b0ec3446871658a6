// The short labels beside a field or a problem.

import type { FieldProblem, PendingCheck } from '../findings.js';
import { type Flags, flagsOf } from '../flags.js';
import type { Place } from '../places.js';
import { tag } from './elements.js';

// Validity is told by the errors, which say more.
const FLAG_NAMES: Record<string, keyof Flags> = {
  dirty: 'isDirty',
  touched: 'isTouched',
  transient: 'isTransient',
  validating: 'isValidating',
  hidden: 'isHidden',
  disabled: 'isDisabled',
  'read-only': 'isReadonly',
  required: 'isRequired',
};

export function flagTags(place: Place): HTMLElement[] {
  const flags = flagsOf(place);

  return Object.entries(FLAG_NAMES).flatMap(([name, flag]) => (flags[flag] ? tag(name) : []));
}

export function problemTags({ source, isShown, blocksSubmit }: FieldProblem): HTMLElement[] {
  return [tag(source, blocksSubmit ? 'bad' : 'plain'), ...(isShown ? [] : [tag('not shown', 'note')])];
}

export function pendingText({ source, isRunning }: PendingCheck): string {
  return isRunning ? `Waiting for the ${source} to answer` : `The ${source} is async, and has not run yet`;
}
