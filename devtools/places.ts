// The tree that devtools walk. It follows the data as well as the fields, so it shows all and makes no field.

import { baseline, childNodesOf, childrenChanged, type FieldNode, findChild, type Form } from '../core/tree/index.js';
import { isVacant, MAX_DEPTH, pathOf, trackValue } from '../core/tree/index.js';
import { isPlainObject, keysOf, naturalValueAccessor, toNumericKey } from '../core/values/index.js';
import { type Findings, findingsAt } from './findings.js';

/** A path of a form with what it holds, whether or not its field has been made. */
export interface Place {
  readonly form: Form;
  readonly parent: Place | undefined;
  readonly path: readonly unknown[];
  readonly node: FieldNode | undefined;
  readonly value: unknown;
  readonly initialValue: unknown;
  readonly findings: Findings;
}

export function placeOf(node: FieldNode, findings: Findings, parent?: Place): Place {
  const { form } = node;
  const path = parent ? [...parent.path, node.key] : pathOf(node);

  return { form, parent, path, node, findings, value: trackValue(node), initialValue: baseline(node).value };
}

export function childPlaceOf(parent: Place, key: unknown): Place {
  const { form } = parent;
  const node = parent.node && findChild(parent.node, key);
  const findings = findingsAt(parent.findings, [key]);

  if (node) {
    return placeOf(node, findings, parent);
  }
  const [value, initialValue] = [parent.value, parent.initialValue].map(data => form.accessor.get(data, key));

  return { form, parent, path: [...parent.path, key], node, findings, value, initialValue };
}

/** The keys of the data in their order, then those that only a field has, then those that only an error has. */
export function childKeysOf(place: Place): unknown[] {
  const keys = keysOfDataAndFields(place);
  const known = new Set(place.findings.children.size ? keys.map(toNumericKey) : []);

  return [...keys, ...[...place.findings.children.keys()].filter(key => !known.has(key))];
}

function keysOfDataAndFields(place: Place): unknown[] {
  const { node } = place;
  const keys = opensByKey(place) ? keysOf(place.value as object) : [];

  if (!node) {
    return keys;
  }
  childrenChanged.track(node);

  const inData = new Set(keys.map(key => findChild(node, key)));
  const others = childNodesOf(node).filter(child => !inData.has(child) && !isVacant(child));

  return [...keys, ...others.map(child => child.key)];
}

function opensByKey(place: Place): boolean {
  const { form, path, value } = place;
  const hasKeys = Array.isArray(value) || isPlainObject(value) || value instanceof Map;

  return hasKeys && form.accessor === naturalValueAccessor && path.length < MAX_DEPTH && !closesCycle(place);
}

function closesCycle(place: Place): boolean {
  let ancestor = place.parent;

  while (ancestor && ancestor.value !== place.value) {
    ancestor = ancestor.parent;
  }
  return ancestor !== undefined;
}

/** The field at a path, if it has been made. */
export function fieldAt(form: Form, path: readonly unknown[]): FieldNode | undefined {
  return path.reduce<FieldNode | undefined>((parent, key) => parent && findChild(parent, key), form.root);
}

/** A path as an input's name spells it, such as `lines.0.quantity`. */
export function nameOf(path: readonly unknown[]): string {
  return path.length ? path.map(keyText).join('.') : '(form)';
}

export function keyText(key: unknown): string {
  return typeof key === 'object' && key !== null ? '(object)' : String(key);
}
