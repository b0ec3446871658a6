import { childOf, type FieldNode, findChild, type Form, MAX_DEPTH, pathOf } from '../../core/tree/index.js';

/** A position in a form, for a walk over values that makes only the fields that it needs. */
export interface Place {
  form: Form;
  path: readonly unknown[];
  /** The field, if it was made. */
  node: FieldNode | undefined;
  /** The walk is over a value that the fields do not show, so it finds and makes none. */
  isApart?: boolean | undefined;
  make(): FieldNode;
}

export function placeOf(node: FieldNode): Place {
  return { form: node.form, path: pathOf(node), node, make: () => node };
}

export function apart(place: Place): Place {
  return { ...place, node: undefined, isApart: true, make: () => place.form.root };
}

/** Below the depth that fields can have, `make` gives the deepest one. */
export function placeIn(parent: Place, key: unknown): Place {
  const place: Place = {
    form: parent.form,
    path: [...parent.path, key],
    node: parent.node && findChild(parent.node, key),
    isApart: parent.isApart,
    make: () => (parent.isApart || isDeepest(parent) ? parent.make() : (place.node ??= childOf(parent.make(), key))),
  };
  return place;
}

export function isDeepest({ path }: Place): boolean {
  return path.length >= MAX_DEPTH;
}

/** The rows of a value. What is no array has none. */
export function toRows(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}
