import { type FieldNode, findChild, MAX_DEPTH, nodeOf } from '../../core/tree/index.js';
import type { BareField } from '../../core/types/index.js';
import { isContainer, isMapLike, isSetLike } from '../../core/values/index.js';
import { isAbsent } from '../absence/isAbsent.js';

/** Encodes a field's value so that `readForm` gives it back. Hidden fields are left out. */
export function toFormData(field: BareField): FormData {
  const root = nodeOf(field, 'toFormData');
  const data = new FormData();

  /** Returns whether it added an entry. */
  function add(value: unknown, node: FieldNode | undefined, path: readonly string[]): boolean {
    if (node && isAbsent(node)) {
      return false;
    }
    if (path.length > MAX_DEPTH) {
      throw new RangeError(`toFormData(): "${path[0]}" is cyclic, or nests more than ${MAX_DEPTH} deep`);
    }
    const added = entriesOf(value).map(([key, child]) => add(child, node && findChild(node, key), [...path, `${key}`]));

    // A container with nothing in it gets an empty entry, or a row like that would be lost.
    if (!added.includes(true) && (path.length || !isContainer(value))) {
      data.append(path.length ? path.join('.') : 'value', encode(value));
    }
    return true;
  }

  add(field.value, root, []);
  return data;
}

function entriesOf(value: unknown): [unknown, unknown][] {
  if (!isContainer(value)) {
    return [];
  }
  if (Array.isArray(value) || isSetLike(value)) {
    return [...Array.from(value).entries()];
  }
  return (isMapLike(value) ? [...value] : Object.entries(value)).filter(([, child]) => child !== undefined);
}

function encode(value: unknown): string | Blob {
  const tag = {}.toString.call(value);

  if (/ (File|Blob)]/.test(tag)) {
    return value as Blob;
  }
  if (tag === '[object Date]') {
    return (value as Date).toJSON() ?? String(value);
  }
  return isContainer(value) ? '' : String(value ?? '');
}
