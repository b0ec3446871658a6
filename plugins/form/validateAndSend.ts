import { action } from '@preact/signals-core';
import { type FieldNode, idOf, pathOf, readValue, subtreeOf, write } from '../../core/tree/index.js';
import { type Run, runAsync, runCount, showsNoErrors } from '../../core/validation/index.js';
import { inputOf } from '../issues/input.js';
import { changeCount } from '../revalidation/revalidation.js';
import { touched } from './touched.js';

const MAX_ATTEMPTS = 1000;

const prepare = action((root: FieldNode) => {
  // Children first, so that each value is part of the one that its parent hands on.
  // Siblings go by id, so that the order of the keys that they add does not depend on which field was made first.
  subtreeOf(root)
    .filter(isTransient)
    .sort((a, b) => b.depth - a.depth || (idOf(a) < idOf(b) ? -1 : 1))
    .forEach(node => write(node, readValue(node), false, 'submit'));

  touched.addBranch(root);
});

/** Validates the whole form until its value has settled. If that is valid, `send` gets its output and the value. */
export async function validateAndSend(
  root: FieldNode,
  isCurrent: () => boolean,
  send: (output: unknown, value: unknown) => Promise<boolean>
): Promise<boolean> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    prepare(root);

    const value = readValue(root);
    const pending = runAsync(root);
    const changesBefore = changeCount(root.form).value;
    const run = await pending;

    if (run.outcome === 'failed') {
      throw run.error;
    }
    if (run.outcome === 'cancelled' || !isCurrent()) {
      return false;
    }
    // Nothing is awaited between this test and the handler, so the handler sees the value that was validated.
    const isSettled = changesBefore === changeCount(root.form).value && Object.is(value, readValue(root));

    if (run.outcome === 'finished' && isSettled && !runCount.has(root) && !subtreeOf(root).some(isTransient)) {
      refuseMissedField(run);

      if (!showsNoErrors(root)) {
        return false;
      }
      const parsed = run.calls.find(call => call.output);
      return send(parsed ? parsed.output!() : inputOf(root), value);
    }
  }
  throw new Error('submit(): the value never settles, as something changes it each time that it is validated');
}

function isTransient(node: FieldNode): boolean {
  return node.isTransient;
}

// Nobody could mend this error, nor see it.
function refuseMissedField(run: Run): void {
  const missed = run.calls.find(call => call.missed)?.missed;

  if (missed) {
    const path = pathOf(missed).map(String).join('.');
    throw new Error(`submit(): the schema requires "${path}", which is hidden. Make it optional`);
  }
}
