// A control is named by its field's path. When a row moves, its controls are renamed in place and nothing renders.

import { type FieldNode, isAttached, pathOf } from '../../core/tree/index.js';
import { deepEqual } from '../../core/values/index.js';
import type { Input } from './Input.js';
import type { Control } from './types.js';

const radiosByName = new Map<string, Set<Input>>();

/** The controls that were renamed here. Frameworks may not know, and leave the name when they change the field. */
const renamed = new WeakSet<Control>();

/** A removed row has no name, so it is neither submitted nor grouped with the row that took its place. */
function nameOf(node: FieldNode): string {
  return isAttached(node) ? pathOf(node).map(String).join('.') || 'value' : '';
}

/** The name for a framework to render. */
export function renderName(input: Input, node: FieldNode): string {
  return (input.renderedName = nameOf(node) + input.nameSuffix);
}

/** False if the user gave the control a `name` of their own. */
export function hasOurName(input: Input, control: Control): boolean {
  return control.name === input.renderedName || renamed.has(control);
}

export function claimName(input: Input): void {
  const { control } = input;

  if (!control || !input.isNamedByPath) {
    return;
  }
  const path = nameOf(input.node);
  const displaced: Input[] = [];

  let name = path;

  if (control.type === 'radio' && path) {
    for (let rivals; (rivals = rivalsOf(input, name)).length; name += '~') {
      displaced.push(...rivals);
    }
    radiosByName.set(name, (radiosByName.get(name) ?? new Set<Input>()).add(input));
    input.radioName = name;
  }
  input.nameSuffix = name.slice(path.length);

  if (control.name !== name) {
    // A radio that is checked as it joins a group would uncheck the others. It is shown afresh once it has the name.
    if (control.type === 'radio') {
      control.checked = false;
    }
    control.name = name;
    renamed.add(control);
  }
  displaced.forEach(rival => rival.show());
}

export function releaseName(input: Input): void {
  const radios = radiosByName.get(input.radioName);

  if (radios?.delete(input) && !radios.size) {
    radiosByName.delete(input.radioName);
  }
}

/** The radios that would have had this one's name, had it been free. */
export function heirsOf({ radioName }: Input): Input[] {
  return [...(radiosByName.get(radioName + '~') ?? [])];
}

/** The radios of other groups that the browser would merge with this one: another form's, or a copy of its own. */
function rivalsOf({ node, options, control }: Input, name: string): Input[] {
  return [...(radiosByName.get(name) ?? [])].filter(
    other =>
      other.control!.form === control!.form &&
      other.control!.getRootNode() === control!.getRootNode() &&
      (other.node !== node || deepEqual(other.options.value, options.value))
  );
}
