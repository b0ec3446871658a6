// What a browser posts besides the fields: the pressed button, and controls such as a hidden token.

import { childNodesOf, type FieldNode } from '../../core/tree/index.js';

type Entries = [string, string | File][];

/** The entries of a `<form>` that belong to no field. Read them before a submit disables any control. */
export function readOtherEntries(root: FieldNode, element: HTMLFormElement, submitter?: HTMLElement | null): Entries {
  const firstParts = new Set(childNodesOf(root).map(({ key }) => firstPartOf(String(key))));
  const { name, value = '' } = (submitter ?? {}) as Partial<HTMLButtonElement>;

  // Older browsers ignore the second argument of `FormData`.
  const entries: Entries = name ? [...new FormData(element), [name, value]] : [...new FormData(element)];

  // React adds names of its own for a post with no JavaScript.
  return entries.filter(([name]) => !name.startsWith('$ACTION_') && !firstParts.has(firstPartOf(name)));
}

/** Adds the entries whose names the data lacks. */
export function addOtherEntries(data: FormData, entries: Entries): FormData {
  entries.filter(([name]) => !data.has(name)).forEach(([name, entry]) => data.append(name, entry));
  return data;
}

function firstPartOf(name: string): string {
  return name.split('.', 1)[0]!;
}
