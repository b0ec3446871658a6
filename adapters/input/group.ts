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
  type Slot,
  slot,
  subtreeOf,
} from '../../core/tree/index.js';
import type { Input } from './Input.js';
import { claimName, releaseName } from './names.js';

/** The inputs of a field that have an element. */
export const inputsOf: Slot<Set<Input>> = slot(node => (install(node.form, inputsFeature), new Set()));

/** Notified when the controls of a field may show something else, whether its value changed or not. */
export const redrawn: Notifier = notifier();

const written = new Set<FieldNode>();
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
  onWrite.listen(form, ({ cause, origin, changed }) => {
    changed.forEach(redraw);

    if (cause === 'reset') {
      for (const node of subtreeOf(origin)) {
        inputsOf.find(node)?.forEach(input => input.dropUnfinishedText());
        redraw(node);
      }
    }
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
  const renamed = [...moved].flatMap(node => [...inputsOf(node)]);
  const nodes = [...written];

  moved.clear();
  written.clear();

  // A checked radio that takes a name unchecks whichever still has it, so all names are settled before any is shown.
  renamed.forEach(releaseName);
  renamed.forEach(claimName);
  renamed.forEach(input => input.control?.type === 'radio' && input.show());

  for (const node of nodes) {
    inputsOf(node).forEach(input => input.show());
    redrawn.notify(node);
  }
}
