import { action } from '@preact/signals-core';
import { baselineSource } from './baseline.js';
import { initialize } from './children.js';
import { FieldNode, type Form } from './node.js';

/** Makes the root of a new form, and hands it to the plugins. */
export function createTree(settings: Pick<Form, 'accessor' | 'inject' | 'members'>, initialValue: unknown): FieldNode {
  const form = settings as Form;

  form.root = new FieldNode(form, null, null, initialValue);
  baselineSource(form.root).value = { own: initialValue };
  action(initialize)(form.root);
  return form.root;
}
