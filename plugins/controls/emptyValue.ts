// Emptying a control takes the edit back: the field returns to being empty in the way that it was, or that it may be.

import { baseline, type FieldNode, MISSING } from '../../core/tree/index.js';
import { hasEntry } from '../../core/values/index.js';
import { schemaVerdict } from '../schema/verdict.js';

export function isUnset(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** Whether a control that has this value is empty. */
export function isBlank(value: unknown): boolean {
  return (value ?? '') === '' || (Array.isArray(value) && !value.length);
}

/** What an emptied control writes. `usual` is the empty value of its kind, such as `''`, `null` or `[]`. */
export function emptyValueOf(node: FieldNode, usual: unknown): unknown {
  const initial = baseline(node).peek();

  if (initial === '' || acceptsUnsetBaseline(node)) {
    return initial;
  }
  return schemaVerdict(node, usual) === 'refused' && schemaVerdict(node, undefined) === 'accepted' ? undefined : usual;
}

/** Whether the baseline lacks the field's key. */
export function wasMissing(node: FieldNode): boolean {
  const { parent, key } = node;

  return !!parent && baseline(node).peek() === undefined && !hasEntry(Object(baseline(parent).peek()), key);
}

export function acceptsUnsetBaseline(node: FieldNode): boolean {
  const initial = baseline(node).peek();

  return isUnset(initial) && (schemaVerdict(node, wasMissing(node) ? MISSING : initial) ?? 'refused') !== 'refused';
}
