// Emptying a control takes the edit back: the field returns to being empty in the way that it was, or that it may be.

import { baseline, type FieldNode, MISSING, readValue, selfAndAncestors, write } from '../../core/tree/index.js';
import { hasEntry, isPlainObject, withoutEntry } from '../../core/values/index.js';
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

/** After an empty value was written, removes the key, and the objects above it, that only the edit had brought. */
export function removeAddedKeys(node: FieldNode, wasAdded: (container: FieldNode) => unknown): void {
  const added = selfAndAncestors(node.parent).filter(
    container => wasAdded(container) && holdsNothing(readValue(container)) && acceptsUnsetBaseline(container)
  );
  const emptied = added.at(-1) ?? node;
  const { parent, key } = emptied;

  if (emptied !== node) {
    write(emptied, baseline(emptied).peek(), emptied.isTransient);
  }
  if (readValue(emptied) === undefined && wasMissing(emptied)) {
    const siblings = readValue(parent!);

    if ((isPlainObject(siblings) || siblings instanceof Map) && hasEntry(siblings, key)) {
      write(parent!, withoutEntry(siblings, key), parent!.isTransient);
    }
  }
}

function holdsNothing(value: unknown): boolean {
  return isPlainObject(value) ? Object.values(value).every(holdsNothing) : value === false || isBlank(value);
}

function wasMissing(node: FieldNode): boolean {
  const { parent, key } = node;

  return !!parent && baseline(node).peek() === undefined && !hasEntry(Object(baseline(parent).peek()), key);
}

function acceptsUnsetBaseline(node: FieldNode): boolean {
  const initial = baseline(node).peek();

  return isUnset(initial) && (schemaVerdict(node, wasMissing(node) ? MISSING : initial) ?? 'refused') !== 'refused';
}
