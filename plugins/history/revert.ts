import {
  baseline,
  baselineSource,
  childOf,
  type FieldNode,
  type Form,
  lengthOf,
  readValue,
  rearrange,
  rowsOf,
  write,
} from '../../core/tree/index.js';
import { withoutEntry } from '../../core/values/index.js';
import { ABSENT, type Change, type RowChange } from './changes.js';

/** Takes a change back. Call it inside an action. */
export function revert(form: Form, { path, value, isOrigin, rows }: Change): void {
  let node = form.root;

  for (const [depth, key] of path.entries()) {
    if (node.isTransient) {
      return writeBehind(node, replaceIn(form, node.sharedValue, path.slice(depth), value));
    }
    node = childOf(node, key);
  }
  if (rows && !node.isTransient && lengthOf(node) === rows.length) {
    revertRows(node, rows);
  } else if (value === ABSENT) {
    write(node, undefined);
    writeContainer(node.parent!, withoutEntry(readValue(node.parent!), node.key));
  } else if (isOrigin) {
    write(node, value);
  } else {
    writeContainer(node, value);
  }
}

/** Nobody edited the container itself, so errors are refreshed but it is not validated for the first time. */
function writeContainer(node: FieldNode, value: unknown): void {
  write(node, value, false, 'rebase');
}

/** Changes what the form has for a transient field, which keeps the value that it is holding back. */
function writeBehind(node: FieldNode, value: unknown): void {
  if (node.parent) {
    writeContainer(node.parent, node.form.accessor.set(readValue(node.parent), node.key, value));
  } else {
    node.sharedValue = value;
  }
}

function replaceIn(form: Form, container: any, [key, ...rest]: unknown[], value: unknown): unknown {
  const { accessor } = form;

  if (rest.length) {
    value = replaceIn(form, accessor.get(container, key), rest, value);
  }
  return value === ABSENT ? withoutEntry(container, key) : accessor.set(container, key, value);
}

function revertRows(list: FieldNode, { plan, base, baselines }: RowChange): void {
  rearrange(list, plan);

  // Once the list has another baseline, the slots that its rows came from mean nothing.
  const hasSameBase = Object.is(base, baseline(list).value);

  rowsOf(list).forEach((row, index) => {
    const { source, value } = baselines[index]!;
    const isRestored = typeof plan[index] !== 'number';

    if (hasSameBase && !(source && 'own' in source)) {
      baselineSource(row).value = source;
    } else if (isRestored) {
      baselineSource(row).value = { own: value };
    }
  });
}
