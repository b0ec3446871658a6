// A control is named by its field's path. When a row moves, its controls are renamed in place and nothing renders.

import type { FieldNode } from '../../core/tree/index.js';
import { deepEqual } from '../../core/values/index.js';
import type { Control } from '../../plugins/controls/content.js';
import { nameOf } from '../../plugins/controls/fieldName.js';
import type { BoundInput } from './types.js';

const radiosByName = new Map<string, Set<BoundInput>>();

/** The controls that were renamed here. Frameworks may not know, and leave the name when they change the field. */
const renamed = new WeakSet<Control>();

/** The name for a framework to render. */
export function renderName(input: BoundInput, node: FieldNode): string {
  return (input.renderedName = nameOf(node) + input.nameSuffix);
}

/** False if the user gave the control a `name` of their own. */
export function hasOurName(input: BoundInput, control: Control): boolean {
  return control.getAttribute('name') === input.renderedName || renamed.has(control);
}

export function claimName(input: BoundInput): void {
  const { control } = input;

  if (!control || !input.isNamedByPath) {
    return;
  }
  const path = nameOf(input.node);
  const displaced: BoundInput[] = [];

  let name = path;

  if (control.type === 'radio' && path) {
    for (let others; (others = otherGroupsNamed(name, input)).length; name += '~') {
      displaced.push(...others);
    }
    radiosByName.set(name, (radiosByName.get(name) ?? new Set<BoundInput>()).add(input));
    input.radioName = name;
  }
  input.nameSuffix = name.slice(path.length);

  if (control.getAttribute('name') !== name) {
    // A radio that is checked as it joins a group would uncheck the others. It is shown afresh once it has the name.
    if (control.type === 'radio') {
      control.checked = false;
    }
    control.setAttribute('name', name);
    renamed.add(control);
  }
  displaced.forEach(radio => radio.show());
}

export function releaseName(input: BoundInput): void {
  const radios = radiosByName.get(input.radioName);

  if (radios?.delete(input) && !radios.size) {
    radiosByName.delete(input.radioName);
  }
}

/** The radios that would have had this one's name, had it been free. */
export function radiosWaitingForName({ radioName }: BoundInput): BoundInput[] {
  return [...(radiosByName.get(radioName + '~') ?? [])];
}

/** The radios of other groups that the browser would merge with this one: another form's, or a copy of its own. */
function otherGroupsNamed(name: string, { node, options, control }: BoundInput): BoundInput[] {
  return [...(radiosByName.get(name) ?? [])].filter(
    other =>
      other.control!.form === control!.form &&
      other.control!.getRootNode() === control!.getRootNode() &&
      (other.node !== node || deepEqual(other.options.value, options.value))
  );
}
