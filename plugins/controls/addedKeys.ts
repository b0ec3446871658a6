// An optional object that is there only for what was entered into it goes when its controls are empty again.

import { afterBatch } from '../../core/events/index.js';
import { install } from '../../core/plugin/index.js';
import {
  baseline,
  contains,
  type FieldNode,
  type Form,
  onWrite,
  readValue,
  selfAndAncestors,
  write,
} from '../../core/tree/index.js';
import { hasEntry, isPlainObject, withoutEntry } from '../../core/values/index.js';
import { acceptsUnsetBaseline, isBlank, wasMissing } from './emptyValue.js';

/** A container stays in it while it is gone, since undo or redo may bring it back. */
const addedContainers = /* @__PURE__ */ new WeakSet<FieldNode>();

/** Notes that this container came to be through what the person entered, now or before a reload. */
export function markAdded(container: FieldNode): void {
  install(container.form, addedKeysFeature);
  addedContainers.add(container);
}

/** After an empty value was written, removes the key, and the objects above it, that only the edit had brought. */
export function removeAddedKeys(node: FieldNode): void {
  const added = selfAndAncestors(node.parent).filter(
    container =>
      addedContainers.has(container) && isEmptyObject(readValue(container)) && acceptsUnsetBaseline(container)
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

/** Whether this is an object with only what empty controls give, at any depth. It may be cyclic. */
export function isEmptyObject(value: unknown): boolean {
  const found = new Set([value]);

  for (const item of found) {
    if (isPlainObject(item)) {
      Object.values(item).forEach(inner => found.add(inner));
    } else if (item !== false && !isBlank(item)) {
      return false;
    }
  }
  return isPlainObject(value);
}

function addedKeysFeature(form: Form): void {
  // Whoever writes an empty object, as an Add button does, means it to be there. A write into it does not count.
  onWrite.listen(form, ({ origin, changed }) => {
    for (const node of changed) {
      if (addedContainers.has(node) && contains(origin, node)) {
        // Undo passes through the empty object on its way to the filled one.
        afterBatch(() => unmarkIfEmpty(node));
      }
    }
  });
}

function unmarkIfEmpty(container: FieldNode): void {
  if (isEmptyObject(readValue(container))) {
    addedContainers.delete(container);
  }
}
