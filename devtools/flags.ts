import { deepEqual } from '../core/values/index.js';
import { isLeftOut } from '../core/errors/index.js';
import type { FieldNode } from '../core/tree/index.js';
import type { Place } from './places.js';

/** The flags of a field. Each is there if the form has the plugin that gives it. */
export type Flags = { [Name in (typeof FLAGS)[number] | 'isValid']?: boolean };

const FLAGS = [
  'isDirty',
  'isTouched',
  'isTransient',
  'isInvalid',
  'isValidating',
  'isPending',
  'isHidden',
  'isDisabled',
  'isReadonly',
  'isRequired',
] as const;

/** A field has these from its ancestors, so they are known before it is made. */
const INHERITED = ['isHidden', 'isDisabled', 'isReadonly'] as const;

export function flagsOf(place: Place): Flags {
  const nearest = nearestNodeOf(place);
  const field: Flags = nearest.field as object;
  const entries = (place.node ? FLAGS : INHERITED).map(name => [name, field[name]]);
  const flags: Flags = Object.fromEntries(entries.filter(([, flag]) => typeof flag === 'boolean'));

  if (!place.node && 'isDirty' in field) {
    flags.isDirty = !deepEqual(place.initialValue, place.value);
  }
  // The field is not asked, since a reader that subscribes to `isValid` starts the async checks.
  if ('isValid' in field) {
    flags.isValid = isLeftOut(nearest) || !(place.findings.blockingCount || place.findings.pendingCount);
  }
  return flags;
}

function nearestNodeOf({ node, parent }: Place): FieldNode {
  return node ?? nearestNodeOf(parent!);
}
