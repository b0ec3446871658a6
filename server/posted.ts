// The entries of a body, sorted into a tree by their paths. They are still text.

import type { Shape } from '../plugins/jsonSchema/shape.js';
import { counter } from './limits.js';
import { pathOfName } from './names.js';
import { narrowByPostedTags } from './tags.js';

export type Entry = string | File;

export interface Posted {
  /** The entries that have this very path. An empty file input is `''` here. */
  entries?: Entry[];
  children?: Map<string, Posted>;
  /** Whether an entry at or under this path is not empty. */
  isFilled: boolean;
}

export function sortEntries(body: Iterable<[string, Entry]>, shape: Shape): Posted {
  const root: Posted = { isFilled: false };
  const narrow = narrowByPostedTags(body);
  const countFields = counter('too_many_fields');

  for (const [name, raw] of body) {
    const entry = normalize(raw);
    const path = pathOfName(shape, name, entry === '', narrow);

    if (path) {
      countFields(insert(root, path, entry));
    }
  }
  return root;
}

/** Returns how many nodes it added to the tree. */
function insert(root: Posted, path: readonly string[], entry: Entry): number {
  let posted = root;
  let added = 0;

  for (const key of path) {
    const children = (posted.children ??= new Map());

    if (!children.has(key)) {
      children.set(key, { isFilled: false });
      added++;
    }
    posted.isFilled ||= entry !== '';
    posted = children.get(key);
  }
  posted.isFilled ||= entry !== '';
  (posted.entries ??= []).push(entry);
  return added;
}

function normalize(entry: Entry): Entry {
  // A browser sends each line break as CRLF, where the control's value has LF.
  if (typeof entry === 'string') {
    return entry.replaceAll('\r\n', '\n');
  }
  // An empty file input posts a file with no name, which some servers then make up a name for.
  return !entry.size && ['', 'undefined', 'blob'].includes(entry.name) ? '' : entry;
}
