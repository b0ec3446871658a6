// The inputs that show each field. A form's hooks keep their controls current, at no cost for each input.

import { afterBatch } from '../../core/events/index.js';
import { install } from '../../core/plugin/index.js';
import {
  type FieldNode,
  type Form,
  type Notifier,
  notifier,
  onClear,
  onMove,
  onWrite,
  readValue,
  selfAndAncestors,
  type Slot,
  slot,
  subtreeOf,
} from '../../core/tree/index.js';
import { clearUnfinished } from '../../plugins/controls/typing.js';
import { claimName, releaseName } from './names.js';
import type { BoundInput } from './types.js';

/** The inputs of a field that have an element. */
export const inputsOf: Slot<Set<BoundInput>> = slot(node => {
  install(node.form, inputsFeature);
  return new Set();
});

/** Notified when the controls of a field may show something else, whether its value changed or not. */
export const redrawn: Notifier = notifier();

let written = new Set<FieldNode>();
const moved = new Set<FieldNode>();

/** Has the field's controls show its value, once subscribers have had their say on it. */
export function redraw(node: FieldNode): void {
  enqueue(written, node);
}

/** Has the field's controls take their names afresh. */
export function rename(node: FieldNode): void {
  enqueue(moved, node);
}

function inputsFeature(form: Form): void {
  onWrite.listen(form, ({ cause, origin, top, changed }) => {
    // A reset also reaches fields whose value stays, as their controls may hold half-typed text.
    for (const node of cause === 'reset' ? [...changed, ...subtreeOf(origin)] : changed) {
      inputsOf.find(node)?.forEach(({ control }) => {
        if (control) {
          clearUnfinished(control, readValue(node), cause === 'reset');
        }
      });
      redraw(node);
    }
    // A group or a multiple select shows the items of its field.
    selfAndAncestors(top.parent).forEach(redraw);
  });
  onMove.listen(form, row => subtreeOf(row).forEach(rename));

  // This is how a removed row is announced.
  onClear.listen(form, rename);
}

function enqueue(queue: Set<FieldNode>, node: FieldNode): void {
  if (inputsOf.find(node)?.size) {
    queue.add(node);
    afterBatch(flush);
  }
}

function flush(): void {
  const nodes = written;

  written = new Set();

  if (moved.size) {
    renameMoved();
  }
  for (const node of nodes) {
    inputsOf(node).forEach(input => input.show());
    redrawn.notify(node);
  }
}

function renameMoved(): void {
  const renamed = [...moved].flatMap(node => [...inputsOf(node)]);

  moved.clear();

  // A checked radio that takes a name unchecks whichever still has it, so all names are settled before any is shown.
  renamed.forEach(releaseName);
  renamed.forEach(claimName);
  renamed.forEach(input => {
    if (input.control?.type === 'radio') {
      input.show();
    }
  });
}
